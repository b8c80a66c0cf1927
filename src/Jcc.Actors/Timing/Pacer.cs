using Jcc.Actors.Measurement;
using Jcc.Actors.Runs;

namespace Jcc.Actors.Timing;

/// <summary>Each slot's due time, and how well it was kept. Due times count from one origin, so they never drift.</summary>
/// <param name="speed">Null for an unpaced run.</param>
internal sealed class Pacer(IClock clock, TimeSpan slotPeriod, double? speed)
{
    private readonly double periodNanoseconds = slotPeriod.TotalNanoseconds / speed ?? 0;
    private readonly TimeHistogram? startLateness = speed is null ? null : new();
    private readonly TimeHistogram? loopTime = speed is null ? null : new();
    private long origin, overruns;

    public bool IsPaced { get; } = speed is not null;

    public void Start() => origin = clock.Now;

    public long Due(long slot) => origin + (long)double.Min(slot * periodNanoseconds, 4e18);

    /// <summary>Notes that a slot has just ended.</summary>
    public void Record(long slot, long startedAt)
    {
        if (!IsPaced)
        {
            return;
        }

        var (now, due) = (clock.Now, Due(slot));
        startLateness?.Record(startedAt - due);
        loopTime?.Record(now - due);
        overruns += now > Due(slot + 1) ? 1 : 0;
    }

    public TimingSummary Summary(long slots)
    {
        var seconds = (long.Max(clock.Now, Due(slots)) - origin) / 1e9;
        return new(slots > 0 ? Statistics.Finite(slots / seconds) : null, overruns, startLateness?.Percentiles(), loopTime?.Percentiles());
    }
}

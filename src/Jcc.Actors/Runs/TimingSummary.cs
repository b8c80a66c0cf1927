namespace Jcc.Actors.Runs;

/// <summary>How a run kept time. An unpaced run has no due times, so no lateness and no loop time.</summary>
/// <param name="SlotsPerSecond">Slots over wall time.</param>
/// <param name="Overruns">The slots that ended after the next was due.</param>
/// <param name="StartLateness">From a slot's due time to the base station beginning it.</param>
/// <param name="LoopTime">From a slot's due time to its last message.</param>
public sealed record TimingSummary(
    double? SlotsPerSecond, long Overruns, Percentiles? StartLateness, Percentiles? LoopTime)
{
    /// <summary>The slots that were missed and lost on every link.</summary>
    public long DroppedSlots { get; init; }

    /// <summary>
    /// The shortest slot on the wall clock that the work fits, both on average and in 99 slots of 100.
    /// </summary>
    public double? ShortestSlotMicroseconds { get; init; }
}

/// <summary>A distribution of times, in microseconds.</summary>
/// <param name="P50">The median.</param>
/// <param name="P99">The 99th percentile.</param>
/// <param name="P999">The 99.9th percentile.</param>
/// <param name="Max">The longest.</param>
public sealed record Percentiles(double P50, double P99, double P999, double Max);

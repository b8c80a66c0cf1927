using Jcc.Actors.Runs;

namespace Jcc.Actors.Sweeps;

/// <summary>What one job gave. All of it but <see cref="DesignSeconds"/> follows from the plan alone.</summary>
/// <param name="Status">A solved design that is not played counts as completed.</param>
internal sealed record SweepResult(int Point, int Run, long Seed, RunStatus Status, string? Reason)
{
    public SweepJob Job => new(Point, Run);

    public bool IsValid => Status == RunStatus.Completed;

    public long Slots { get; init; }

    public string? Digest { get; init; }

    public double? PredictedCost { get; init; }

    public double? MeasuredCost { get; init; }

    /// <summary>ΔJ of the design for the first channel state.</summary>
    public double? DegradationPercent { get; init; }

    /// <summary>The wall time of that design.</summary>
    public double? DesignSeconds { get; init; }
}

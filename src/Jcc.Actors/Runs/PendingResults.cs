using System.Collections.Immutable;
using Jcc.Actors.Faults;
using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Runs;

/// <summary>The parts of a summary that may take time, which the loop's thread leaves to its reader.</summary>
internal interface IPendingResults
{
    bool TakesTime { get; }

    RunSummary Complete(RunSummary summary);

    /// <summary>The same without the parts that take time.</summary>
    IPendingResults Hurried();
}

/// <summary>The pending results of one plant.</summary>
/// <param name="Prediction">Null if nobody needs it, and likewise the interval.</param>
internal sealed record PendingPlant(PlantPlan Plan, PendingPrediction? Prediction, PendingInterval? Interval)
    : IPendingResults
{
    /// <summary>The pushes that were added while the run went on.</summary>
    public ImmutableArray<DisturbanceFault> AddedPushes { get; init; } = [];

    public bool TakesTime => Prediction?.TakesTime == true || Interval is not null || !AddedPushes.IsEmpty;

    public IPendingResults Hurried()
    {
        const string Cause = "the command was interrupted before the analysis was done";
        var prediction = Prediction is { TakesTime: true } ? new(null, Cause, null, IsDesignStable: false) : Prediction;
        return new PendingPlant(Plan, prediction, Interval is null ? null : Interval with { Obstacle = Cause });
    }

    public RunSummary Complete(RunSummary summary)
    {
        summary = summary with { Pending = null };
        summary = Prediction?.Complete(summary) ?? summary;
        summary = Interval?.Complete(summary) ?? summary;
        if (AddedPushes.FirstOrDefault(fault => !Plan.Regulator.Covers(fault.Push)) is { } uncovered)
        {
            summary = summary with { WarningsByKind = summary.WarningsByKind.Add(RunWarnings.Uncovered(uncovered)) };
        }

        return ResultRequirements.Judge(summary, Plan.Scenario, isReplay: Plan.Options.Replay is not null);
    }
}

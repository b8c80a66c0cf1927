using System.Collections.Immutable;
using Jcc.Actors.Runs;

namespace Jcc.Actors.Sweeps;

/// <summary>The finished runs of one point. Only the valid ones enter its estimates.</summary>
internal sealed class PointSummary
{
    private readonly SweepResult[] results;

    private PointSummary(IEnumerable<SweepResult> results)
    {
        this.results = [.. results];
        var valid = Array.FindAll(this.results, result => result.IsValid);
        Valid = valid.Length;
        PredictedCost = Estimate.Of(valid.Select(result => result.PredictedCost));
        MeasuredCost = Estimate.Of(valid.Select(result => result.MeasuredCost));
        DegradationPercent = Estimate.Of(valid.Select(result => result.DegradationPercent));
        DesignSeconds = Estimate.Of(valid.Select(result => result.DesignSeconds));
    }

    /// <summary>Every way in which a run can end and not be valid.</summary>
    public static ImmutableArray<RunStatus> FailureKinds { get; } =
        [RunStatus.Infeasible, RunStatus.Unstable, RunStatus.Diverged, RunStatus.Failed];

    public int Runs => results.Length;

    public int Valid { get; }

    public Estimate PredictedCost { get; }

    public Estimate MeasuredCost { get; }

    public Estimate DegradationPercent { get; }

    public Estimate DesignSeconds { get; }

    /// <summary>A summary for each point, from results in any order.</summary>
    public static ImmutableArray<PointSummary> Of(int points, IEnumerable<SweepResult> results)
    {
        var byPoint = results.ToLookup(result => result.Point);
        return [.. Enumerable.Range(0, points).Select(point => new PointSummary(byPoint[point]))];
    }

    public int Count(RunStatus status) => results.Count(result => result.Status == status);
}

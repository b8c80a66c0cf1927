using System.Collections.Immutable;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Sweeps;
using Jcc.Host.Reports;

namespace Jcc.Host.Sweeps;

/// <summary>A sweep's results so far, beside the grid that names its points.</summary>
internal sealed class SweepReport
{
    private const int MostWarnings = 50;

    private readonly Lazy<string[]>[] requirementTexts;

    public SweepReport(Grid grid, SweepPlan plan, IEnumerable<SweepResult> results, IReadOnlyList<string> warnings)
    {
        Grid = grid;
        Plan = plan;
        requirementTexts = [.. plan.Points.Select(point => new Lazy<string[]>(point.RequirementTexts))];
        States = new(plan.Points);
        Results = [.. results.OrderBy(result => (result.Point, result.Run))];
        Points = PointSummary.Of(plan, Results);
        ResultWarnings = [.. FindPredictionWarnings(), .. FindRunWarnings()];
        Warnings = [.. warnings, .. ResultWarnings];
    }

    /// <summary>What is averaged over a point's runs, under its name in JSON and CSV.</summary>
    public static ImmutableArray<SweepQuantity> Quantities { get; } =
    [
        new("predictedCost", run => run.PredictedCost, point => point.PredictedCost),
        new("measuredCost", run => run.MeasuredCost, point => point.MeasuredCost),
        new("degradationPercent", run => run.DegradationPercent, point => point.DegradationPercent),
        new("designSeconds", run => run.DesignSeconds, point => point.DesignSeconds),
    ];

    /// <summary>The same for the radio. These come last in CSV, so that the other columns keep their places.</summary>
    public static ImmutableArray<SweepQuantity> RadioQuantities { get; } =
    [
        new("power", run => run.Power, point => point.Power),
        new("uplinkPower", run => run.UplinkPower, point => point.UplinkPower),
        new("lowestSinrDb", run => run.LowestSinrDb, point => point.LowestSinrDb),
        new("heldPlants", run => run.HeldPlants, point => point.HeldPlants),
    ];

    public Grid Grid { get; }

    /// <summary>How the base station's power is shown.</summary>
    public PowerUnit PowerUnit { get; init; }

    public bool HasRequirements => !Plan.DesignsOnly && Plan.Points.Any(point => point.AllRequirements.Any());

    public bool HasPlantList => Plan.Points.Any(point => point.HasPlantList);

    public SweepPlan Plan { get; }

    public SweepStates States { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Those of the warnings that are known only at the end.</summary>
    public IReadOnlyList<string> ResultWarnings { get; }

    /// <summary>In the order of the points, and then of the runs.</summary>
    public ImmutableArray<SweepResult> Results { get; }

    public ImmutableArray<PointSummary> Points { get; }

    public bool IsComplete => Results.Length == Plan.JobCount;

    public string Status => IsComplete ? "completed" : "stopped";

    /// <summary>Which cost the table and the plot lead with.</summary>
    public string CostKind => Plan.DesignsOnly ? "predicted" : "measured";

    public SampleSummary CostOf(PointSummary point) => Plan.DesignsOnly ? point.PredictedCost : point.MeasuredCost;

    public string[] RequirementTexts(int point) => requirementTexts[point].Value;

    private IEnumerable<string> FindRunWarnings()
    {
        if (Results.Count(run => run is { Slots: > 0, PeakState.Count: 0 }) is > 0 and var old)
        {
            yield return $"{old:N0} of {Results.Length:N0} runs are from an earlier release. It did not keep their "
                + "warnings, stability, powers or peaks, so those figures leave them out. Add --force to repeat them.";
        }

        var untested = Plan.Points.Select(RequirementsText.Untested).OfType<string>().FirstOrDefault();
        if (untested is not null && !Plan.DesignsOnly)
        {
            yield return untested;
        }

        var clauses = Results.SelectMany(run => run.UnmetRequirements
            .Select(index => $"the requirement '{RequirementTexts(run.Point)[index]}' does not hold")
            .Distinct()
            .Concat(run.Warnings.Where(kind => kind != RunWarning.Unstable)));
        foreach (var (clause, runs) in clauses.CountBy(clause => clause).Take(MostWarnings))
        {
            yield return $"In {runs:N0} of {Results.Length:N0} runs, {clause}.";
        }

        if (Plan.DesignsOnly && Plan.Points.Any(point => point.AllRequirements.Any()))
        {
            yield return "The requirements are not checked, because no slot is played.";
        }
    }

    private IEnumerable<string> FindPredictionWarnings()
    {
        var unstable = Points.Sum(point => point.NotMeanSquareStable);
        if (unstable > 0)
        {
            yield return $"In {unstable:N0} of {Results.Length:N0} runs, the loop is not mean-square stable under its "
                + "lasting faults. Such a run may complete, but its mean cost has no bound, so none is predicted.";
        }

        if (Plan.FaultLeftOut() is { } fault)
        {
            yield return $"The predicted costs leave out the fault {fault.Label}. With --slots 0, they cover "
                + "only a loss or delay that lasts from the end of the warm-up on, and only on a constant channel.";
        }
    }
}

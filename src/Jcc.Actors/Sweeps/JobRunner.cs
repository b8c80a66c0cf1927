using System.Collections.Immutable;
using Jcc.Actors.Designs;
using Jcc.Actors.Predictions;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Math.Control;

namespace Jcc.Actors.Sweeps;

/// <summary>Turns a plan's jobs into results, in any order and on any number of threads.</summary>
internal sealed class JobRunner(SweepPlan plan)
{
    // A divergence lists its faults, which may be a thousand, and a sweep keeps millions of results.
    private const int LongestReason = 1000;

    private readonly Lazy<ImmutableArray<RiccatiResult>>[] riccati =
        [.. plan.Points.Select(point => new Lazy<ImmutableArray<RiccatiResult>>(point.SolveEachRiccati))];
    private readonly ControlOnlyCosts controlOnly = new();

    /// <summary>Blocks until the job is done. A method that throws fails its run, not the sweep.</summary>
    /// <exception cref="OperationCanceledException">The run was stopped, so it has no result.</exception>
    public SweepResult Run(SweepJob job, Lazy<Emulator> emulator, CancellationToken stop)
    {
        var scenario = plan.ScenarioOf(job);
        try
        {
            var initial = new InitialDesign(scenario, riccati[job.Point].Value);
            var report = ScenarioAnalysis.Design(initial, controlOnly.Of);
            var status = RunPlan.StatusAfter(report.Design);
            var designed = new SweepResult(job.Point, job.Run, scenario.Seed, status, report.Design.Reason)
            {
                PredictedCost = CostIn(report),
                PredictedPlantCosts = [.. report.Plants.Select(CostIn)],
                HeldPlants = scenario.HasPlantList ? report.Design.HeldPlants : null,
                DegradationPercent = report.DegradationPercent,
                DesignSeconds = initial.Problem is null ? null : report.Seconds,
            };
            if (plan.DesignsOnly)
            {
                return UnderLastingFaults(designed, initial);
            }

            var options = new RunOptions
            {
                InitialDesign = initial,
                NeedsInterval = scenario.AllRequirements.Any(ResultRequirements.IsOnInterval),
            };
            return Played(designed, emulator.Value.RunAsync(scenario, options, stop), stop);
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            return new(job.Point, job.Run, scenario.Seed, RunStatus.Failed, error.GetBaseException().Message);
        }

        double? CostIn(DesignReport report) =>
            scenario.Cost.HorizonSlots is null ? report.Cost?.Total : report.FiniteHorizonCost;
    }

    private static SweepResult UnderLastingFaults(SweepResult designed, InitialDesign initial)
    {
        var scenario = initial.Scenario;
        var lasting = new FaultSet(scenario.Faults).Lasting;
        if (FaultAnalysis.IsUndisturbed(scenario, lasting))
        {
            return designed with { IsMeanSquareStable = designed.IsValid ? true : null };
        }

        var plants = ScenarioAnalysis.UnderLastingFaults(initial, ScenarioAnalysis.OfFirstDesign(initial));
        var prediction = FaultPrediction.OfAll(initial.Plants, plants);
        designed = designed with { IsMeanSquareStable = prediction.IsStable };
        if (!SweepPlan.PredictsFaults(scenario))
        {
            return designed;
        }

        return designed with
        {
            PredictedCost = prediction.Cost,
            PredictedPlantCosts = scenario.HasPlantList ? [.. plants.Select(plant => plant.Cost)] : [],
        };
    }

    private static SweepResult Played(SweepResult designed, Task<RunSummary> run, CancellationToken stop)
    {
        var summary = run.GetAwaiter().GetResult();
        stop.ThrowIfCancellationRequested();
        return designed with
        {
            Status = summary.Status,
            Reason = summary.Reason?.Length > LongestReason ? $"{summary.Reason[..LongestReason]}..." : summary.Reason,
            Slots = summary.Slots,
            Digest = summary.Digest,
            PredictedCost = summary.PredictedCost,
            IsMeanSquareStable = summary.IsMeanSquareStable,
            MeasuredCost = summary.MeasuredCost,
            PredictedPlantCosts = [.. summary.Plants.Select(plant => plant.PredictedCost)],
            MeasuredPlantCosts = [.. summary.Plants.Select(plant => plant.MeasuredCost)],
            Power = summary.Power.Mean,
            UplinkPower = summary.UplinkPower.Mean,
            LowestSinrDb = summary.Users.Select(user => user.MeasuredSinrDb).Order().FirstOrDefault(),
            PeakState = summary.PeakState,
            UnmetRequirements =
                [.. summary.Requirements.Index().Where(each => each.Item.Holds == false).Select(each => each.Index)],
            Warnings = [.. summary.WarningsByKind.Select(warning => warning.Kind)],
        };
    }
}

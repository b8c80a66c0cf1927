using System.Collections.Immutable;
using Jcc.Actors.Designs;
using Jcc.Actors.Measurement;
using Jcc.Actors.Scenarios;
using Jcc.Math.Beamforming;
using Jcc.Math.Fleets;

namespace Jcc.Actors.Predictions;

/// <summary>What the model says of a scenario, without playing it.</summary>
internal static class ScenarioAnalysis
{
    // Beams pasted in at four digits miss their targets by less than this.
    private const double WorthAWarning = 1e-3;

    public static DesignReport Design(Scenario scenario)
    {
        scenario.Validate();
        var initial = new InitialDesign(scenario);
        var report = Design(initial, problem => ControlOnlyCostBeside(initial, problem));
        var analyses = OfFirstDesign(initial);
        var predictions = UnderLastingFaults(initial, analyses);
        var warnings = initial.Plants.Select((plant, index) =>
            InstabilityWarning(plant, predictions[index], analyses?[index]));
        return report with
        {
            Design = CureSearch.Explain(initial, report.Design),
            UnderFaults = FaultPrediction.OfAll(initial.Plants, predictions),
            Plants = [.. report.Plants.Zip(predictions, (plant, prediction) =>
                plant with { UnderFaults = prediction })],
            Warnings = report.Warnings.AddRange(warnings.OfType<string>()),
        };
    }

    /// <param name="controlOnlyCost">For one plant. A sweep shares these among its runs.</param>
    public static DesignReport Design(InitialDesign initial, Func<BeamformingProblem, double?> controlOnlyCost)
    {
        if (initial.Problem is not { } problem)
        {
            var unsolved = new DesignReport(initial.Timed.Design);
            return initial.Scenario.HasPlantList
                ? unsolved with { Plants = [.. initial.Plants.Select(_ => unsolved)] }
                : unsolved;
        }

        // For one plant this comes first, so that the design's time leaves out the compiling of the code that both use.
        var firstFound = problem.Plants.Length == 1 ? controlOnlyCost(problem.First) : null;
        var (design, _, duration) = initial.Timed;
        var controlOnly = problem.Plants.Length == 1
            ? [ControlOnly.RefineCost(problem.First, design, firstFound)]
            : ControlOnlyCosts(problem, design, initial.Scenario.Beamforming.Method);
        ImmutableArray<DesignReport> plants =
            [.. controlOnly.Select((cost, index) => OfPlant(initial, index, design.OfPlant(index), cost))];
        var violations = design.Beams is { } beams
            ? Designer.Violations(problem.First, beams, design.Sinr, WorthAWarning)
            : [];
        return (initial.Scenario.HasPlantList ? OfAll(initial, plants) : plants[0]) with
        {
            Seconds = duration.TotalSeconds,
            Warnings = [.. violations.Select(violation => $"The beams {violation}.")],
        };
    }

    /// <summary>What becomes of each plant's first design under its faults that have no end.</summary>
    public static FaultPrediction[] UnderLastingFaults(InitialDesign initial, FaultAnalysis[]? analyses) =>
        [.. initial.Plants.Select((plant, index) =>
            UnderLastingFaults(
                plant, analyses?[index], initial.Regulators.ElementAtOrDefault(index)?.Undamped is null))];

    /// <returns>One for each plant; null unless the design is solved.</returns>
    public static FaultAnalysis[]? OfFirstDesign(InitialDesign initial)
    {
        if (initial.Timed.Design.Status != DesignStatus.Solved)
        {
            return null;
        }

        var design = new CellDesigner(initial).First().Design!;
        return [.. initial.Plants.Select((plant, index) =>
            new FaultAnalysis(plant, initial.Regulators[index], design.Plants[index]))];
    }

    public static double? DegradationPercent(double? cost, double? controlOnly) =>
        controlOnly > 0 ? 100 * ((cost / controlOnly) - 1) : null;

    /// <summary>For a large plant, the design with users is made meanwhile, on another core.</summary>
    private static double? ControlOnlyCostBeside(InitialDesign initial, BeamformingProblem problem)
    {
        if (!problem.Regulator.Plant.IsLarge || problem.Packets is not null)
        {
            return ControlOnly.Cost(problem);
        }

        var cost = Task.Run(() => ControlOnly.Cost(problem));
        _ = initial.Timed;
        return cost.GetAwaiter().GetResult();
    }

    /// <summary>The optimum is only local, so a design with users may beat the one found without them.</summary>
    private static double?[] ControlOnlyCosts(CellProblem problem, Design design, IBeamformingMethod method)
    {
        if (design.Status != DesignStatus.Solved)
        {
            return new double?[problem.Plants.Length];
        }

        var alone = problem.Users == 0 && method == BeamformingMethods.Auto
            ? design
            : problem.WithUsers([]).Design(BeamformingMethods.Auto, previous: design);
        var best = problem.CostOf(alone) <= problem.CostOf(design) ? alone : design;
        return [.. best.Plants.Select(plant => plant.SteadyState?.Cost.Total)];
    }

    private static DesignReport OfPlant(InitialDesign initial, int index, Design design, double? controlOnly)
    {
        var problem = initial.Problem!.Plants[index].Problem;
        var report = new DesignReport(design)
        {
            FiniteHorizonCost = design.Packets is { LosePackets: true } ? null : initial.Horizons[index]?.TotalCost,
            IsExact = design.Packets is not { } links || problem.Packets!.IsExact(links),
        };
        return problem.Regulator.Undamped is null
            ? report with
            {
                ControlOnlyCost = controlOnly,
                SteadyState = design.SteadyState,
                Cost = design.SteadyState?.Cost,
            }
            : report;
    }

    private static DesignReport OfAll(InitialDesign initial, ImmutableArray<DesignReport> plants)
    {
        return new(initial.Timed.Design)
        {
            Cost = Sum(plant => plant.Cost?.Process) is { } process
                ? new(process, Sum(plant => plant.Cost?.Actuation)!.Value, Sum(plant => plant.Cost?.Estimation)!.Value)
                : null,
            ControlOnlyCost = Sum(plant => plant.ControlOnlyCost),
            FiniteHorizonCost = Sum(plant => plant.FiniteHorizonCost),
            IsExact = plants.All(plant => plant.IsExact),
            Plants = plants,
        };

        double? Sum(Func<DesignReport, double?> cost) =>
            Statistics.Total(plants.Zip(initial.Plants, (report, plant) => plant.Weight * cost(report)));
    }

    private static FaultPrediction UnderLastingFaults(Scenario plant, FaultAnalysis? analysis, bool hasSteadyState)
    {
        var faults = new FaultSet(plant.Faults).Lasting;
        if (FaultAnalysis.Obstacle(plant, faults) is { } obstacle)
        {
            return FaultPrediction.None(obstacle);
        }

        if (plant.ChannelChanges)
        {
            return FaultPrediction.None(FaultAnalysis.ChangingChannel);
        }

        if (!hasSteadyState)
        {
            return FaultPrediction.None("the plant has no steady state");
        }

        var prediction = analysis?.Predict(faults) ?? FaultPrediction.None("the design is not solved");
        var isExact = plant.NonlinearKeys is null && plant.Member is not { AreCoupled: true };
        return isExact || prediction.IsExact is null ? prediction : prediction with { IsExact = false };
    }

    private static string? InstabilityWarning(Scenario plant, FaultPrediction verdict, FaultAnalysis? analysis)
    {
        var lasting = new FaultSet(plant.Faults).Lasting.AtPlant;

        // A changing channel, or a fault at a user, leaves no prediction. The first design can still be seen to fail.
        if (verdict.IsStable is null && !FaultAnalysis.IsUndisturbed(plant, lasting))
        {
            verdict = analysis?.Predict(lasting) ?? verdict;
        }

        return verdict.IsStable == false ? plant.About(Forecast.InstabilityWarning(lasting, verdict)) : null;
    }
}

using System.Collections.Immutable;
using Jcc.Actors.Measurement;
using Jcc.Actors.Scenarios;
using Jcc.Math.Radio;

namespace Jcc.Actors.Runs;

/// <summary>Completes each plant's summary, and adds them up into that of a list of plants.</summary>
internal sealed class PendingFleet(RunPlan plan, ImmutableArray<RunSummary> open) : IPendingResults
{
    public bool TakesTime => true;

    public IPendingResults Hurried() =>
        new PendingFleet(plan, [.. open.Select(plant => plant with { Pending = plant.Pending!.Hurried() })]);

    public RunSummary Complete(RunSummary summary)
    {
        ImmutableArray<RunSummary> plants = [.. open.Select(plant => plant.Pending!.Complete(plant))];
        double[] weights = [.. plan.FirstDesign.Plants.Select(plant => plant.Weight)];
        var cost = Weighted(plant => plant.MeasuredCost);
        var shared = plan.Scenario.SharedRequirements().Select(requirement => new RequirementResult(requirement));
        summary = summary with
        {
            Pending = null,
            Plants = plants,
            MeasuredCost = cost,
            CostInterval = Interval.Of((cost - Spread(range => range.Low), cost + Spread(range => range.High))),
            WhyNoInterval = Reason(plant => plant.WhyNoInterval),
            PredictedCost = Weighted(plant => plant.PredictedCost),
            WhyUnpredicted = Reason(plant => plant.WhyUnpredicted),
            IsPredictionExact =
                plants.Any(plant => plant.PredictedCost is null) ? null : All(plant => plant.IsPredictionExact),
            WhyInexact = Reason(plant => plant.IsPredictionExact == false ? plant.WhyInexact : null),
            IsMeanSquareStable = All(plant => plant.IsMeanSquareStable),
            PeakState = [.. plants.SelectMany(plant => plant.PeakState)],
            SlotsAtInputLimit = plants.Max(plant => plant.SlotsAtInputLimit),
            Downlink = Combined(plant => plant.Downlink),
            Uplink = Combined(plant => plant.Uplink),
            UplinkPower = new(Sum(plant => plant.UplinkPower.Mean), null, Sum(plant => plant.UplinkPower.Predicted)),
            EstimationErrorRms = Root(plants.Select(plant => plant.EstimationErrorRms)),
            PredictedEstimationErrorRms = Root(plants.Select(plant => plant.PredictedEstimationErrorRms)),
            Requirements = [.. shared],
            WarningsByKind = [.. Merged(plants), .. summary.WarningsByKind],
        };
        summary = ResultRequirements.Judge(summary, plan.Scenario, isReplay: plan.Options.Replay is not null);
        var ofPlants = plants.SelectMany(plant => plant.Requirements);
        return summary with { Requirements = summary.Requirements.AddRange(ofPlants) };

        double? Sum(Func<RunSummary, double?> value) => Statistics.Total(plants.Select(value));

        double? Weighted(Func<RunSummary, double?> value) =>
            Statistics.Total(plants.Zip(weights, (plant, weight) => weight * value(plant)));

        // The plants' noises are independent, so their errors add in squares.
        double? Spread(Func<Interval, double> end) =>
            Root(plants.Zip(weights, (plant, weight) => weight * DistanceToEnd(plant, end)));

        bool? All(Func<RunSummary, bool?> holds) => Statistics.All(plants.Select(holds));

        string? Reason(Func<RunSummary, string?> clause) =>
            Fleet.FirstReason(plants.Select(plant => (plant.PlantName!, clause(plant))));

        LinkSummary Combined(Func<RunSummary, LinkSummary> link) =>
            new(plants.Average(plant => link(plant).LostShare), plants.Max(plant => link(plant).LongestGapSlots));
    }

    private static double? DistanceToEnd(RunSummary plant, Func<Interval, double> end) =>
        plant.CostInterval is { } range ? end(range) - plant.MeasuredCost : null;

    private static double? Root(IEnumerable<double?> values) =>
        Statistics.Total(values.Select(value => value * value)) is { } sum ? double.Sqrt(sum) : null;

    /// <summary>One warning of each kind, with the numbers of the first plant that has it.</summary>
    private static IEnumerable<RunWarning> Merged(ImmutableArray<RunSummary> plants) =>
        from plant in plants
        from warning in plant.WarningsByKind
        group (plant.PlantName, warning.Text) by warning.Kind into kind
        let others = kind.Skip(1).Select(each => each.PlantName).ToArray()
        let likewise = others.Length == 0 ? "" : $" Likewise for {NameList.OfPlants(others)}."
        select new RunWarning(kind.Key, $"For '{kind.First().PlantName}': {kind.First().Text}{likewise}");
}

using System.Collections.Immutable;
using Jcc.Actors.Designs;
using Jcc.Actors.Keys;
using Jcc.Actors.Scenarios;
using Jcc.Math.Beamforming;
using Jcc.Math.Control;
using Jcc.Math.JumpSystems;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Predictions;

/// <summary>How much loss and delay a scenario's first design can take on each of the plant's links.</summary>
internal sealed class MarginAnalysis
{
    // A report that the plant has outgrown this many times says nothing, so a longer delay is of no interest.
    private const double LargestGrowth = 1e6;

    private readonly FaultAnalysis? analysis;

    /// <param name="scenario">One plant's own.</param>
    /// <param name="analysis">Null unless the design is solved.</param>
    private MarginAnalysis(Scenario scenario, double? burstSlots, Design design, FaultAnalysis? analysis)
    {
        this.analysis = analysis;
        Scenario = scenario;
        BurstSlots = burstSlots;
        Lasting = new FaultSet(scenario.Faults).Lasting;
        Design = design;
        if (analysis is null)
        {
            return;
        }

        var others = Lasting.AtPlant.ToImpairments(scenario.Plant.Time);
        if (analysis.Obstacle(others) is { } obstacle)
        {
            throw Refusal(obstacle);
        }

        var axes = MarginAxis.All(scenario, others, burstSlots, LongestDelay(scenario.SampledPlant()));
        var searches = Array.ConvertAll(axes, axis => Task.Run(new MarginSearch(analysis, axis).Find));
        Margins = [.. searches.Select(search => search.GetAwaiter().GetResult())];
    }

    public Scenario Scenario { get; }

    public double? BurstSlots { get; }

    public FaultSet Lasting { get; }

    public Design Design { get; }

    /// <summary>
    /// Loss and then delay, each on the downlink and then the uplink. Empty unless the design is solved.
    /// </summary>
    public ImmutableArray<Margin> Margins { get; } = [];

    /// <param name="burstSlots">The mean length of a burst, at least 1; null for independent losses.</param>
    /// <returns>One analysis for each plant, in which the other plants stay as they were designed.</returns>
    /// <exception cref="ScenarioException">The scenario is not valid, or the analysis does not cover it.</exception>
    public static MarginAnalysis[] OfEachPlant(Scenario scenario, double? burstSlots)
    {
        scenario.Validate();
        foreach (var plant in scenario.PerPlant())
        {
            RefuseWhatIsNotCovered(plant);
        }

        var initial = new InitialDesign(scenario);
        var design = CureSearch.Explain(initial, initial.Timed.Design);
        var analyses = ScenarioAnalysis.OfFirstDesign(initial);
        return [.. initial.Plants.Select((plant, index) =>
            new MarginAnalysis(plant, burstSlots, design, analyses?[index]))];
    }

    public (double Value, double? Cost)[] Curve(Margin margin) =>
        [.. new MarginSearch(analysis!, margin.Axis).Curve(margin)];

    private static ScenarioException Refusal(string obstacle) =>
        new("margins", $"no margins can be given, because {obstacle}");

    private static double LongestDelay(LinearPlant plant)
    {
        var growth = Factorisations.SpectralRadius(plant.A);
        var slots = growth > 1 ? double.Log(LargestGrowth) / double.Log(growth) : double.PositiveInfinity;
        return double.Clamp(slots, 1, ScenarioLimits.MaxDelaySlots);
    }

    /// <summary>This comes before the design, which can take minutes on a plant that is too large.</summary>
    private static void RefuseWhatIsNotCovered(Scenario plant)
    {
        var size = (2 * plant.Shape.States) + plant.Shape.Inputs;
        var obstacle = size > JumpSystem.MaxSize
            ? FaultAnalysis.TooLarge(size)
            : FaultAnalysis.Obstacle(plant, new FaultSet(plant.Faults).Lasting.AtPlant);
        if (plant.Cost.HorizonSlots is not null)
        {
            obstacle = "they apply only to a loop that runs for ever; remove cost.horizon";
        }

        if (obstacle is not null)
        {
            throw Refusal(obstacle);
        }
    }
}

using System.Collections.Immutable;
using System.Numerics;
using Jcc.Actors.Cells;
using Jcc.Actors.Channels;
using Jcc.Actors.Designs;
using Jcc.Actors.External;
using Jcc.Actors.Links;
using Jcc.Actors.Plants;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Timing;
using Jcc.Math.Beamforming;
using Jcc.Math.Control;

namespace Jcc.Actors.Runs;

/// <summary>One plant's part of a run's plan.</summary>
/// <param name="Scenario">The plant's own.</param>
internal sealed record PlantPlan(
    Scenario Scenario, RunOptions Options, Regulator Regulator, PlantDesign FirstDesign, PeerConnections Peers);

/// <summary>All that is worked out before a run's first slot.</summary>
internal sealed record RunPlan(
    Scenario Scenario,
    RunOptions Options,
    ImmutableArray<Regulator> Regulators,
    ChannelSource Channels,
    CellDesigner Designer,
    CellDesign FirstDesign)
{
    /// <summary>One for each plant, or none if no other process takes part.</summary>
    public ImmutableArray<PeerConnections> Peers { get; init; } = [];

    /// <returns>The plan, or else the summary of a run that cannot start.</returns>
    public static (RunPlan? Plan, RunSummary? Refusal) Prepare(Scenario scenario, RunOptions options)
    {
        var initial = options.InitialDesign ?? new(scenario);
        var designer = new CellDesigner(initial);
        var (design, result) = designer.First();
        if (design is null)
        {
            // A sweep brings its own design, and has no time to try cures for each of its runs.
            return (null, Refusal(options.InitialDesign is null ? CureSearch.Explain(initial, result) : result));
        }

        return (new(scenario, options, initial.Regulators, initial.Channels, designer, design), null);

        RunSummary Refusal(Design failed) => RunSummary.Unplayed(scenario, StatusAfter(failed), failed.Reason);
    }

    /// <summary>How a run that goes no further than this design has ended.</summary>
    public static RunStatus StatusAfter(Design design) => design.Status switch
    {
        DesignStatus.Solved => RunStatus.Completed,
        DesignStatus.Infeasible => RunStatus.Infeasible,
        DesignStatus.Unstable => RunStatus.Unstable,
        _ => RunStatus.Failed,
    };

    public IEnumerable<PlantPlan> PlantPlans() => Scenario.PerPlant().Select((plant, index) => new PlantPlan(
        plant, Options, Regulators[index], FirstDesign.Plants[index], Peers.ElementAtOrDefault(index) ?? new()));

    public Cell BuildCell(IClock clock)
    {
        var isScrambled = Regulators.Length > 1 && Options.Scrambles;
        var buffer = new Complex[Scenario.BaseStation.TransmitAntennas];
        return new(Scenario, [.. PlantPlans().Select(Loop)], Channels, Designer, FirstDesign);

        PlantLoop Loop(PlantPlan plant, int index)
        {
            var scrambler = isScrambled ? new Scrambler(Scenario.Seed, index, buffer) : null;
            return new(index, plant.Scenario, plant.Regulator, plant.FirstDesign, plant.Peers, clock, scrambler);
        }
    }
}

using Jcc.Actors.Designs;
using Jcc.Actors.External;
using Jcc.Actors.Links;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Timing;
using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Plants;

/// <summary>One plant's part of the cell: the plant, its filter, its controller and its two links.</summary>
/// <remarks>
/// Each of the four goes to the actor that works on it, and they share no state. The base station holds every loop's
/// controller, the channel holds every loop's links, and the supervisor waits for them all.
/// </remarks>
internal sealed class PlantLoop
{
    /// <param name="index">The plant's place in a design and in the messages.</param>
    public PlantLoop(
        int index,
        Scenario scenario,
        Regulator regulator,
        PlantDesign firstDesign,
        PeerConnections peers,
        IClock clock,
        Scrambler? scrambler = null)
    {
        var name = scenario.Member?.Name;
        var hasExternalPlant = scenario.Plant.External is not null;
        var controllersShare = hasExternalPlant ? 0.5 : 1;
        var firstState = peers.FirstState ?? Plant.DrawFirstState(index, scenario, firstDesign);
        Index = index;
        Plant = new(index, scenario, regulator, firstDesign, firstState)
        {
            External = hasExternalPlant ? new(PeerRole.Plant, peers.Plant, clock) { Plant = name } : null,
        };
        Controller = new(index, scenario, regulator.RealPlant)
        {
            External = scenario.ExternalController is null
                ? null
                : new(PeerRole.Controller, peers.Controller, clock, controllersShare) { Plant = name },
            Scrambler = scrambler,
        };
        Filter = new(index, regulator.RealPlant, FirstPrior(scenario, firstDesign.Steady.StateCovariance))
        {
            Acknowledgements = scenario.Radio.IsAcknowledged ? new(scenario.Plant.OnLoss, scenario.Shape.Inputs) : null,
        };
        Links = new(index, scenario);
    }

    public int Index { get; }

    public Plant Plant { get; }

    public StateTracker Filter { get; }

    public Controller Controller { get; }

    public PlantLinks Links { get; }

    // The filter is not told a given initial state, only how large it is.
    private static RealMatrix FirstPrior(Scenario scenario, RealMatrix stationary)
    {
        var moment = scenario.Plant.InitialMoment(stationary);
        var isExact = scenario.Plant.InitialState is null || scenario.Cost.HorizonSlots is not null;
        return isExact ? moment : moment + stationary;
    }
}

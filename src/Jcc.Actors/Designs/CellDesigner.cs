using System.Collections.Immutable;
using System.Diagnostics;
using Jcc.Actors.Measurement;
using Jcc.Actors.Scenarios;
using Jcc.Math.Beamforming;
using Jcc.Math.Control;
using Jcc.Math.Fleets;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Actors.Designs;

/// <summary>Turns each channel state into a design that the actors can run, falling back in a deep fade.</summary>
internal sealed class CellDesigner(InitialDesign initial)
{
    private readonly Scenario scenario = initial.Scenario;
    private readonly IBeamformingMethod method = initial.Scenario.Beamforming.Method;

    // The last design that held a plant, for the next one to start from.
    private Design? previous;

    // Each plant's last steady state, which it borrows while it is not held.
    private ImmutableArray<SteadyState?> lastStable = [.. new SteadyState?[initial.Plants.Length]];

    /// <returns>What to run, or null if the run cannot start; and the result that says why.</returns>
    public (CellDesign? Design, Design Result) First()
    {
        var (result, startedAt, _) = initial.Timed;
        var mayRecover = scenario.ChannelChanges && result.Status != DesignStatus.Failed;
        if (initial.Problem is not { } problem || (result.Status != DesignStatus.Solved && !mayRecover))
        {
            return (null, result);
        }

        var (chosen, fallback) = Choose(problem, result);
        var canStart = previous is not null && lastStable.Index().All(plant => Borrowed(plant.Index) is not null);
        return canStart
            ? (Build(problem, initial.Channel, chosen, fallback, initial.Horizons, startedAt), result)
            : (null, chosen);
    }

    /// <summary>A later design always gives something to run.</summary>
    /// <param name="changedSettings">The scenario with other targets or budgets, if they have been changed.</param>
    public CellDesign Next(ChannelState channel, Scenario? changedSettings = null)
    {
        var startedAt = Stopwatch.GetTimestamp();
        var problem = (changedSettings?.PerPlant() ?? initial.Plants).Problem(initial.Regulators, channel);
        var (chosen, fallback) = Choose(problem, problem.Design(method, previous));
        return Build(problem, channel, chosen, fallback, initial.HorizonsOf(problem, chosen), startedAt);
    }

    /// <summary>A designer that goes on from the same point without touching this one.</summary>
    public CellDesigner Copy() => (CellDesigner)MemberwiseClone();

    private (Design Chosen, Fallback Fallback) Choose(CellProblem problem, Design result)
    {
        var rule = scenario.Beamforming.OnShortage;
        var chosen = rule switch
        {
            _ when result.Status == DesignStatus.Solved => result,

            // Beams that the user chose have no targets to give up.
            _ when !method.PromisesConstraints && result.Beams is not null => result,
            ShortageRule.LowerTargets => DeepFade.LowerTargets(problem, method, result),
            _ => DeepFade.DropUsers(problem, method, result),
        };
        previous = chosen.HeldPlants > 0 ? chosen : previous;
        lastStable = [.. lastStable.Select((last, plant) => chosen.OfPlant(plant).SteadyState ?? last)];
        var fallback = chosen.Status switch
        {
            not DesignStatus.Solved => Fallback.Unstable,
            _ when result.Status == DesignStatus.Solved => Fallback.None,
            _ => rule == ShortageRule.LowerTargets ? Fallback.LoweredTargets : Fallback.DroppedUsers,
        };
        return (chosen, fallback);
    }

    /// <summary>One of several plants may never have been held, and then starts as over perfect links.</summary>
    private SteadyState? Borrowed(int plant) => lastStable[plant] ?? initial.Regulators[plant].OverPerfectLinks;

    private CellDesign Build(
        CellProblem problem,
        ChannelState channel,
        Design design,
        Fallback fallback,
        ImmutableArray<FiniteHorizon?> horizons,
        long startedAt)
    {
        var beams = design.Beams!;
        ImmutableArray<PlantDesign> plants =
            [.. problem.Plants.Select((plant, index) =>
                BuildPlant(index, plant, design.OfPlant(index), horizons[index]))];
        return new()
        {
            Channel = channel,
            PowerBudget = problem.First.Budget.BaseStationPower,
            Beams = beams,
            Plants = plants,
            Fallback = fallback,
            FeedsUnstablePlant = design.Plants.DefaultIfEmpty(design).Any(plant =>
                plant.SteadyState is null && (plants.Length == 1 || plant.Beams!.Plant.SquaredNorm > 0)),
            DroppedUsers = design.DroppedUsers,
            PredictedCost = Statistics.Total(plants.Select(plant => plant.Weight * plant.PredictedCost)),
            UserPowers = Downlink.UserPowers(channel, problem.First.Budget, beams).Freeze(),
            StartedAt = startedAt,
            Duration = Stopwatch.GetElapsedTime(startedAt),
        };
    }

    /// <param name="design">The plant's own part.</param>
    private PlantDesign BuildPlant(int index, WeightedPlant plant, Design design, FiniteHorizon? horizon)
    {
        var problem = plant.Problem;
        var steady = design.SteadyState;
        var codecs = problem.Packets is null
            ? AnalogueDesign.Build(problem, design.Beams!, Borrowed(index)!, isBorrowed: steady is null, horizon)
            : DigitalDesign.Build(problem, design.Beams!, steady, horizon);
        return codecs with
        {
            Name = plant.Name,
            Weight = plant.Weight,
            PowerBudget = problem.Budget.PlantPower,
            IsHeld = steady is not null,
            PredictedCost = problem.Regulator.Undamped is null
                ? steady?.Cost.Total
                : horizon?.TotalCost / horizon?.Slots.Length,
        };
    }
}

using System.Collections.Immutable;
using Jcc.Actors.Faults;
using Jcc.Math.Beamforming;
using Jcc.Math.Control;
using Jcc.Math.Fleets;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Packets;
using Jcc.Math.Radio;

namespace Jcc.Actors.Scenarios;

/// <summary>A scenario's settings in the model's terms.</summary>
internal static class ScenarioModel
{
    /// <summary>Whole slots give a round number of seconds, since the product is taken in the clock's ticks.</summary>
    public static double SecondsOf(this Scenario scenario, double slots) =>
        slots * scenario.SlotPeriod.Ticks / TimeSpan.TicksPerSecond;

    /// <summary>The plant over one slot.</summary>
    public static LinearPlant SampledPlant(this Scenario scenario)
    {
        var plant = scenario.Plant;
        var noise = (plant.ProcessNoiseDensity ?? plant.ProcessNoise).Symmetrised();
        var sampled = plant.Time == PlantTime.Discrete
            ? new(plant.A, plant.B, noise)
            : ZeroOrderHold.Sample(plant.A, plant.B, noise, scenario.SlotPeriod.TotalSeconds);
        return sampled with
        {
            ProcessNoise = plant.ProcessNoiseDensity is null ? noise : sampled.ProcessNoise,
            NeedsThoroughDesign = scenario.Beamforming.IsThorough,
            Sensors = plant.Sensors,
        };
    }

    /// <summary>For a continuous plant: the B of an input that arrives after this fraction of the slot.</summary>
    public static RealMatrix LateInputMatrix(this Scenario scenario, double fraction)
    {
        var plant = scenario.Plant;
        return ZeroOrderHold.Sample(plant.A, plant.B, 0 * plant.A, (1 - fraction) * scenario.SlotPeriod.TotalSeconds).B;
    }

    public static RiccatiResult SolveRiccati(this Scenario scenario)
    {
        var plant = scenario.SampledPlant();
        var weights = scenario.Cost.Weights;
        var result = RiccatiSolver.Solve(plant, weights, scenario.Plant.StateNames);
        if (result.Regulator is null && scenario.Cost.HorizonSlots is { } slots)
        {
            const string Advice = "To run this plant over cost.horizon anyway, give plant.initialState or "
                + "plant.initialCovariance, because it has no steady state to start from.";
            result = scenario.Plant.HasOwnStart()
                ? result.OrDamped(plant, weights, slots)
                : result with { Reason = $"{result.Reason} {Advice}" };
        }

        return result.Regulator is { } regulator
            ? result with { Regulator = NoisePadding.Cover(regulator, scenario.Reach()) }
            : result;
    }

    public static bool HasOwnStart(this PlantSettings plant) =>
        plant.InitialState is not null || plant.InitialCovariance is not null;

    /// <summary>Whether the design would report and control a step of the state in this direction.</summary>
    public static bool Covers(this Regulator regulator, ImmutableArray<double> step) =>
        NoisePadding.Uncovered(regulator, MomentOf(step)) is null;

    public static BeamformingProblem Problem(this Scenario scenario, Regulator regulator, ChannelState channel)
    {
        var users = scenario.Users;
        var radio = scenario.Radio;

        // A packet's power is constant, so the amplifier's limit simply caps it.
        var reportCap = (radio.IsDigital ? scenario.Plant.PeakPower : null) ?? double.PositiveInfinity;
        var budget = new LinkBudget(
            scenario.BaseStation.Power,
            double.Min(scenario.Plant.Power, reportCap),
            scenario.BaseStationNoise,
            scenario.PlantNoise,
            [.. users.Select(scenario.NoiseOf)]);
        PacketLoop? packets = radio.IsDigital
            ? new(regulator, radio.Packet, steady => scenario.OnLoss(regulator, steady), radio.IsAcknowledged)
            : null;
        return new(regulator, channel, budget, [.. users.Select(user => Decibels.ToRatio(user.SinrDb))], packets);
    }

    /// <param name="plants">Each plant's own scenario.</param>
    public static CellProblem Problem(
        this ImmutableArray<Scenario> plants, ImmutableArray<Regulator> regulators, ChannelState channel) =>
        new([.. plants.Select((plant, index) => new WeightedPlant(
            plant.Problem(regulators[index], channel.WithOnly(index)), plant.Weight, plant.Member?.Name))]);

    /// <summary>Without a new input, the plant applies this times the input that it last applied.</summary>
    public static RealMatrix OnLoss(this Scenario scenario, Regulator regulator, SteadyState steady)
    {
        var inputs = regulator.Plant.Inputs;
        return scenario.Plant.OnLoss switch
        {
            LossPolicy.Hold => RealMatrix.Identity(inputs),
            LossPolicy.Predict => regulator.InputPredictor(steady),
            _ => RealMatrix.Zero(inputs, inputs),
        };
    }

    /// <returns>Null unless the scenario has a horizon and the design is solved.</returns>
    public static FiniteHorizon? Horizon(this Scenario scenario, BeamformingProblem problem, Design design)
    {
        if (scenario.Cost.HorizonSlots is not { } slots
            || design is not { SteadyState: { } steady, ControlSnr: { } controlSnr })
        {
            return null;
        }

        return FiniteHorizon.Solve(
            problem.Regulator,
            problem.CostModel.UplinkAmplitudes,
            problem.Packets is null ? controlSnr : PerfectLinks.ControlSnr(problem.Regulator.Plant),
            (int)slots,
            (scenario.Cost.S ?? scenario.Cost.Q).Symmetrised(),
            scenario.Plant.InitialMoment(steady.StartCovariance));
    }

    /// <summary>The covariance that the first state is drawn with, around the initial state.</summary>
    public static RealMatrix InitialSpread(this PlantSettings plant, RealMatrix stationary) =>
        plant.InitialCovariance?.Symmetrised() ?? (plant.InitialState is null ? stationary : 0 * stationary);

    /// <summary>E[x xᵀ] of the first state.</summary>
    public static RealMatrix InitialMoment(this PlantSettings plant, RealMatrix stationary) =>
        plant.InitialState is { } mean
            ? plant.InitialSpread(stationary) + MomentOf(mean)
            : plant.InitialSpread(stationary);

    /// <summary>The sum of x xᵀ over all that moves the state and is no noise.</summary>
    private static RealMatrix Reach(this Scenario scenario)
    {
        // A horizon's normalisers follow the first state by themselves.
        var none = 0 * scenario.Plant.A;
        var start = scenario.Cost.HorizonSlots is null ? scenario.Plant.InitialMoment(stationary: none) : none;
        return scenario.Faults.OfType<DisturbanceFault>().Select(fault => fault.Push)
            .Concat(scenario.Schedule().Select(setpoint => setpoint.Equilibrium.State))
            .Aggregate(start, (sum, step) => sum + MomentOf(step));
    }

    private static RealMatrix MomentOf(ImmutableArray<double> vector) =>
        new RealMatrix(vector.Length, 1, [.. vector]).Gram();
}

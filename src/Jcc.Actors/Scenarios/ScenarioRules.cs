using System.Collections.Immutable;
using Jcc.Math.Beamforming;
using static Jcc.Actors.Scenarios.ScenarioLimits;

namespace Jcc.Actors.Scenarios;

/// <summary>What makes a scenario valid.</summary>
internal static class ScenarioRules
{
    public static void Check(Scenario scenario)
    {
        Require.That(scenario.SlotPeriod >= ShortestSlot && scenario.SlotPeriod <= LongestSlot, "slot", "must be from 1 µs to 24 h");
        Require.AtLeast(scenario.Slots ?? 0, 0, "duration");
        Require.AtLeast(scenario.WarmupSlots, 0, "warmup");
        var shape = scenario.Shape;
        CheckSizes(shape);
        CheckPlant(scenario.Plant, shape);
        CheckCost(scenario, shape);
        CheckRadios(scenario);
        ChannelRules.Check(scenario.Channel, shape);
        CheckBeamforming(scenario.Beamforming, shape);
        CheckFaults(scenario);
        CheckPeer(scenario.Plant.External, "plant.external");
        CheckPeer(scenario.ExternalController, "controller.external");

        var sampled = scenario.SampledPlant();
        Require.That(
            ((double[])[.. sampled.A.Entries, .. sampled.B.Entries, .. sampled.ProcessNoise.Entries]).All(x =>
                double.Abs(x) <= MaxMagnitude),
            "plant.A",
            "grows too much within one slot to compute; shorten the slot, or check the matrix's units");
    }

    private static void CheckSizes(SystemShape shape)
    {
        Require.That(shape.States is >= 1 and <= MaxStates, "plant.A", $"must have 1 to {MaxStates} states, but has {shape.States}");
        Require.That(shape.Inputs is >= 1 and <= MaxInputs, "plant.B", $"must have 1 to {MaxInputs} inputs, but has {shape.Inputs}");
        Require.InRange(shape.Users, 0, MaxUsers, "users.count");
        Require.InRange(shape.TransmitAntennas, 1, MaxAntennas, "baseStation.transmitAntennas");
        Require.InRange(shape.ReceiveAntennas, 1, MaxAntennas, "baseStation.receiveAntennas");
        Require.InRange(shape.PlantAntennas, 1, MaxAntennas, "plant.antennas");
    }

    private static void CheckPlant(PlantSettings plant, SystemShape shape)
    {
        var states = shape.States;
        Require.Matrix(plant.A, states, states, "states × states", "plant.A");
        Require.Matrix(plant.B, states, shape.Inputs, "states × inputs", "plant.B");
        Require.Semidefinite(plant.ProcessNoiseDensity is null
            ? plant.ProcessNoise
            : null, states, "states × states", "plant.processNoise");
        Require.Semidefinite(plant.ProcessNoiseDensity, states, "states × states", "plant.processNoiseDensity");
        Require.That(
            plant.ProcessNoiseDensity is null || plant.Time == PlantTime.Continuous,
            "plant.processNoiseDensity",
            "needs a continuous plant; a discrete one gives processNoise");
        Require.Semidefinite(plant.InitialCovariance, states, "states × states", "plant.initialCovariance");
        if (plant.InitialState is { } initial)
        {
            Require.That(
                initial.Length == states, "plant.initialState", $"must have {states} entries, one a state, but has {initial.Length}");
            Require.Numbers(initial.AsSpan(), "plant.initialState");
        }

        Require.InRange(plant.Divergence, 1, MaxMagnitude, "plant.divergence");
        CheckLabels(plant.StateNames, states, shortest: 1, "plant.stateNames");
        CheckLabels(plant.StateUnits, states, shortest: 0, "plant.stateUnits");
        Require.That(plant.StateNames.Distinct().Count() == plant.StateNames.Length, "plant.stateNames", "must all differ");
    }

    private static void CheckCost(Scenario scenario, SystemShape shape)
    {
        Require.Semidefinite(scenario.Cost.Q, shape.States, "states × states", "cost.Q");
        Require.Semidefinite(scenario.Cost.D, shape.Inputs, "inputs × inputs", "cost.D");
        Require.Semidefinite(scenario.Cost.S, shape.States, "states × states", "cost.S");
        Require.That(scenario.Cost is not { S: not null, HorizonSlots: null }, "cost.S", "weighs the last state, so it needs cost.horizon");
        if (scenario.Cost.HorizonSlots is { } horizon)
        {
            var entries = (shape.States + shape.Inputs) * int.Max(shape.States, int.Max(shape.TransmitAntennas, shape.PlantAntennas));
            Require.InRange(horizon, 1, int.Min(MaxHorizonSlots, MaxHorizonEntries / entries), "cost.horizon");
            Require.That(!scenario.Channel.Changes, "cost.horizon", "needs a channel that stays as it is over the horizon");
        }
    }

    private static void CheckRadios(Scenario scenario)
    {
        Require.Positive(scenario.Plant.Power, "plant.power");
        Require.Positive(scenario.Plant.Noise, "plant.noise");
        Require.Positive(scenario.BaseStation.Power, "baseStation.power");
        Require.Positive(scenario.BaseStation.Noise, "baseStation.noise");
        Require.Positive(scenario.Plant.PeakPower ?? 1, "plant.peakPower");
        Require.Positive(scenario.BaseStation.PeakPower ?? 1, "baseStation.peakPower");
        Require.Delay(scenario.BaseStation.CompensatedDelaySlots, "baseStation.compensatedDelay");
        foreach (var user in scenario.Users)
        {
            Require.Decibels(user.SinrDb, "users.sinrDb");
            Require.Decibels(user.PathLossDb, "users.pathLossDb");
            Require.Positive(user.Noise, "users.noise");
        }
    }

    private static void CheckPeer(ExternalPeer? peer, string key)
    {
        Require.That(peer is null or { Port: >= 1 and <= ushort.MaxValue }, key, "needs a port from 1 to 65535");
        Require.That(peer is null or { Timeout.TotalHours: > 0 and <= 24 }, key, "needs a timeout above 0, and of 24 h at most");
    }

    private static void CheckLabels(ImmutableArray<string> labels, int states, int shortest, string key)
    {
        Require.That(labels.IsEmpty || labels.Length == states, key, $"must have {states} entries, one a state, but has {labels.Length}");
        Require.That(
            labels.All(label => label.Length >= shortest && label.Length <= MaxNameLength), key,
                $"must have {shortest} to {MaxNameLength} characters each");
    }

    private static void CheckFaults(Scenario scenario)
    {
        Require.That(scenario.Faults.Length <= MaxFaults, "faults", $"may be {MaxFaults} at most, but are {scenario.Faults.Length}");
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (index, fault) in scenario.Faults.Index())
        {
            fault.Check(scenario, $"faults.{index + 1}");
            Require.That(fault.Name is null || names.Add(fault.Name), $"faults.{index + 1}.name", "is taken by an earlier fault");
        }
    }

    private static void CheckBeamforming(BeamformingSettings beamforming, SystemShape shape)
    {
        Require.InRange(beamforming.LatencySlots, 0, MaxSlots, "beamforming.latency");
        Require.InRange(beamforming.IntervalSlots, 0, MaxSlots, "beamforming.interval");
        if (beamforming.Method is FixedMethod { Beams: var beams })
        {
            Require.Matrix(beams.Users, shape.TransmitAntennas, shape.Users, "transmit antennas × users", "beamforming.users");
            Require.Matrix(beams.Plant, shape.TransmitAntennas, shape.Inputs, "transmit antennas × inputs", "beamforming.plant");
        }

        if (beamforming.Method.Refuses(shape) is { } refusal)
        {
            throw new ScenarioException("beamforming.method", refusal);
        }
    }
}

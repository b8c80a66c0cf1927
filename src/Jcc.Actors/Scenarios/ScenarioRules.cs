using Jcc.Math.Beamforming;
using Jcc.Math.LinearAlgebra;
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
        CheckChannel(scenario.Channel, shape);
        CheckBeamforming(scenario.Beamforming, shape);
        CheckFaults(scenario);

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

    private static void CheckChannel(ChannelSettings channel, SystemShape shape)
    {
        Require.Matrix(channel.Users, shape.Users, shape.TransmitAntennas, "users × transmit antennas", "channel.users");
        Require.Matrix(
            channel.Downlink, shape.PlantAntennas, shape.TransmitAntennas, "plant antennas × transmit antennas", "channel.downlink");
        Require.Matrix(channel.Uplink, shape.ReceiveAntennas, shape.PlantAntennas, "receive antennas × plant antennas", "channel.uplink");
        Require.AtLeast(channel.CoherenceSlots ?? 1, 1, "channel.coherence");
        Require.That(
            channel.CoherenceSlots is null || channel.Downlink is null || channel.Uplink is null
                || (channel.Users is null && shape.Users > 0),
            "channel.coherence",
            "has nothing to redraw, because every channel is given");
        Require.Decibels(channel.RicianFactorDb ?? 0, "channel.kFactorDb");
        var (doppler, loss) = (channel.DopplerHz, channel.PathLossDb);
        CheckLink(channel.Users, shape.Users * shape.TransmitAntennas, doppler.Users, loss.Users, "users");
        CheckLink(channel.Downlink, shape.PlantAntennas * shape.TransmitAntennas, doppler.Downlink, loss.Downlink, "downlink");
        CheckLink(channel.Uplink, shape.ReceiveAntennas * shape.PlantAntennas, doppler.Uplink, loss.Uplink, "uplink");
    }

    private static void CheckLink(ComplexMatrix? given, int entries, double dopplerHz, double pathLossDb, string link)
    {
        Require.Decibels(pathLossDb, "channel.pathLossDb");
        Require.InRange(dopplerHz, 0, 1e9, "channel.dopplerHz");
        Require.That(dopplerHz == 0 || given is null, "channel.dopplerHz", $"cannot move channel.{link}, which is given");
        Require.That(dopplerHz == 0
            || entries <= MaxMovingEntries, "channel.dopplerHz", $"can move {MaxMovingEntries} entries a link at most");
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

using Jcc.Actors.Faults;
using Jcc.Actors.Keys;
using Jcc.Math.Beamforming;
using Jcc.Math.JumpSystems;
using Jcc.Math.Plants;
using static Jcc.Actors.Keys.ScenarioLimits;

namespace Jcc.Actors.Scenarios;

/// <summary>What makes a scenario valid: each key's declared limits, and then the rules between keys.</summary>
internal static class ScenarioRules
{
    /// <exception cref="ScenarioException">The first setting that is wrong.</exception>
    public static void Check(Scenario scenario)
    {
        try
        {
            if (scenario.HasPlantList)
            {
                FleetRules.Check(scenario, CheckOnePlant);
            }
            else
            {
                CheckOnePlant(scenario);
            }

            if (scenario.Beamforming.Method.Refuses(scenario.Shape) is { } refusal)
            {
                throw new KeyException("beamforming.method", refusal);
            }

            var shapes = new Dictionary<string, SystemShape[]>();
            foreach (var (index, fault) in scenario.Faults.Index())
            {
                CheckFault(fault, scenario, $"faults.{index + 1}", shapes);
            }
        }
        catch (KeyException error)
        {
            throw new ScenarioException(error.Key, error.Cause);
        }
    }

    /// <param name="key">The fault's dotted key, for the error.</param>
    /// <exception cref="ScenarioException">The fault makes no sense in this scenario.</exception>
    public static void Check(this Fault fault, Scenario scenario, string key)
    {
        try
        {
            CheckFault(fault, scenario, key, []);
        }
        catch (KeyException error)
        {
            throw new ScenarioException(error.Key, error.Cause);
        }
    }

    private static void CheckOnePlant(Scenario scenario)
    {
        var shape = scenario.Shape;
        CheckSize(Dimension.States, shape, "plant.A");
        CheckSize(Dimension.Inputs, shape, "plant.B");
        CheckSize(Dimension.Outputs, shape, "plant.C");
        Key.CheckAll(ScenarioKeys.All, scenario, shape, prefix: "");
        CheckWeights(scenario.Cost);
        CheckPhysics(scenario);
        CheckPlant(scenario.Plant);
        CheckHorizon(scenario, shape);
        RequirementKeys.CheckRules(scenario);
        ChannelRules.Check(scenario.Channel, shape, scenario.SharesDownlink);
        CellRules.Check(scenario);
        CheckDigitalSize(scenario, shape);
        CheckSampledPlant(scenario);
        _ = scenario.Schedule();
    }

    /// <param name="shapesByName">Remembers the sizes of the plants that each name stands for.</param>
    private static void CheckFault(
        Fault fault, Scenario scenario, string key, Dictionary<string, SystemShape[]> shapesByName)
    {
        var name = fault.PlantName ?? "";
        if (!shapesByName.TryGetValue(name, out var shapes))
        {
            var plants = (scenario with { Faults = [] }).RequirePlants(fault.PlantName, $"{key}.{fault.PlantKey}");
            shapes = [.. plants.Select(plant => plant.Shape).Distinct()];
            shapesByName[name] = shapes;
        }

        Require.That(
            fault is not DisturbanceFault || shapes.All(shape => shape.States == shapes[0].States),
            $"{key}.plant",
            "is needed, because the plants have different numbers of states; name the plant that is pushed");
        foreach (var shape in shapes)
        {
            fault.CheckKeys(shape, key);
        }
    }

    private static void CheckSize(Dimension dimension, SystemShape shape, string key)
    {
        var size = dimension.SizeIn(shape);
        Require.That(
            size >= dimension.Least && size <= dimension.Most,
            key,
            $"must have {dimension.Least} to {dimension.Most} {dimension.Name}, but has {size}");
    }

    /// <summary>A digital design needs the analysis of its packet errors.</summary>
    private static void CheckDigitalSize(Scenario scenario, SystemShape shape)
    {
        var inputBlocks = 1 + (scenario.Radio.IsAcknowledged ? 1 : 0) + (scenario.Cost.Weights.N is null ? 0 : 2);
        var size = (2 * shape.States) + (inputBlocks * shape.Inputs);
        Require.That(
            !shape.IsDigital || size <= JumpSystem.MaxSize,
            "radio.coding",
            $"digital needs the analysis of lost packets, which takes {JumpSystem.MaxSize} variables at most; "
                + $"this plant needs {size}, two for each state and {inputBlocks} for each input");
    }

    private static void CheckWeights(CostSettings cost)
    {
        // With a cross weight, only the Riccati equation can tell whether the cost has a minimum.
        if (cost.Weights.N is null)
        {
            Require.Semidefinite(cost.Q, "cost.Q");
            Require.Semidefinite(cost.D, "cost.D");
        }
    }

    private static void CheckPhysics(Scenario scenario)
    {
        const string Key = "plant.physics";
        const int MostSteps = 10_000;
        var plant = scenario.Plant;
        if (plant.Mechanics?.Linearise() is var (a, b))
        {
            var fits = (b.Rows, b.Columns) == (plant.B.Rows, plant.B.Columns) && a.IsFinite && b.IsFinite;
            Require.That(fits, "plant.parameters", "must describe a body with the plant's states and inputs");
        }

        if (plant.Physics == PlantPhysics.Linear)
        {
            return;
        }

        Require.That(plant.Mechanics is not null, Key, "nonlinear needs plant.preset to be pendulum or quadrotor");
        Require.That(plant.Time == PlantTime.Continuous, Key, "nonlinear needs plant.time to be continuous");
        Require.That(
            plant.External is null,
            Key,
            "cannot be nonlinear beside plant.external, because the external process computes the physics");
        Require.That(
            new RungeKutta(plant.Mechanics!).StepsAtRest(scenario.SlotPeriod.TotalSeconds) <= MostSteps,
            Key,
            "the plant moves too fast to be simulated over a slot of this length; shorten the slot");
    }

    private static void CheckPlant(PlantSettings plant)
    {
        Require.That(
            plant.ProcessNoiseDensity is null || plant.Time == PlantTime.Continuous,
            "plant.processNoiseDensity",
            "needs a continuous plant; for a discrete plant, give plant.processNoise");
        var names = plant.StateNames;
        Require.That(names.Distinct().Count() == names.Length, "plant.stateNames", "must all differ");
        var outputs = plant.OutputNames;
        Require.That(outputs.Distinct().Count() == outputs.Length, "plant.outputNames", "must all differ");
        Require.That(
            plant.Sensors is not null || (outputs.IsEmpty && plant.OutputUnits.IsEmpty),
            outputs.IsEmpty ? "plant.outputUnits" : "plant.outputNames",
            "need plant.C; without it the outputs are the states, which have plant.stateNames and plant.stateUnits");
        foreach (var name in plant.LinearRange.Keys.Order(StringComparer.Ordinal))
        {
            plant.RequireState(name, "plant.linearRange");
        }
    }

    private static void CheckHorizon(Scenario scenario, SystemShape shape)
    {
        if (scenario.Cost.HorizonSlots is not { } horizon)
        {
            Require.That(scenario.Cost.S is null, "cost.S", "is the last state's weight, so it needs cost.horizon");
            return;
        }

        var widest = int.Max(shape.States, int.Max(shape.TransmitAntennas, shape.PlantAntennas));
        var entriesPerSlot = (shape.States + shape.Inputs) * widest;
        var longest = int.Min(MaxHorizonSlots, MaxHorizonEntries / entriesPerSlot);
        Limit.Between(1, longest).Check(horizon, "cost.horizon");
        Require.That(!scenario.ChannelChanges, "cost.horizon", "needs a channel that stays as it is over the horizon");
    }

    private static void CheckSampledPlant(Scenario scenario)
    {
        var sampled = scenario.SampledPlant();
        double[] entries = [.. sampled.A.Entries, .. sampled.B.Entries, .. sampled.ProcessNoise.Entries];
        Require.That(
            Array.TrueForAll(entries, entry => double.Abs(entry) <= MaxMagnitude),
            "plant.A",
            "grows too much within one slot to compute; shorten the slot, or check the matrix's units");
    }
}

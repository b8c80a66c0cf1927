using System.Collections.Immutable;
using Jcc.Actors.Keys;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Scenarios;

/// <summary>New values for the settings that can change while a run goes on. Null keeps a value as it is.</summary>
public sealed record SettingsChange
{
    internal const string TargetsKey = "users.sinrDb";
    internal const string BaseStationPowerKey = "baseStation.power";
    internal const string PlantPowerKey = "plant.power";
    internal const string SetpointKey = "plant.setpoint";

    /// <summary>The users' targets: one for all of them, or one for each.</summary>
    public ImmutableArray<double>? SinrDb { get; init; }

    /// <summary>The base station's budget for its mean power.</summary>
    public double? BaseStationPower { get; init; }

    /// <summary>The mean power of the plant's report.</summary>
    public double? PlantPower { get; init; }

    /// <summary>Values to hold states or outputs at, by name, until the next change or the next setpoint.</summary>
    public ImmutableDictionary<string, double>? Setpoint { get; init; }

    /// <summary>The name of the plants that the power and the setpoint are for; null for all.</summary>
    public string? Plant { get; init; }

    internal bool NeedsDesign => SinrDb is not null || (BaseStationPower ?? PlantPower) is not null;

    /// <summary>The values that a scenario has for the radio's settings.</summary>
    internal static SettingsChange Of(Scenario scenario) => new()
    {
        SinrDb = [.. scenario.Users.Select(user => user.SinrDb)],
        BaseStationPower = scenario.BaseStation.Power,
        PlantPower = scenario.HasPlantList ? null : scenario.Plant.Power,
    };

    /// <returns>Why this key cannot change in a run of this scenario; null if it can.</returns>
    internal static string? Refusal(Scenario scenario, string key)
    {
        if (key == SetpointKey)
        {
            return null;
        }

        if (scenario.Cost.HorizonSlots is not null)
        {
            return "cannot change, because cost.horizon is designed once for the whole run";
        }

        if (key == TargetsKey && scenario.Users.IsEmpty)
        {
            return "cannot change, because there are no users";
        }

        return key != PlantPowerKey && scenario.Beamforming.Method.Name == BeamformingKeys.FixedMethodName
            ? "cannot change the beams, because beamforming.method is fixed"
            : null;
    }

    /// <exception cref="ScenarioException">A value is not valid, or cannot change in this scenario.</exception>
    internal void Check(Scenario scenario)
    {
        try
        {
            foreach (var target in SinrDb ?? [])
            {
                CheckValue(scenario, TargetsKey, target, Limit.Decibels);
            }

            var users = scenario.Users.Length;
            Require.That(
                SinrDb is not { Length: var count } || count == 1 || count == users,
                TargetsKey,
                $"must be one value for all users, or {users} values with one per user");
            CheckValue(scenario, BaseStationPowerKey, BaseStationPower, Limit.Positive);
            CheckValue(scenario, PlantPowerKey, PlantPower, Limit.Positive);
            var plants = scenario.RequirePlants(Plant, KeyFor(Setpoint is null ? PlantPowerKey : SetpointKey));
            var unlike = plants.DistinctBy(plant => plant.Member?.Group ?? plant.Member?.Name);
            foreach (var plant in Setpoint is null ? [] : unlike)
            {
                // A setpoint for all plants may suit only some, so the error names the one that it does not.
                var addressed = this with { Plant = Plant ?? plant.Member?.Group ?? plant.Member?.Name };
                CheckSetpoint(plant, Setpoint!, addressed.KeyFor(SetpointKey));
            }
        }
        catch (KeyException error)
        {
            throw new ScenarioException(error.Key, error.Cause);
        }
    }

    internal Scenario ApplyTo(Scenario scenario) => scenario with
    {
        Users = [.. scenario.Users.Select(WithTarget)],
        BaseStation = scenario.BaseStation with { Power = BaseStationPower ?? scenario.BaseStation.Power },
        Plant = scenario.HasPlantList ? scenario.Plant : WithPower(scenario.Plant),
        Plants = scenario.HasPlantList ? [.. scenario.Copies().Zip(scenario.PerPlant(), WithPower)] : [],
    };

    /// <summary>A key of <c>plant</c>, as it is written for the plants that this change is for.</summary>
    internal string KeyFor(string plantKey) => Plant is null ? plantKey : $"plants.{Plant}{plantKey["plant".Length..]}";

    private static void CheckSetpoint(Scenario scenario, ImmutableDictionary<string, double> hold, string key)
    {
        new NamedNumbersType().Check(hold, Setpoints.Values, scenario.Shape, key);
        var state = scenario.EquilibriumOf(hold, key).State;

        // Noise in every direction covers any setpoint, and spares the Riccati equation.
        var hasQuietDirection = new SymmetricEigen(scenario.SampledPlant().ProcessNoise).Values.Contains(0);
        Require.That(
            !hasQuietDirection || scenario.SolveRiccati().Regulator?.Covers(state) != false,
            key,
            "moves the state in a direction without noise, which this run's design does not control; "
                + "list such a setpoint in plant.setpoints, and start the run again");
    }

    private static void CheckValue(Scenario scenario, string key, double? value, Limit limit)
    {
        if (value is null)
        {
            return;
        }

        if (Refusal(scenario, key) is { } cause)
        {
            throw new KeyException(key, cause);
        }

        limit.Check(value.Value, key);
    }

    private PlantSettings WithPower(PlantSettings plant) => plant with { Power = PlantPower ?? plant.Power };

    private NamedPlant WithPower(NamedPlant copy, Scenario own) =>
        own.Member!.IsCalled(Plant) ? copy with { Plant = WithPower(copy.Plant) } : copy;

    private UserSettings WithTarget(UserSettings user, int index) =>
        SinrDb is { } targets ? user with { SinrDb = targets[targets.Length == 1 ? 0 : index] } : user;
}

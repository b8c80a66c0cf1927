using System.Collections.Immutable;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;
using static Jcc.Actors.Scenarios.SettingsChange;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads a change to the settings of a run in progress: a map of dotted keys.</summary>
internal static class SettingsReader
{
    private static readonly string[] Keys = [TargetsKey, BaseStationPowerKey, PlantPowerKey, SetpointKey];

    /// <exception cref="InputException">With the key at fault, if there is one.</exception>
    public static SettingsChange Read(Node node, Scenario scenario)
    {
        if (node is not MapNode { Entries.IsEmpty: false } map)
        {
            throw new InputException(node.At, $"expected dotted keys with values, such as {{\"{TargetsKey}\": 9}}");
        }

        var change = map.Entries.Aggregate(new SettingsChange(), With);
        try
        {
            change.Check(scenario);
            return change;
        }
        catch (ScenarioException error)
        {
            throw InputException.ForKey(node.At, error.Key, error.Cause);
        }
    }

    private static SettingsChange With(SettingsChange change, MapEntry entry)
    {
        try
        {
            var (name, plant) = WithoutPlantName(entry.Key);
            var known = Array.Find(Keys, key => Spelling.Same(key, name));
            if (known is PlantPowerKey or SetpointKey)
            {
                var hasOther = (change.PlantPower is not null || change.Setpoint is not null) && change.Plant != plant;
                change = hasOther
                    ? throw new FormatException(
                        "one request can change only one plant or group; send a request for each")
                    : change with { Plant = plant };
            }

            return known switch
            {
                TargetsKey => change with { SinrDb = Targets(entry.Value) },
                BaseStationPowerKey => change with { BaseStationPower = Power.Parse(TextOf(entry.Value)).Value },
                PlantPowerKey => change with { PlantPower = Power.Parse(TextOf(entry.Value)).Value },
                SetpointKey => change with { Setpoint = Setpoint(entry.Value) },
                _ => throw new FormatException(
                    $"cannot change during a run; the keys that can are {string.Join(", ", Keys)}"),
            };
        }
        catch (FormatException error)
        {
            throw InputException.ForKey(entry.At, Excerpt.Of(entry.Key), error.Message);
        }
    }

    /// <summary>Turns plants.NAME.power into plant.power and the name.</summary>
    private static (string Key, string? Plant) WithoutPlantName(string key)
    {
        const string Prefix = "plants.";
        var lastDot = key.LastIndexOf('.');
        return key.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) && lastDot > Prefix.Length
            ? ($"plant{key[lastDot..]}", key[Prefix.Length..lastDot])
            : (key, null);
    }

    private static ImmutableArray<double> Targets(Node node) => node.AsItems() is { IsEmpty: false } items
        ? [.. items.Select(item => Quantities.Decibels(TextOf(item)))]
        : throw new FormatException("expected a target in dB, or a list with one per user");

    private static ImmutableDictionary<string, double> Setpoint(Node node) => node is MapNode map
        ? map.Entries.ToImmutableDictionary(entry => entry.Key, entry => Numbers.Real(TextOf(entry.Value)))
        : throw new FormatException("expected names with numbers, such as {\"position\": 0.2}");

    private static string TextOf(Node node) =>
        node is ScalarNode scalar ? scalar.Text : throw new FormatException("expected a single value");
}

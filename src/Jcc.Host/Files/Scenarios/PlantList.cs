using System.Collections.Immutable;
using Jcc.Actors.Keys;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Yaml;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Expands the preset or the model of each item of <c>plants</c>, as if it were the only plant.</summary>
/// <remarks>
/// The scenario's <c>cost</c> gives every item its defaults. The first item that brings a slot sets the scenario's, and
/// the base station gets as many receive antennas as any preset asks for.
/// </remarks>
internal static class PlantList
{
    public static MapNode Expand(MapNode scenario, ReaderState state)
    {
        if (scenario.Find("plants") is not { Value: ListNode or MapNode } list
            || list.Value.AsItems() is not { Length: <= ScenarioLimits.MaxPlants } items)
        {
            return ExpandOne(scenario, state);
        }

        var cost = scenario.Find("cost")?.Value as MapNode;
        var weights = cost?.Only(key => !Spelling.Same(key, CostKeys.Horizon.Name));
        List<MapNode> expanded = [];
        List<Node> results = [];
        foreach (var node in items)
        {
            if (node is not MapNode item)
            {
                results.Add(node);
                continue;
            }

            expanded.Add(ExpandItem(AsOwnScenario(scenario, item, weights), results.Count + 1, state));
            scenario = scenario.With(expanded[^1].Find("slot"));
            var own = item.Only(IsItemKey).Entries.AddRange(((MapNode)expanded[^1].Find("plant")!.Value).Entries);
            results.Add(new MapNode(item.At, own).With(expanded[^1].Find("cost")));
        }

        if (cost is not null)
        {
            var horizon = cost.Only(key => Spelling.Same(key, CostKeys.Horizon.Name));
            scenario = scenario.With(scenario.Find("cost")! with { Value = horizon });
        }

        var plants = list with { Value = new ListNode(list.Value.At, [.. results]) };
        return scenario.With(LargestStation(expanded)).With(plants);
    }

    private static MapNode ExpandOne(MapNode scenario, ReaderState state) =>
        Presets.Expand(PlantModel.Expand(scenario, state));

    private static MapNode ExpandItem(MapNode alone, int number, ReaderState state)
    {
        try
        {
            return ExpandOne(alone, state);
        }
        catch (InputException error)
        {
            throw error.Moved("plant", $"plants.{number}");
        }
    }

    private static bool IsItemKey(string key) =>
        Array.Exists(NamedPlantKeys.All, known => Spelling.Same(known.Name, key));

    private static MapNode AsOwnScenario(MapNode scenario, MapNode item, MapNode? weights)
    {
        var own = item.Only(key => Spelling.Same(key, "cost") || Spelling.Same(key, "channel"));
        ImmutableArray<MapEntry> defaults = weights is null ? [] : [new(weights.At, "cost", weights)];
        return Presets.Merge(own, new(item.At, defaults))
            .With(new(item.At, "plant", item.Only(key => !IsItemKey(key))))
            .With(scenario.Find("slot"))
            .With(scenario.Find("baseStation"))
            .With(scenario.Find("cell"));
    }

    /// <summary>An item with a given uplink decides the receive antennas, so no preset may.</summary>
    private static MapEntry? LargestStation(List<MapNode> expanded)
    {
        var hasUplink = expanded.Exists(alone => (alone.Find("channel")?.Value as MapNode)?.Find("uplink") is not null);
        return hasUplink ? null : expanded.Select(alone => alone.Find("baseStation")).MaxBy(ReceiveAntennas);
    }

    private static int ReceiveAntennas(MapEntry? station)
    {
        var given = (station?.Value as MapNode)?.Find("receiveAntennas")?.Value as ScalarNode;
        return int.TryParse(given?.Text, out var antennas) ? antennas : 0;
    }
}

using Jcc.Actors.Keys;
using Jcc.Math.Fleets;
using Jcc.Math.Radio;
using static Jcc.Actors.Keys.ScenarioLimits;

namespace Jcc.Actors.Scenarios;

/// <summary>What makes a scenario with a list of plants valid.</summary>
internal static class FleetRules
{
    public const string BesideList = "cannot be given beside plants; make it an item of that list";
    public const string InItem = "cannot be given beside plants; give it in an item of that list";

    private static readonly string[] OwnSections =
        ["plant.", "cost.", "requirements.", "controller.", "channel.downlink", "channel.uplink"];

    /// <param name="checkOne">Checks a scenario of one plant.</param>
    /// <exception cref="KeyException">The first rule that is broken.</exception>
    public static void Check(Scenario scenario, Action<Scenario> checkOne)
    {
        CheckList(scenario);
        foreach (var (item, plant) in scenario.FirstCopies())
        {
            try
            {
                checkOne(plant with { Faults = [], Beamforming = new() });
            }
            catch (KeyException error)
            {
                throw new KeyException(KeyInItem(error.Key, item), error.Cause);
            }
        }

        var shape = scenario.Shape;
        Key.CheckAll(BeamformingKeys.All, scenario.Beamforming, shape, "beamforming.");
        Key.CheckAll([ScenarioKeys.Faults, ScenarioKeys.Requirements], scenario, shape, "");
        var method = scenario.Beamforming.Method;
        Require.That(
            shape.Plants == 1 || FleetDesigner.Takes(method),
            "beamforming.method",
            $"{method.Name} designs for one plant, and there are {shape.Plants}. Use auto, zf or fixed.");
        RequirementKeys.CheckRules(scenario);
        CheckNames(scenario);
        CheckPeers(scenario);
    }

    public static string WrongCount(double count) => $"must have 1 to {MaxPlants} plants in all, but has {count:F0}";

    /// <summary>A key of a one-plant scenario as it is written in an item, which is counted from 0.</summary>
    public static string KeyInItem(string key, int item)
    {
        var isOwn = key != "cost.horizon"
            && Array.Exists(OwnSections, section => key.StartsWith(section, StringComparison.Ordinal));
        var inItem = key.StartsWith("plant.", StringComparison.Ordinal) ? key[6..] : key;
        return isOwn ? $"plants.{item + 1}.{inItem}" : key;
    }

    /// <summary>The item, counted from 0, that a plant is a copy of.</summary>
    public static int ItemOf(Scenario scenario, int plant)
    {
        var item = 0;
        for (var copies = scenario.Plants[0].Count; copies <= plant; copies += scenario.Plants[item].Count)
        {
            item++;
        }

        return item;
    }

    /// <exception cref="KeyException">No plant has this name.</exception>
    public static Scenario[] RequirePlants(this Scenario scenario, string? name, string key)
    {
        var plants = scenario.PerPlant();
        Scenario[] called = [.. plants.Called(name)];
        if (called.Length == 0)
        {
            var known = scenario.HasPlantList
                ? $"the plants are {NameList.OfPlants(plants.Select(plant => plant.Member!.Name))}"
                : "plants have names only in a scenario that has a plants list";
            throw new KeyException(key, $"there is no plant '{name}'; {known}");
        }

        return called;
    }

    /// <summary>Comes before the copies are made.</summary>
    private static void CheckList(Scenario scenario)
    {
        Require.That(!scenario.HasOwnPlant, "plant", BesideList);
        Require.That(scenario.ExternalController is null, "controller.external", InItem);
        Require.That(scenario.Channel.DrawsDownlink, "channel.downlink", InItem);
        Require.That(scenario.Channel.DrawsUplink, "channel.uplink", InItem);
        foreach (var (index, item) in scenario.Plants.Index())
        {
            var prefix = $"plants.{index + 1}.";
            Key[] keys = [NamedPlantKeys.Name, NamedPlantKeys.Count, NamedPlantKeys.Weight];
            Key.CheckAll(keys, item, scenario.Shape, prefix);
            var isShared = item.Channel is { DrawsUsers: true, CoherenceSlots: null, RicianFactorDb: null };
            Require.That(
                isShared && item.Channel.DopplerHz == default,
                $"{prefix}channel",
                "takes only downlink, uplink and pathLossDb; give the other keys in the top-level channel section");
            Require.That(
                item.Cost.HorizonSlots is null,
                $"{prefix}cost.horizon",
                "is the same for all plants; give cost.horizon once, at the top level");
        }

        var count = scenario.Plants.Sum(item => item.Count);
        Require.That(count is >= 1 and <= MaxPlants, "plants", WrongCount(count));
    }

    private static void CheckNames(Scenario scenario)
    {
        var owners = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var (index, copy) in scenario.Copies().Index())
        {
            var item = ItemOf(scenario, index);
            foreach (var name in new[] { copy.Name, copy.Group }.OfType<string>())
            {
                owners.TryAdd(name, item);
                Require.That(
                    owners[name] == item,
                    $"plants.{item + 1}.name",
                    $"'{name}' is taken by item {owners[name] + 1}; every plant needs a name of its own");
            }
        }
    }

    private static void CheckPeers(Scenario scenario)
    {
        var addresses = new HashSet<(string, int)>();
        foreach (var (index, copy) in scenario.Copies().Index())
        {
            Check(copy.Plant.External, "external");
            Check(copy.ExternalController, "controller.external");

            void Check(ExternalPeer? peer, string key) => Require.That(
                peer is null || addresses.Add((peer.Host, peer.Port)),
                $"plants.{ItemOf(scenario, index) + 1}.{key}",
                "has the address of another plant's process; give each plant an item and a port of its own");
        }
    }
}

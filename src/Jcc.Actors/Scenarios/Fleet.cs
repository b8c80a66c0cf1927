using System.Collections.Immutable;
using Jcc.Actors.Faults;
using Jcc.Math.Control;

namespace Jcc.Actors.Scenarios;

/// <summary>Splits a scenario into one for each plant, so that code for one plant serves several.</summary>
internal static class Fleet
{
    /// <summary>
    /// For each plant, the scenario as that plant sees it: its own settings, faults and requirements, beside what is
    /// shared. A scenario without <see cref="Scenario.Plants"/> is its own.
    /// </summary>
    public static ImmutableArray<Scenario> PerPlant(this Scenario scenario)
    {
        if (!scenario.HasPlantList)
        {
            return [scenario];
        }

        var copies = scenario.Copies();
        var changes = scenario.ChannelChanges;
        var isDisturbed = scenario.Radio.GainControlSlots is not null
            || scenario.BaseStation.CompensatedDelaySlots > 0
            || scenario.Faults.Any(fault => fault.IsLasting && fault.ReachesPlant);
        var areCoupled = copies.Length > 1 && isDisturbed && !scenario.Radio.IsDigital;
        return [.. copies.Select((plant, index) => Own(scenario, plant, Member(plant, index)))];

        FleetMember Member(NamedPlant plant, int index) =>
            new(index, plant.Name!, plant.Group, plant.Weight, copies.Length, changes) { AreCoupled = areCoupled };
    }

    /// <summary>The list with every copy as an item of its own, under its full name.</summary>
    public static ImmutableArray<NamedPlant> Copies(this Scenario scenario)
    {
        var copies = ImmutableArray.CreateBuilder<NamedPlant>();
        foreach (var item in scenario.Plants)
        {
            for (var number = 1; number <= item.Count; number++)
            {
                var name = item.Name switch
                {
                    null => $"plant{copies.Count + 1}",
                    _ when item.Count == 1 => item.Name,
                    _ => $"{item.Name}{number}",
                };
                copies.Add(item with { Name = name, Group = item.Group ?? item.Name, Count = 1 });
            }
        }

        return copies.ToImmutable();
    }

    /// <summary>
    /// For each item of the list that has copies: its index, and its first copy with only the item's requirements.
    /// </summary>
    public static IEnumerable<(int Item, Scenario Plant)> FirstCopies(this Scenario scenario)
    {
        var plants = scenario.PerPlant();
        var first = 0;
        foreach (var (index, item) in scenario.Plants.Index().Where(each => each.Item.Count > 0))
        {
            yield return (index, plants[first] with { Requirements = item.Requirements });
            first += (int)item.Count;
        }
    }

    /// <summary>The plants that a name stands for; all for null.</summary>
    public static IEnumerable<Scenario> Called(this IEnumerable<Scenario> plants, string? name) =>
        plants.Where(plant => plant.Member?.IsCalled(name) ?? name is null);

    /// <summary>Each plant's regulator. Copies share theirs, unless they are pushed.</summary>
    public static ImmutableArray<RiccatiResult> SolveEachRiccati(this Scenario scenario)
    {
        var results = ImmutableArray.CreateBuilder<RiccatiResult>();
        Scenario? last = null;
        foreach (var plant in scenario.PerPlant())
        {
            var isCopy = last is not null
                && ReferenceEquals(plant.Plant, last.Plant)
                && plant.Cost == last.Cost
                && plant.Faults.OfType<DisturbanceFault>().SequenceEqual(last.Faults.OfType<DisturbanceFault>());
            results.Add(isCopy ? results[^1] : plant.SolveRiccati());
            last = plant;
        }

        return results.ToImmutable();
    }

    /// <summary>The label of every plant's every state, in order, such as "cart2.angle".</summary>
    public static (string Name, string Unit)[] StateLabels(this Scenario scenario) =>
    [
        .. from plant in scenario.PerPlant()
           from label in Enumerable.Range(0, plant.Plant.A.Rows).Select(plant.Plant.Label)
           select (plant.Prefixed(label.Name), label.Unit),
    ];

    /// <summary>A column's name, after that of its plant if the scenario has a list of them.</summary>
    public static string Prefixed(this Scenario plant, string name) =>
        plant.Member is { } member ? $"{member.Name}.{name}" : name;

    /// <summary>A sentence about one plant, which names it if the scenario has a list of them.</summary>
    public static string About(this Scenario plant, string sentence) =>
        plant.Member is { } member ? $"For '{member.Name}': {sentence}" : sentence;

    /// <summary>Each requirement in a few words, in the order of a run's results.</summary>
    public static string[] RequirementTexts(this Scenario scenario) =>
    [
        .. scenario.SharedRequirements().Select(requirement => requirement.TextIn(scenario)),
        .. scenario.PerPlant().SelectMany(plant => plant.Requirements.Select(requirement => requirement.TextIn(plant))),
    ];

    /// <summary>Those on the result of a whole list of plants.</summary>
    public static ImmutableArray<Requirement> SharedRequirements(this Scenario scenario) =>
        scenario.HasPlantList ? scenario.Requirements.RemoveAll(requirement => requirement.State is not null) : [];

    /// <summary>The first plant's clause, named unless all plants have the same; null if none has one.</summary>
    public static string? FirstReason(IEnumerable<(string Name, string? Reason)> plants)
    {
        var all = plants.ToArray();
        var (name, reason) = Array.Find(all, plant => plant.Reason is not null);
        return Array.TrueForAll(all, plant => plant.Reason == reason) ? reason : $"{reason} (for '{name}')";
    }

    private static Scenario Own(Scenario scenario, NamedPlant plant, FleetMember member)
    {
        var loss = scenario.Channel.PathLossDb;
        var doppler = scenario.Channel.DopplerHz;
        var own = plant.Channel;
        var onStates = scenario.Requirements
            .Where(each => each.State is { } state && plant.Plant.StateIndex(state) >= 0);
        return scenario with
        {
            Plants = [],
            Member = member,
            Plant = plant.Plant,
            Cost = plant.Cost with { HorizonSlots = scenario.Cost.HorizonSlots },
            ExternalController = plant.ExternalController,
            Requirements = [.. onStates, .. plant.Requirements],
            Faults = [.. scenario.Faults
                .Where(fault => member.IsCalled(fault.PlantName)).Select(fault => fault.Unaddressed)],
            Channel = scenario.Channel with
            {
                Downlink = own.Downlink,
                DownlinkTrace = own.DownlinkTrace,
                Uplink = own.Uplink,
                UplinkTrace = own.UplinkTrace,
                PathLossDb = new(
                    loss.Users, loss.Downlink + own.PathLossDb.Downlink, loss.Uplink + own.PathLossDb.Uplink),
                DopplerHz = new(
                    doppler.Users,
                    own.DrawsDownlink ? doppler.Downlink : 0,
                    own.DrawsUplink ? doppler.Uplink : 0),
            },
        };
    }
}

using System.Collections.Immutable;
using Jcc.Actors.Keys;
using static Jcc.Actors.Keys.ScenarioLimits;

namespace Jcc.Actors.Scenarios;

/// <summary>The list of plants. Each item has the keys of <c>plant</c>, and <see cref="NamedPlantKeys.All"/>.</summary>
/// <remarks>Each item has sizes of its own, so <see cref="FleetRules"/> checks it.</remarks>
internal sealed class PlantListType : KeyType<ImmutableArray<NamedPlant>>;

/// <summary>The keys that an item of <c>plants</c> has beyond those of <c>plant</c>.</summary>
internal static class NamedPlantKeys
{
    public static readonly Key Name = new Key<NamedPlant, string>(
        "name", new TextType(), "The name that faults and results use for this plant")
    {
        Limit = Limit.NameLength,
        DefaultInWords = "plant1, plant2 and so on",
        Get = plant => plant.Name,
        Set = (plant, name) => plant with { Name = name },
    };

    public static readonly Key Count =
        new Key<NamedPlant, long>("count", new WholeType(), "The number of copies, which are numbered after the name")
        {
            Limit = Limit.Between(0, MaxPlants),
            Get = plant => plant.Count,
            Set = (plant, count) => plant with { Count = count },
        };

    public static readonly Key Weight =
        new Key<NamedPlant, double>("weight", new RealType(), "The factor on its cost in the sum that is minimised")
        {
            Limit = Limit.Positive,
            Get = plant => plant.Weight,
            Set = (plant, weight) => plant with { Weight = weight },
        };

    private static readonly Key[] Controller =
    [
        new Key<NamedPlant, ExternalPeer?>(
            "external", new PeerType(defaultPort: 5182), "Another process that is this plant's controller")
        {
            Get = plant => plant.ExternalController,
            Set = (plant, peer) => plant with { ExternalController = peer },
        },
    ];

    public static readonly Key[] All =
    [
        Name,
        Count,
        Weight,
        new Key<NamedPlant, CostSettings>(
            "cost", new SectionType<CostSettings>(CostKeys.Weights), "The weights of its cost")
        {
            Get = plant => plant.Cost,
            Set = (plant, cost) => plant with { Cost = cost },
        },
        new Key<NamedPlant, ChannelSettings>(
            "channel",
            new SectionType<ChannelSettings>([ChannelKeys.Downlink, ChannelKeys.Uplink, ChannelKeys.PathLoss]),
            "Its own links, and its path loss on top of the scenario's")
        {
            Get = plant => plant.Channel,
            Set = (plant, channel) => plant with { Channel = channel },
        },
        new Key<NamedPlant, NamedPlant>(
            "controller", new SectionType<NamedPlant>(Controller), "What computes this plant's input")
        {
            Get = plant => plant,
            Set = (_, plant) => plant,
        },
        new Key<NamedPlant, ImmutableArray<Requirement>>(
            "requirements", new ListType<Requirement>(RequirementKeys.All, MaxRequirements), "The bounds to keep")
        {
            Get = plant => plant.Requirements,
            Set = (plant, requirements) => plant with { Requirements = requirements },
        },
    ];
}

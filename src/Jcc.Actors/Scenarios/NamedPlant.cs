using System.Collections.Immutable;

namespace Jcc.Actors.Scenarios;

/// <summary>One item of <see cref="Scenario.Plants"/>: a plant, or several copies of it.</summary>
public sealed record NamedPlant
{
    /// <summary>What faults and results call it. Without one, plants go by their places: plant1, plant2.</summary>
    public string? Name { get; init; }

    /// <summary>The number of copies. Several are numbered after the name, as in cart1 to cart4.</summary>
    public long Count { get; init; } = 1;

    /// <summary>The factor on each copy's cost in the sum that the design minimises.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>The plant and its radio.</summary>
    public PlantSettings Plant { get; init; } = new();

    /// <summary>The weights of its cost. The horizon is the scenario's.</summary>
    public CostSettings Cost { get; init; } = new();

    /// <summary>Its own downlink and uplink, if they are given, and its path loss on top of the scenario's.</summary>
    public ChannelSettings Channel { get; init; } = new();

    /// <summary>The process that turns each of its estimates into an input.</summary>
    public ExternalPeer? ExternalController { get; init; }

    /// <summary>The bounds that each copy must keep.</summary>
    public ImmutableArray<Requirement> Requirements { get; init; } = [];

    /// <summary>For one of several copies: the name that they share.</summary>
    internal string? Group { get; init; }
}

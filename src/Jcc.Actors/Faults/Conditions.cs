using System.Collections.Immutable;

namespace Jcc.Actors.Faults;

/// <summary>What the faults do to the packet that a link sends in one slot. The default is nothing.</summary>
/// <param name="ReportedFadeDb">The part of <paramref name="FadeDb"/> that the beamformer is told of.</param>
/// <param name="Jamming">Interference power added at each receive antenna.</param>
internal record struct LinkCondition(
    bool IsLost, double DelaySlots, double FadeDb, double ReportedFadeDb, double Jamming);

/// <summary>What the faults do to an actor in one slot. The default is nothing.</summary>
internal record struct ActorCondition(bool Crashes, bool IsDown, TimeSpan Stall);

/// <summary>What the faults do to one plant's links, actors and state in one slot.</summary>
internal struct PlantCondition
{
    public LinkCondition Downlink;
    public LinkCondition Uplink;
    public ActorCondition Plant;
    public ActorCondition Filter;
    public double[]? Push;
}

/// <summary>
/// All faults' effects on one slot, as data. The actors read this, and know nothing of kinds of fault.
/// </summary>
internal sealed class Conditions
{
    public static readonly Conditions Clear = new();

    private static readonly LinkCondition ClearLink;

    public ImmutableArray<LinkCondition> Links { private get; init; } = [];

    public ImmutableArray<ActorCondition> Actors { private get; init; } = [];

    /// <summary>One entry for each plant, or none if nothing acts on any.</summary>
    public ImmutableArray<PlantCondition> Plants { private get; init; } = [];

    /// <summary>The power of a channel report's error, over that of the channel.</summary>
    public double CsiError { get; init; }

    /// <summary>Whether the slot was missed and is only being made up for.</summary>
    public bool IsDropped { get; init; }

    /// <summary>Whether any actor crashes in this slot.</summary>
    public bool HasCrash { get; init; }

    /// <summary>Whether every link is dead, for packets under way too.</summary>
    public bool IsAirDead => IsDropped || (!Actors.IsEmpty && Actors[ActorName.Channel.Index].IsDown);

    /// <summary>Whether a link fails in this slot: in the air, or because the actor at either end is down.</summary>
    public bool Loses(Link link) =>
        this != Clear && (this[link].IsLost || IsAirDead || this[link.Sender].IsDown || this[link.Receiver].IsDown);

    public ref readonly LinkCondition this[Link link] => ref Links.IsEmpty ? ref ClearLink : ref Find(link);

    public ActorCondition this[ActorName actor] => Actors.IsEmpty ? default : Find(actor);

    /// <summary>What is added to a plant's state; empty for nothing.</summary>
    public ReadOnlySpan<double> PushOn(int plant) => Plants.IsEmpty ? [] : Plants.ItemRef(plant).Push;

    private ref readonly LinkCondition Find(Link link)
    {
        if (!link.BelongsToPlant)
        {
            return ref Links.ItemRef(link.Index);
        }

        ref readonly var plant = ref Plants.ItemRef(link.PlantIndex);
        return ref link.Index == Link.Downlink.Index ? ref plant.Downlink : ref plant.Uplink;
    }

    private ActorCondition Find(ActorName actor)
    {
        if (!actor.BelongsToPlant)
        {
            return Actors[actor.Index];
        }

        ref readonly var plant = ref Plants.ItemRef(actor.PlantIndex);
        return actor.Index == ActorName.Plant.Index ? plant.Plant : plant.Filter;
    }
}

using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Faults;

/// <summary>Collects the faults' effects on one slot. They add up.</summary>
internal sealed class ConditionsBuilder(int links, int actors, int plants)
{
    private readonly LinkCondition[] linkConditions = new LinkCondition[links];
    private readonly ActorCondition[] actorConditions = new ActorCondition[actors];
    private readonly PlantCondition[] plantConditions = new PlantCondition[plants];
    private double csiError;

    public ref LinkCondition Change(Link link)
    {
        if (!link.IsPlants)
        {
            return ref linkConditions[link.Index];
        }

        ref var plant = ref plantConditions[link.PlantIndex];
        return ref link.Index == Link.Downlink.Index ? ref plant.Downlink : ref plant.Uplink;
    }

    public ref ActorCondition Change(ActorName actor)
    {
        if (!actor.IsPlants)
        {
            return ref actorConditions[actor.Index];
        }

        ref var plant = ref plantConditions[actor.PlantIndex];
        return ref actor.Index == ActorName.Plant.Index ? ref plant.Plant : ref plant.Filter;
    }

    public void AddCsiError(double share) => csiError += share;

    public void AddPush(int plant, ReadOnlySpan<double> change) =>
        Kernels.AddScaled(plantConditions[plant].Push ??= new double[change.Length], 1, change);

    /// <param name="takesTime">False leaves out the stalls, for a slot whose wall time is already spent.</param>
    public Conditions Build(bool isDropped, bool takesTime)
    {
        for (var i = 0; !takesTime && i < actorConditions.Length; i++)
        {
            actorConditions[i].Stall = TimeSpan.Zero;
        }

        for (var i = 0; !takesTime && i < plantConditions.Length; i++)
        {
            plantConditions[i].Plant.Stall = TimeSpan.Zero;
            plantConditions[i].Filter.Stall = TimeSpan.Zero;
        }

        return new()
        {
            Links = linkConditions.Freeze(),
            Actors = actorConditions.Freeze(),
            CsiError = csiError,
            Plants = plantConditions.Freeze(),
            IsDropped = isDropped,
            HasCrash = Array.Exists(actorConditions, actor => actor.Crashes)
                || Array.Exists(plantConditions, plant => plant.Plant.Crashes || plant.Filter.Crashes),
        };
    }
}

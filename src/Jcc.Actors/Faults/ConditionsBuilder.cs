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
        if (!link.BelongsToPlant)
        {
            return ref linkConditions[link.Index];
        }

        ref var plant = ref plantConditions[link.PlantIndex];
        return ref link.Index == Link.Downlink.Index ? ref plant.Downlink : ref plant.Uplink;
    }

    public ref ActorCondition Change(ActorName actor)
    {
        if (!actor.BelongsToPlant)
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
        if (!takesTime)
        {
            ClearStalls();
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

    private void ClearStalls()
    {
        foreach (ref var actor in actorConditions.AsSpan())
        {
            actor.Stall = TimeSpan.Zero;
        }

        foreach (ref var plant in plantConditions.AsSpan())
        {
            plant.Plant.Stall = TimeSpan.Zero;
            plant.Filter.Stall = TimeSpan.Zero;
        }
    }
}

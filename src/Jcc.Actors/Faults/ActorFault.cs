using Jcc.Actors.Keys;

namespace Jcc.Actors.Faults;

/// <summary>A fault in an actor.</summary>
public abstract record ActorFault : Fault
{
    private protected static readonly Key ActorKey =
        new Key<ActorFault, ActorName>("actor", new ActorType(), "The actor that it acts on")
        {
            IsRequired = true,
            Label = "Actor",
            Example = "kalman",
            Get = fault => fault.Actor,
            Set = (fault, actor) => fault with { Actor = actor },
        };

    private protected ActorFault(ActorName actor) => Actor = actor;

    /// <summary>The actor that it acts on.</summary>
    public ActorName Actor { get; init; }

    internal override bool InvolvesBeamformer => Actor == ActorName.Beamformer;

    internal override bool ReachesPlant => !Actor.IsUser;

    internal override string? PlantName => Actor.PlantName;

    internal override string PlantKey => ActorKey.Name;

    internal override Fault Unaddressed => PlantName is null ? this : this with { Actor = Actor.Unaddressed };

    internal sealed override FaultEffect Start(FaultSetup setup) =>
        (Actor.BelongsToPlant ? setup.Plants.Select(Actor.At) : [Actor])
            .Select(StartOn)
            .Aggregate((all, next) => all + next);

    /// <summary>The effect on one single actor.</summary>
    private protected abstract FaultEffect StartOn(ActorName actor);
}

using Jcc.Actors.Keys;

namespace Jcc.Actors.Faults;

/// <summary>
/// Makes an actor throw as the window opens. Its supervisor restarts it, and it says nothing until the window ends.
/// </summary>
/// <remarks>The window is the downtime. With a length of 0 the actor is back at once, and nothing is lost.</remarks>
public sealed record CrashFault : ActorFault
{
    internal static readonly FaultKind Declaration = new(
        new CrashFault(default(ActorName)), "Crashes an actor, and keeps it down until the fault ends", [ActorKey])
    {
        LengthKey = new("downtime", new SlotsOrWordType("forever"), "How long the actor stays down"),
        LastsOneSlotByDefault = true,
        ExampleLength = "1 slot",
    };

    /// <param name="actor">The actor to crash.</param>
    public CrashFault(ActorName actor)
        : base(actor)
    {
    }

    /// <inheritdoc/>
    public override string Kind => "crash";

    internal override long EndSlot => long.Max(base.EndSlot, FromSlot + 1);

    internal override ModelledFault? InModel => DurationSlots == 0 ? ModelledFault.Harmless : null;

    private protected override FaultEffect StartOn(ActorName actor) => (slot, conditions) =>
    {
        var isDown = DurationSlots != 0;
        ref var condition = ref conditions.Change(actor);
        condition.Crashes |= slot == FromSlot;
        condition.IsDown |= isDown;
    };
}

using Akka.Actor;
using Jcc.Actors.Faults;
using Jcc.Actors.Messages;
using Jcc.Actors.Timing;

namespace Jcc.Actors.Cells;

/// <summary>What every actor of a run is given.</summary>
/// <param name="Addresses">Lazy because the actors form a ring: it has a value once all of them exist.</param>
/// <param name="StopAsked">Ends once the run should stop.</param>
internal sealed record ActorSetup(Lazy<ActorAddresses> Addresses, IClock Clock, Task? StopAsked = null);

/// <summary>What a crash fault throws. It keeps the message in hand, which a restart would lose.</summary>
internal sealed class InjectedCrashException(ActorName actor, SlotMessage inHand)
    : Exception($"A fault crashed {actor}.")
{
    public ActorName Actor => actor;

    public SlotMessage InHand => inHand;
}

/// <summary>What the loop's actors share: crashing and stalling.</summary>
/// <remarks>
/// Each actor is a thin shell round a plain class that holds its state, and that class outlives a restart. A crash
/// strikes at the actor's first message of a slot, before anything has changed, so the new actor finds the state of
/// the last boundary. While it is down, it answers the slot's messages with "nothing".
/// </remarks>
internal abstract class CellActor(ActorName name, ActorSetup setup) : LoopActor
{
    // A long stall looks this often whether the run should stop.
    private static readonly TimeSpan LongestHold = TimeSpan.FromMilliseconds(200);

    private long lastFaultedSlot = -1;
    private long lastCrashedSlot = -1;

    protected ActorAddresses Addresses => field ??= setup.Addresses.Value;

    protected IClock Clock => setup.Clock;

    /// <summary>Nobody replies to a sender, and naming none spares a look-up for every message.</summary>
    protected static void Send(IActorRef target, SlotMessage message) => target.Tell(message, ActorRefs.NoSender);

    protected bool IsDown(SlotContext context) => context.Conditions[name].IsDown;

    protected abstract void Handle(object message);

    protected virtual void Stall(TimeSpan time)
    {
        for (var left = time; left > TimeSpan.Zero && setup.StopAsked?.IsCompleted != true; left -= LongestHold)
        {
            Clock.Hold(left < LongestHold ? left : LongestHold);
        }
    }

    protected sealed override void OnReceive(object message)
    {
        if (message is not SlotMessage { Context: var context } inHand)
        {
            Handle(message);
            return;
        }

        using var span = context.Trace?.StartStep(name, message);
        if (context.Conditions != Conditions.Clear && context.Slot != lastFaultedSlot)
        {
            ApplyFaults(inHand);
        }

        Handle(message);
    }

    protected sealed override void PostRestart(Exception reason)
    {
        var inHand = ((InjectedCrashException)reason).InHand;
        lastCrashedSlot = inHand.Context.Slot;
        Send(Self, inHand);
    }

    private void ApplyFaults(SlotMessage firstOfSlot)
    {
        var (slot, conditions) = firstOfSlot.Context;
        var condition = conditions[name];
        if (condition.Crashes && slot != lastCrashedSlot)
        {
            throw new InjectedCrashException(name, firstOfSlot);
        }

        lastFaultedSlot = slot;
        if (condition.Stall > TimeSpan.Zero)
        {
            Stall(condition.Stall);
        }
    }
}

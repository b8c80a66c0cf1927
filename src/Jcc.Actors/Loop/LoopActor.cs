using Akka.Actor;

namespace Jcc.Actors.Loop;

/// <summary>What the loop's actors share. Each is a thin shell round a plain class that holds its state.</summary>
/// <param name="peers">Lazy because the actors form a ring: it has a value once all of them exist.</param>
internal abstract class LoopActor(Lazy<Peers> peers) : UntypedActor
{
    protected Peers Peers => peers.Value;

    /// <summary>Nobody replies to a sender, and naming none spares a look-up for every message.</summary>
    protected static void Send(IActorRef target, SlotMessage message) => target.Tell(message, ActorRefs.NoSender);

    protected abstract void Handle(object message);

    protected sealed override void OnReceive(object message) => Handle(message);
}

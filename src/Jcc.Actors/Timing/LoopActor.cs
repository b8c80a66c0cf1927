using System.Runtime.ExceptionServices;
using Akka.Actor;
using Akka.Actor.Internal;

namespace Jcc.Actors.Timing;

/// <summary>An actor that its <see cref="LoopThread"/> can call directly with a slot's message.</summary>
/// <remarks>
/// Akka tests each message for timers, time-outs and its own commands, which takes a tenth of a small slot. A
/// <see cref="LoopMessage"/> is none of these. A failure still goes to Akka, and so to the actor's supervisor.
/// </remarks>
internal abstract class LoopActor : UntypedActor
{
    private readonly ActorCell cell = (ActorCell)Context;

    protected LoopActor()
    {
        if (cell.Mailbox?.MessageQueue is LoopMailbox.Messages mailbox)
        {
            mailbox.Actor = this;
        }
    }

    public void Take(LoopMessage message)
    {
        if (cell.IsTerminated)
        {
            return;
        }

        InternalCurrentActorCellKeeper.Current = cell;
        try
        {
            OnReceive(message);
        }
        catch (Exception failure)
        {
            cell.Invoke(new(ExceptionDispatchInfo.Capture(failure), ActorRefs.NoSender));
        }

        InternalCurrentActorCellKeeper.Current = null;
    }

    protected sealed override bool AroundReceive(Receive receive, object message)
    {
        (message as ExceptionDispatchInfo)?.Throw();
        return base.AroundReceive(receive, message);
    }
}

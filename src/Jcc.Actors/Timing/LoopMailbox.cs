using System.Collections.Concurrent;
using Akka.Actor;
using Akka.Configuration;
using Akka.Dispatch;
using Akka.Dispatch.MessageQueues;

namespace Jcc.Actors.Timing;

/// <summary>A mailbox for the actors of one <see cref="LoopThread"/>. Their own messages need no lock.</summary>
/// <remarks>
/// The rule that makes it safe: only that thread puts messages into the plain queue, and only that thread takes any
/// out. Every other thread, that of another emulator too, uses the concurrent queue.
/// </remarks>
internal sealed class LoopMailbox(Settings settings, Config config)
    : MailboxType(settings, config), IProducesMessageQueue<LoopMailbox.Messages>
{
    public const string Id = "jcc-mailbox";

    public override IMessageQueue Create(IActorRef owner, ActorSystem system) =>
        new Messages(LoopDispatcher.ThreadOf(system));

    /// <remarks>An actor sends from one thread only, so each sender's order is kept.</remarks>
    internal sealed class Messages(LoopThread thread) : IMessageQueue, IUnboundedMessageQueueSemantics
    {
        private readonly Queue<Envelope> own = new();
        private readonly ConcurrentQueue<Envelope> outside = new();
        private int outsideCount;

        /// <summary>The actor that reads this mailbox; a restart makes a new one.</summary>
        public LoopActor? Actor { get; set; }

        public bool HasMessages => Count > 0;

        public int Count => own.Count + Volatile.Read(ref outsideCount);

        public void Enqueue(IActorRef receiver, Envelope envelope)
        {
            if (thread.IsCurrent)
            {
                own.Enqueue(envelope);
            }
            else
            {
                outside.Enqueue(envelope);
                Interlocked.Increment(ref outsideCount);
            }
        }

        public bool TryDequeue(out Envelope envelope)
        {
            if (Volatile.Read(ref outsideCount) == 0)
            {
                return own.TryDequeue(out envelope);
            }

            Interlocked.Decrement(ref outsideCount);
            return outside.TryDequeue(out envelope);
        }

        // Nobody listens to dead letters, and this may be called from any thread.
        public void CleanUp(IActorRef owner, IMessageQueue deadletters)
        {
        }
    }
}

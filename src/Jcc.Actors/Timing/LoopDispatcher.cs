using Akka.Actor;
using Akka.Dispatch;

namespace Jcc.Actors.Timing;

/// <summary>An Akka dispatcher whose executor is a <see cref="LoopThread"/>.</summary>
internal sealed class LoopDispatcher : MessageDispatcherConfigurator
{
    public const string Id = "jcc-loop";

    private const int MessagesPerTurn = 64;

    private static readonly TimeSpan ShutdownDelay = TimeSpan.FromSeconds(1);

    private readonly Dispatcher dispatcher;
    private readonly LoopThread thread;

    private LoopDispatcher(ActorSystem system, LoopThread thread)
        : base(system.Dispatchers.DefaultDispatcherConfig, system.Dispatchers.Prerequisites)
    {
        this.thread = thread;
        dispatcher = new DirectDispatcher(this, thread);
    }

    public static LoopThread ThreadOf(ActorSystem system) =>
        ((LoopDispatcher)system.Dispatchers.Lookup(Id).Configurator).thread;

    public static void Register(ActorSystem system, LoopThread thread) =>
        system.Dispatchers.RegisterConfigurator(Id, new LoopDispatcher(system, thread));

    public override MessageDispatcher Dispatcher() => dispatcher;

    /// <summary>Queues a message on the thread itself where it can, which spares a mailbox's atomic steps.</summary>
    private sealed class DirectDispatcher(LoopDispatcher owner, LoopThread thread)
        : Dispatcher(owner, LoopDispatcher.Id, MessagesPerTurn, null, new ExecutorFactory(thread), ShutdownDelay)
    {
        public override void Dispatch(ActorCell cell, Envelope envelope)
        {
            if (envelope.Message is LoopMessage { MayMeetRestart: false } message
                && cell.Mailbox?.MessageQueue is LoopMailbox.Messages mailbox
                && thread.IsCurrent)
            {
                thread.Deliver(mailbox, message);
            }
            else
            {
                base.Dispatch(cell, envelope);
            }
        }
    }

    private sealed class ExecutorFactory(LoopThread thread) : ExecutorServiceFactory
    {
        public override ExecutorService Produce(string id) => new Executor(id, thread);
    }

    private sealed class Executor(string id, LoopThread thread) : ExecutorService(id)
    {
        public override void Execute(IRunnable run) => thread.Execute(run);

        // Akka shuts an executor down whenever it has no actors, but the thread lives as long as its emulator.
        public override void Shutdown()
        {
        }
    }
}

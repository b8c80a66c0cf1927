using System.Collections.Concurrent;
using System.Diagnostics;
using Akka.Actor;
using Akka.Dispatch;

namespace Jcc.Actors.Timing;

/// <summary>The thread that runs the actors' mailboxes, and between slots waits for the next deadline.</summary>
/// <remarks>
/// Akka's scheduler ticks every 10 ms at best, and waking another thread takes tens of microseconds. Here the thread
/// that sees the deadline pass also runs the slot. It sleeps while the deadline is far, and spins only at the end.
/// </remarks>
internal sealed class LoopThread : IClock, IDisposable
{
    private const long NanosecondsPerMillisecond = 1_000_000;

    private static readonly double NanosecondsPerTick = 1e9 / Stopwatch.Frequency;

    [ThreadStatic]
    private static LoopThread? current;

    private readonly long origin = Stopwatch.GetTimestamp();
    private readonly Queue<Queued> ownWork = new();
    private readonly ConcurrentQueue<IRunnable> outsideWork = new();
    private readonly PriorityQueue<(IActorRef Target, object Message), long> alarms = new();
    private readonly ManualResetEventSlim wake = new(initialState: false, spinCount: 0);
    private readonly IdleGarbageCollector collector = new();
    private volatile bool isDisposed;
    private bool hasPriority;

    public LoopThread() => new Thread(Loop) { IsBackground = true, Name = "jcc-loop" }.Start();

    /// <summary>Whether the caller is on this thread.</summary>
    public bool IsCurrent => current == this;

    public long Now => (long)((Stopwatch.GetTimestamp() - origin) * NanosecondsPerTick);

    public void TellAt(long due, IActorRef target, object message)
    {
        // Only a run that keeps time sets alarms, and only such a run should go before other work.
        if (!hasPriority)
        {
            hasPriority = true;
            ThreadPriorities.RaiseOwn();
        }

        alarms.Enqueue((target, message), due);
    }

    public void Hold(TimeSpan time)
    {
        var end = Now + (long)time.TotalNanoseconds;
        for (var left = end - Now; left > 0 && !isDisposed; left = end - Now)
        {
            if (left > FineSleep.CoarseSleepError + NanosecondsPerMillisecond)
            {
                Thread.Sleep(1);
            }
            else
            {
                FineSleep.WellShortOf(left);
            }
        }
    }

    public void Execute(IRunnable work)
    {
        if (IsCurrent)
        {
            ownWork.Enqueue(new(work));
        }
        else
        {
            outsideWork.Enqueue(work);
            wake.Set();
        }
    }

    /// <summary>Hands a message to an actor, after all the work that waits. Only this thread may call it.</summary>
    public void Deliver(LoopMailbox.Messages receiver, LoopMessage message) => ownWork.Enqueue(new(receiver, message));

    public void Dispose()
    {
        isDisposed = true;
        wake.Set();
    }

    private void Loop()
    {
        current = this;
        while (!isDisposed)
        {
            Turn();
        }
    }

    private void Turn()
    {
        // An unpaced run never runs out of work, so the outside is heard between batches.
        for (var i = 0; i < 64 && ownWork.TryDequeue(out var next); i++)
        {
            next.Run();
        }

        if (wake.IsSet)
        {
            wake.Reset();
            while (outsideWork.TryDequeue(out var work))
            {
                ownWork.Enqueue(new(work));
            }
        }
        else if (alarms.TryPeek(out var alarm, out var due) && due <= Now)
        {
            alarms.Dequeue();
            alarm.Target.Tell(alarm.Message, ActorRefs.NoSender);
        }
        else if (ownWork.Count == 0 && !isDisposed)
        {
            if (alarms.Count == 0)
            {
                Idle(long.MaxValue);
            }
            else if (!collector.CollectIfDue(due - Now))
            {
                Idle(due - Now);
            }
        }
    }

    private void Idle(long nanosecondsLeft)
    {
        var milliseconds = (nanosecondsLeft - FineSleep.CoarseSleepError) / NanosecondsPerMillisecond;
        if (milliseconds > 0)
        {
            wake.Wait((int)long.Min(milliseconds, int.MaxValue));
        }
        else
        {
            FineSleep.WellShortOf(nanosecondsLeft);
        }
    }

    /// <param name="Target">Work to run, or the mailbox of the actor that gets the message.</param>
    private readonly record struct Queued(object Target, LoopMessage? Message = null)
    {
        public void Run()
        {
            if (Message is null)
            {
                ((IRunnable)Target).Run();
            }
            else
            {
                ((LoopMailbox.Messages)Target).Actor!.Take(Message);
            }
        }
    }
}

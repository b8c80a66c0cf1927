using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Akka.Actor;
using Jcc.Actors.Commands;
using Jcc.Actors.Events;

namespace Jcc.Actors.Runs;

/// <summary>A command that waits for a slot boundary. It is answered once it has taken effect.</summary>
internal sealed record WaitingCommand(LiveCommand Command, TaskCompletionSource<CommandResult> Answer);

/// <summary>To the supervisor: its inbox has a new command.</summary>
internal sealed record CommandQueued;

/// <summary>To the supervisor: a stop has waited too long for the slot's end, so the run ends without it.</summary>
internal sealed record SlotAbandoned;

/// <summary>To the supervisor: asks for the figures so far.</summary>
internal sealed record StatusRequested(TaskCompletionSource<RunSummary> Answer);

/// <summary>The way from any thread to a run's supervisor, and the way back for its summary.</summary>
/// <remarks>
/// Commands wait here and not in the supervisor's mailbox. So one that an observer gives between two slots takes effect
/// before the next, and one that is given before the supervisor exists takes effect before the first.
/// </remarks>
internal sealed class RunInbox
{
    private const TaskCreationOptions OffTheLoop = TaskCreationOptions.RunContinuationsAsynchronously;

    [ThreadStatic]
    private static RunInbox? callingBack;

    private readonly ConcurrentQueue<WaitingCommand> fromOutside = new();

    // These do not wait behind steps that were asked for earlier. Only the loop's thread uses this queue.
    private readonly Queue<WaitingCommand> fromCallbacks = new();
    private readonly TaskCompletionSource stopAsked = new(OffTheLoop);
    private readonly TaskCompletionSource attached = new(OffTheLoop);
    private volatile IActorRef? supervisor;
    private long playedSlots;

    /// <summary>Is set when the last slot has ended.</summary>
    public TaskCompletionSource<RunSummary> Outcome { get; } = new(OffTheLoop);

    /// <summary>For what comes before the first slot, and has no boundary to stop at.</summary>
    public Task StopAsked => stopAsked.Task;

    /// <summary>Ends when the run has been prepared, and has a supervisor.</summary>
    public Task Attached => attached.Task;

    /// <summary>A count for any thread, which costs the loop less than a status does.</summary>
    public long PlayedSlots => Volatile.Read(ref playedSlots);

    public void CountSlot() => Volatile.Write(ref playedSlots, playedSlots + 1);

    public void Attach(IActorRef started)
    {
        supervisor = started;
        attached.TrySetResult();
        started.Tell(new CommandQueued(), ActorRefs.NoSender);
    }

    /// <summary>Runs a user's callback on the loop's thread, so that its commands go first.</summary>
    public void CallBack(Action callback)
    {
        callingBack = this;
        try
        {
            callback();
        }
        finally
        {
            callingBack = null;
        }
    }

    public bool TryTake([NotNullWhen(true)] out WaitingCommand? waiting) =>
        fromCallbacks.TryDequeue(out waiting) || fromOutside.TryDequeue(out waiting);

    /// <summary>Ends the run without a summary, unless it has one.</summary>
    public void Cancel()
    {
        if (!Outcome.Task.IsCompleted)
        {
            Outcome.TrySetException(new OperationCanceledException("The emulator was shut down."));
            stopAsked.TrySetResult();
        }
    }

    public void Stop() => _ = SendAsync(new ChangePlayback(PlaybackAction.Stop));

    public void AbandonSlot() => supervisor?.Tell(new SlotAbandoned(), ActorRefs.NoSender);

    /// <param name="command">A fault in it must have been checked against the scenario.</param>
    public async Task<CommandResult> SendAsync(LiveCommand command)
    {
        var endsRun = command is ChangePlayback { Action: PlaybackAction.Stop } && !Outcome.Task.IsCompleted;
        if (endsRun)
        {
            stopAsked.TrySetResult();
        }

        var answer = new TaskCompletionSource<CommandResult>(OffTheLoop);
        if (!Outcome.Task.IsCompleted)
        {
            if (callingBack == this)
            {
                fromCallbacks.Enqueue(new(command, answer));
            }
            else
            {
                fromOutside.Enqueue(new(command, answer));
            }

            supervisor?.Tell(new CommandQueued(), ActorRefs.NoSender);
        }

        await Task.WhenAny(answer.Task, Outcome.Task);
        if (answer.Task.IsCompleted)
        {
            return await answer.Task;
        }

        // A stop before the first slot ends the run without reaching its supervisor.
        return endsRun ? CommandResult.Done : CommandResult.Refused(RefusalKind.Ended, "the run has ended");
    }

    /// <returns>Null while the run is still being prepared.</returns>
    public async Task<RunSummary?> StatusAsync()
    {
        var started = supervisor;
        if (started is null && !Outcome.Task.IsCompleted)
        {
            return null;
        }

        var answer = new TaskCompletionSource<RunSummary>(OffTheLoop);
        started?.Tell(new StatusRequested(answer), ActorRefs.NoSender);
        return await await Task.WhenAny(Outcome.Task, answer.Task);
    }
}

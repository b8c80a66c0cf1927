using Akka.Actor;
using Jcc.Actors.Cells;
using Jcc.Actors.Commands;
using Jcc.Actors.Events;
using Jcc.Actors.External;
using Jcc.Actors.Faults;
using Jcc.Actors.Messages;
using Jcc.Actors.Timing;

namespace Jcc.Actors.Runs;

/// <summary>The parent of one run's actors: starts each slot when it is due, and waits until all finish it.</summary>
internal sealed class SupervisorActor : LoopActor
{
    private readonly RunCoordinator coordinator;
    private readonly IClock clock;
    private readonly RunInbox inbox;
    private readonly ActorAddresses addresses;
    private readonly SlotOutcome outcome;
    private TaskCompletionSource<CommandResult>? stepAnswer;
    private Phase phase = Phase.InSlot;
    private int missingFirstEstimates;

    // The due time of the one tick that is on its way.
    private long? alarm;

    public SupervisorActor(RunPlan plan, IClock clock, RunInbox inbox)
    {
        this.clock = clock;
        this.inbox = inbox;
        coordinator = new RunCoordinator(plan, clock);
        addresses = plan.BuildCell(clock).Spawn(Context, clock, inbox.StopAsked);
        outcome = new SlotOutcome(addresses.Loops.Length, addresses.Users.Length);
        missingFirstEstimates = addresses.Loops.Length;
        foreach (var (plant, _) in addresses.Loops)
        {
            plant.Tell(new SlotStarted(new(SlotContext.BeforeFirstSlot, Conditions.Clear)));
        }
    }

    private enum Phase
    {
        InSlot,
        BetweenSlots,
        Ended,
    }

    private RunState State => coordinator.State;

    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(failure =>
    {
        if (failure is InjectedCrashException crash)
        {
            coordinator.NoteRestart(crash.Actor);
            return Directive.Restart;
        }

        // A real failure would only come again, and may have left a change half made.
        if (failure is PeerSilentException)
        {
            State.End(RunStatus.Failed, failure.Message);
            Finish();
        }
        else
        {
            Fail(failure);
        }

        return Directive.Stop;
    });

    protected override void PreRestart(Exception reason, object message) => Fail(reason);

    protected override void PostStop() => inbox.Cancel();

    protected override void OnReceive(object message)
    {
        switch (message)
        {
            case SlotMessage part when phase == Phase.InSlot:
                Collect(part);
                break;
            case Tick:
                Ring();
                break;
            case CommandQueued when phase == Phase.BetweenSlots:
                GoOn();
                break;
            case SlotAbandoned when phase == Phase.InSlot && missingFirstEstimates == 0:
                coordinator.Execute(new ChangePlayback(PlaybackAction.Stop));
                stepAnswer?.TrySetResult(CommandResult.Done);
                Finish();
                break;
            case StatusRequested request:
                request.Answer.TrySetResult(coordinator.Summary());
                break;
        }
    }

    private void Collect(SlotMessage part)
    {
        var isBeforeFirstSlot = part.Context.Slot == SlotContext.BeforeFirstSlot;
        var isComplete = isBeforeFirstSlot ? --missingFirstEstimates == 0 : outcome.Add(part);
        if (!isComplete)
        {
            return;
        }

        if (isBeforeFirstSlot)
        {
            coordinator.Start();
        }
        else
        {
            coordinator.EndSlot(outcome);
            inbox.CountSlot();
        }

        phase = Phase.BetweenSlots;
        stepAnswer?.TrySetResult(CommandResult.Done);
        stepAnswer = null;
        GoOn();
    }

    /// <summary>Between two slots: carries out the waiting commands, and then does what is next.</summary>
    private void GoOn()
    {
        while (!State.HasEnded && !State.IsStepping && inbox.TryTake(out var waiting))
        {
            var result = coordinator.Execute(waiting.Command);
            if (State.IsStepping)
            {
                stepAnswer = waiting.Answer;
            }
            else
            {
                waiting.Answer.TrySetResult(result);
            }
        }

        if (State.HasEnded)
        {
            Finish();
        }
        else if (State.IsStepping || (!State.IsPaused && coordinator.NextDue() is null))
        {
            BeginSlot();
        }
        else if (!State.IsPaused && alarm is null)
        {
            alarm = coordinator.NextDue();
            clock.TellAt(alarm!.Value, Self, Tick.Instance);
        }
    }

    // An alarm that was set before a pause rings too early, and is then set again.
    private void Ring()
    {
        var isDue = !State.IsPaused && alarm == coordinator.NextDue();
        alarm = null;
        if (phase == Phase.BetweenSlots && isDue)
        {
            BeginSlot();
        }
        else if (phase == Phase.BetweenSlots)
        {
            GoOn();
        }
    }

    private void BeginSlot()
    {
        if (coordinator.BeginSlot() is not { } context)
        {
            Finish();
            return;
        }

        phase = Phase.InSlot;
        var started = new SlotStarted(context);
        addresses.BaseStation.Tell(started, ActorRefs.NoSender);
        if (context.SoundsChannel)
        {
            addresses.Channel.Tell(started, ActorRefs.NoSender);
        }
    }

    private void Finish()
    {
        phase = Phase.Ended;
        inbox.Outcome.TrySetResult(coordinator.Summary());
        Context.Stop(Self);
    }

    private void Fail(Exception failure)
    {
        phase = Phase.Ended;
        inbox.Outcome.TrySetException(failure);
        Context.Stop(Self);
    }

    /// <summary>From the clock: the next slot is due.</summary>
    private sealed record Tick
    {
        public static readonly Tick Instance = new();
    }
}

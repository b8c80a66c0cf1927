using Akka.Actor;
using Jcc.Actors.Designs;
using Jcc.Actors.Faults;
using Jcc.Actors.Messages;

namespace Jcc.Actors.Cells;

/// <summary>
/// Designs again for each new channel, and tells the base station in every slot whether a design takes effect.
/// </summary>
internal sealed class BeamformerActor(DesignSchedule schedule, ActorSetup setup)
    : CellActor(ActorName.Beamformer, setup)
{
    // The slot that has not been answered yet.
    private SlotContext? open;

    protected override void Stall(TimeSpan time) => base.Stall(schedule.ChannelChanges ? TimeSpan.Zero : time);

    protected override void Handle(object message)
    {
        switch (message)
        {
            case ChannelReported { Context: var context } when IsDown(context):
                Answer(new(context, null));
                break;
            case ChannelReported { Context: var context, Reports: var reports }:
                schedule.Offer(reports);
                schedule.Follow(context.ChangedSettings);
                StartIfFree(context);
                Decide(context);
                break;
            case DesignFinished when open is not null && schedule.IsFinished:
                Deliver(open);
                break;
            case TimeIsUp { Slot: var slot } when open?.Slot == slot:
                DeliverOrKeep(open);
                break;
        }
    }

    private void Decide(SlotContext context)
    {
        if (!schedule.IsDue(context.Slot))
        {
            Answer(new(context, null));
        }
        else if (context.KeepsDesign)
        {
            Keep(context);
        }
        else if (schedule.IsFinished || (schedule.WasPassedOver && context.IsPaced))
        {
            DeliverOrKeep(context);
        }
        else
        {
            open = context;
            if (schedule.KeepsOldDesign && context.IsPaced)
            {
                Clock.TellAt(context.LastMoment(Clock.Now), Self, new TimeIsUp(context.Slot));
            }
        }
    }

    private void DeliverOrKeep(SlotContext context)
    {
        if (schedule.IsFinished)
        {
            Deliver(context);
        }
        else
        {
            Keep(context);
        }
    }

    private void Deliver(SlotContext context)
    {
        var isLate = !schedule.WasPassedOver && schedule.FinishedAt > context.Deadline;
        Answer(new(context, schedule.Take(), isLate));
        if (schedule.HasLatency)
        {
            StartIfFree(context);
        }
    }

    private void Keep(SlotContext context)
    {
        Answer(new(context, null, IsLate: !schedule.WasPassedOver, IsKept: true));
        schedule.WasPassedOver = true;
    }

    private void StartIfFree(SlotContext context)
    {
        var self = Self;
        var stall = schedule.ChannelChanges ? context.Conditions[ActorName.Beamformer].Stall : TimeSpan.Zero;
        schedule.StartIfFree(context.Slot, context.IsPaced, stall)?.ContinueWith(
            _ => self.Tell(new DesignFinished(), ActorRefs.NoSender),
            CancellationToken.None,
            TaskContinuationOptions.ExecuteSynchronously,
            TaskScheduler.Default);
    }

    private void Answer(DesignDecided decision)
    {
        open = null;
        Send(Addresses.BaseStation, decision);
    }

    private sealed record DesignFinished;

    private sealed record TimeIsUp(long Slot);
}

using Jcc.Actors.Faults;
using Jcc.Actors.Loop;
using Jcc.Actors.Measurement;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Timing;

namespace Jcc.Actors.Runs;

/// <summary>The supervisor's work at each slot boundary: what the next slot is, what the last one measured, when to end.</summary>
internal sealed class Conductor
{
    private readonly RunPlan plan;
    private readonly Scenario scenario;
    private readonly Pacer pacer;
    private readonly Ledger ledger;
    private readonly FaultSchedule faults;
    private readonly DivergenceWatch divergence;
    private readonly ReplayCursor? replay;
    private readonly bool channelChanges;
    private readonly long length;
    private RunStatus status = RunStatus.Running;
    private string? reason;
    private long slot, restarts;

    public Conductor(RunPlan plan, IClock clock)
    {
        (this.plan, scenario, channelChanges) = (plan, plan.Scenario, plan.Scenario.Channel.Changes);
        length = scenario.Length ?? long.MaxValue;
        pacer = new(clock, scenario.SlotPeriod, plan.Options.Speed);
        (ledger, divergence, faults) = (new(plan), new(plan), new(scenario, Announce));
        replay = plan.Options.Replay is { } recording ? new(recording) : null;
    }

    public bool HasEnded => status != RunStatus.Running;

    public void Start()
    {
        Announce(new DesignApplied(0, plan.FirstDesign, IsLate: false));
        pacer.Start();
    }

    /// <summary>When the next slot is due on the clock; null if the run is unpaced.</summary>
    public long? NextDue() => pacer.IsPaced ? pacer.Due(slot) : null;

    /// <returns>Null once every slot has been played.</returns>
    public SlotContext? BeginSlot()
    {
        if (slot >= length || slot >= plan.Options.Replay?.Slots)
        {
            End(slot >= length ? RunStatus.Completed : RunStatus.Stopped);
            return null;
        }

        var isDropped = pacer.Begin(slot) && scenario.Realtime.OnOverrun == OverrunPolicy.Drop;
        var keepsDesign = false;
        while (replay?.Take(slot) is { } input)
        {
            isDropped |= input is SlotDropped;
            keepsDesign |= input is DesignKept;
        }

        if (isDropped)
        {
            Announce(new SlotDropped(slot));
        }

        return new(slot, faults.At(slot, isDropped, takesTime: replay is null))
        {
            SoundsChannel = channelChanges || faults.InvolvesBeamformer,
            Deadline = pacer.IsPaced ? pacer.Due(slot + 1) : SlotContext.Never,
            KeepsDesign = keepsDesign,
        };
    }

    public void EndSlot(SlotOutcome outcome)
    {
        var station = outcome.BaseStation;
        var timing = pacer.End(slot, station.StartedAt, station.Context.Conditions.IsDropped);
        if (divergence.HasDiverged(outcome))
        {
            End(RunStatus.Diverged, divergence.Explain(slot, ActiveFaults()));
            if (!DivergenceWatch.IsFinite(outcome))
            {
                return;
            }
        }

        if (timing is { Excess: > 0 and var excess } && scenario.Realtime.OnOverrun == OverrunPolicy.Abort)
        {
            End(RunStatus.Aborted, FormattableString.Invariant($"Slot {slot} ended {excess / 1e3:F0} us after the next was due."));
        }

        ledger.Record(outcome);
        if (!plan.Options.Observers.IsEmpty)
        {
            Publish(new(outcome.Plant, station, [.. outcome.Users], timing));
        }

        slot++;
    }

    public void NoteRestart(ActorName actor)
    {
        restarts++;
        Announce(new ActorRestarted(slot, actor));
    }

    /// <summary>Ends the run at the next boundary. The first cause stands.</summary>
    public void End(RunStatus cause, string? why = null) => (status, reason) = HasEnded ? (status, reason) : (cause, why);

    public RunSummary Summary()
    {
        var summary = ledger.Summary() with
        {
            Status = status,
            Reason = reason,
            Slots = slot,
            Restarts = restarts,
            ActiveFaults = [.. ActiveFaults()],
            Timing = pacer.Summary(slot),
        };
        return summary with { Warnings = [.. RunWarnings.For(plan, summary, ledger)] };
    }

    private IEnumerable<Fault> ActiveFaults() => faults.Pending.Where(pending => pending.IsActive).Select(pending => pending.Fault);

    private void Publish(SlotRecord record)
    {
        if (record.BaseStation.Decision is { Design: { } design } decision)
        {
            Announce(new DesignApplied(slot, design, decision.IsLate));
        }
        else if (record.BaseStation.Decision is { IsKept: true })
        {
            Announce(new DesignKept(slot));
        }

        if (record.Timing is { Excess: > 0 and var excess })
        {
            Announce(new SlotOverran(slot, TimeSpan.FromMicroseconds(excess / 1e3)));
        }

        foreach (var observer in plan.Options.Observers)
        {
            observer.OnSlot(record);
        }
    }

    private void Announce(RunEvent happened)
    {
        foreach (var observer in plan.Options.Observers)
        {
            observer.OnEvent(happened);
        }
    }
}

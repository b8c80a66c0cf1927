using System.Diagnostics;
using Jcc.Actors.Commands;
using Jcc.Actors.Events;
using Jcc.Actors.Faults;
using Jcc.Actors.Messages;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Timing;
using Jcc.Actors.Tracing;

namespace Jcc.Actors.Runs;

/// <summary>The supervisor's work between slots: what the next one is, what the last measured, when to end.</summary>
internal sealed class RunCoordinator
{
    private readonly RunPlan plan;
    private readonly Scenario scenario;
    private readonly Pacer pacer;
    private readonly RunObservers observers;
    private readonly RunStatistics statistics;
    private readonly TimingStatistics timingStatistics;
    private readonly FaultSchedule faults;
    private readonly FaultCommands faultCommands;
    private readonly LiveSettings settings;
    private readonly DivergenceDetector[] divergence;
    private readonly ReplayCursor? replay;
    private readonly bool channelChanges;
    private readonly long length;
    private long slot;
    private long restarts;
    private string? divergedPlant;
    private Activity? slotSpan;

    public RunCoordinator(RunPlan plan, IClock clock)
    {
        this.plan = plan;
        scenario = plan.Scenario;
        channelChanges = scenario.ChannelChanges;
        length = scenario.Length ?? long.MaxValue;
        pacer = new Pacer(clock, scenario.SlotPeriod, plan.Options.Speed);
        State = new RunState(pacer, length);
        observers = new RunObservers(plan.Options.Observers);
        PlantPlan[] plants = [.. plan.PlantPlans()];
        statistics = new RunStatistics(
            plan, [.. plants.Select(plant => new PlantStatistics(plant, observers.Announce))]);
        timingStatistics = new TimingStatistics(pacer.IsPaced);
        divergence = Array.ConvertAll(plants, plant => new DivergenceDetector(plant));
        faults = new FaultSchedule(scenario, observers.Announce) { Omitted = plan.Options.OmittedFault };
        faultCommands = new FaultCommands(faults, observers.Announce);
        settings = new LiveSettings(scenario, observers.Announce);
        if (plan.Options.Replay is { } recording)
        {
            replay = new ReplayCursor(recording, faultCommands, settings);
        }
    }

    public RunState State { get; }

    private IEnumerable<Fault> ActiveFaults =>
        faults.Pending.Where(pending => pending.IsActive).Select(pending => pending.Fault);

    public void Start()
    {
        observers.Announce(new DesignApplied(0, plan.FirstDesign, isLate: false));
        foreach (var (peers, plant) in plan.Peers.Zip(plan.FirstDesign.Plants))
        {
            if (peers.FirstState is { } state)
            {
                observers.Announce(new PlantStarted(state) { Plant = plant.Name });
            }
        }

        pacer.Start();
        if (plan.Options.StartsPaused)
        {
            ChangePlayback(PlaybackAction.Pause);
        }
    }

    /// <summary>Is called between two slots only.</summary>
    public CommandResult Execute(LiveCommand command) => command switch
    {
        AddFault add => faultCommands.Add(add.Fault, slot),
        RemoveFault remove => faultCommands.Remove(remove.Id, slot),
        ChangePlayback change => ChangePlayback(change.Action),
        ChangeSettings change => settings.Change(change.Change, slot),
        ShowSettings => settings.Show(),
        _ => faultCommands.List(slot),
    };

    /// <summary>When the next slot is due on the clock; null if the run is unpaced.</summary>
    public long? NextDue() => pacer.IsPaced ? pacer.Due(slot) : null;

    /// <returns>Null once every slot has been played.</returns>
    public SlotContext? BeginSlot()
    {
        if (slot >= length || slot >= plan.Options.Replay?.Slots)
        {
            State.Apply(PlaybackAction.Stop, slot);
            return null;
        }

        var isTooLate = pacer.Begin(slot) && scenario.Realtime.OnOverrun == OverrunPolicy.Drop;
        var recorded = replay?.Advance(slot) ?? RecordedSlot.Nothing;
        var isDropped = isTooLate || recorded.IsDropped;
        if (isDropped)
        {
            observers.Announce(new SlotDropped(slot));
        }

        var isTraced = plan.Options.TraceEverySlots > 0 && slot % plan.Options.TraceEverySlots == 0;
        slotSpan = isTraced ? Spans.StartRoot("slot", slot) : null;
        return new(slot, faults.At(slot, isDropped, takesTime: replay is null))
        {
            Trace = slotSpan is null ? null : new(slotSpan.Context),
            SoundsChannel = channelChanges || faults.InvolvesBeamformer || settings.Changed is not null,
            ChangedSettings = settings.Changed,
            Setpoints = settings.SetpointsAt(slot),
            Deadline = pacer.IsPaced ? pacer.Due(slot + 1) : SlotContext.Never,
            KeepsDesign = recorded.KeepsDesign,
            RecordedReplies = recorded.Replies,
        };
    }

    public void EndSlot(SlotOutcome outcome)
    {
        var station = outcome.Loops[0].BaseStation;
        var wasDropped = station.Context.Conditions.IsDropped;
        var timing = wasDropped ? null : pacer.End(slot, station.StartedAt);
        timingStatistics.Record(timing, wasDropped);
        slotSpan?.Stop();
        State.EndStep();
        if (!CheckPlants(outcome))
        {
            return;
        }

        if (timing is { Excess: > 0 and var excess } && scenario.Realtime.OnOverrun == OverrunPolicy.Abort)
        {
            var reason = FormattableString.Invariant($"Slot {slot} ended {excess / 1e3:F0} us after the next was due.");
            State.End(RunStatus.Aborted, reason);
        }

        statistics.Record(outcome, faults.Active);
        if (State.Status == RunStatus.Diverged)
        {
            // No slot begins with the state that ended the run, and it must still count against its bounds.
            foreach (var (plant, _) in outcome.Loops)
            {
                statistics.Plants[plant.Plant].States.Add(slot + 1, plant.NextState.AsSpan());
            }
        }

        observers.Publish(outcome, timing, statistics.Forecasts);
        slot++;
    }

    public void NoteRestart(ActorName actor)
    {
        restarts++;
        var plant = actor.BelongsToPlant ? plan.FirstDesign.Plants[actor.PlantIndex].Name : null;
        observers.Announce(new ActorRestarted(slot, plant is null ? actor : actor.Of(plant)));
    }

    public RunSummary Summary()
    {
        var progress = new RunSummary
        {
            Status = State.Status,
            Reason = State.Reason,
            DivergedPlant = divergedPlant,
            Slots = slot,
            Restarts = restarts,
            ActiveFaults = [.. ActiveFaults],
            Timing = timingStatistics.Summary(slot, pacer.ElapsedSeconds(slot)),
        };
        return statistics.Summary(progress, faultCommands.AddedPushes);
    }

    /// <summary>Notes the peers' replies, and ends the run if a plant has diverged.</summary>
    /// <returns>False if a number is no longer finite, so that the slot must be left out.</returns>
    private bool CheckPlants(SlotOutcome outcome)
    {
        var isFinite = true;
        foreach (var (plant, station) in outcome.Loops)
        {
            statistics.Plants[plant.Plant].NoteReplies(plant, station);
            if (divergence[plant.Plant].HasDiverged(plant, station))
            {
                State.End(RunStatus.Diverged, divergence[plant.Plant].Explain(slot, ActiveFaults));
                divergedPlant ??= station.Design.Plants[plant.Plant].Name;
                isFinite &= DivergenceDetector.IsFinite(plant, station);
            }
        }

        return isFinite;
    }

    private CommandResult ChangePlayback(PlaybackAction action)
    {
        observers.Announce(new PlaybackChanged(slot, action));
        State.Apply(action, slot);
        return CommandResult.Done;
    }
}

using System.Collections.Immutable;
using System.Diagnostics;
using Jcc.Actors.Channels;
using Jcc.Actors.Designs;
using Jcc.Actors.Events;
using Jcc.Actors.Faults;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Timing;

namespace Jcc.Actors.Runs;

/// <summary>Throwaway work before a paced run, so that compiling its code is no overrun.</summary>
internal static class RuntimeWarmup
{
    /// <summary>Fewer than the warm-up has slots, so that a feed's code for a full ring runs too.</summary>
    public const long FeedRows = 512;

    // The runtime optimises a method only after hundreds of calls.
    private const long Slots = 2000;
    private const long Designs = 800;
    private const long LongestBlock = 100;

    // Paced, so that the pacing code runs too, but so fast that no slot waits.
    private const double Speed = 1e12;

    private static readonly TimeSpan SlotsLimit = TimeSpan.FromMilliseconds(150);
    private static readonly TimeSpan ManyPlantsLimit = TimeSpan.FromSeconds(4);
    private static readonly TimeSpan DesignsLimit = TimeSpan.FromSeconds(2);

    // Once designs are quick enough, more of them only spare the run some compiling, which is worth a short wait.
    private static readonly TimeSpan PolishLimit = TimeSpan.FromMilliseconds(600);

    public static async Task PlayAsync(
        RunPlan plan, ImmutableArray<IRunObserver> observers, Func<RunInbox, RunPlan, Task> spawn, Task stopAsked)
    {
        var inbox = new RunInbox();
        await spawn(inbox, Shortened(plan, observers));
        await Task.WhenAny(inbox.Outcome.Task, Task.Delay(SlotsLimit), stopAsked);
        if (plan.Regulators.Length > 1 && IsTooSlow(plan, inbox.PlayedSlots))
        {
            await Task.WhenAny(inbox.Outcome.Task, Task.Delay(ManyPlantsLimit), stopAsked);
        }

        inbox.Stop();
        inbox.AbandonSlot();
        await inbox.Outcome.Task;
        await plan.Options.Ready;
        await Task.WhenAny(WarmDesignerAsync(plan), stopAsked);
        IdleGarbageCollector.Settle();
    }

    /// <summary>Whether the slots so far have taken over half of the time that the run will give them.</summary>
    private static bool IsTooSlow(RunPlan plan, long playedSlots) =>
        plan.Scenario.SecondsOf(playedSlots) / plan.Options.Speed < 2 * SlotsLimit.TotalSeconds;

    private static RunPlan Shortened(RunPlan plan, ImmutableArray<IRunObserver> observers)
    {
        var channel = plan.Scenario.Channel;
        var coherence = channel.CoherenceSlots > LongestBlock ? LongestBlock : channel.CoherenceSlots;
        var scenario = plan.Scenario with
        {
            Slots = Slots,
            Plant = plan.Scenario.Plant with { External = null },
            Plants = [.. plan.Scenario.Plants.Select(WithoutPeers)],
            ExternalController = null,
            Realtime = plan.Scenario.Realtime with { OnOverrun = OverrunPolicy.CatchUp },
            Faults = [.. plan.Scenario.Faults.Where(fault => fault is not StallFault).Select(WithShortWindow)],
            Channel = channel with { CoherenceSlots = coherence },
        };
        return plan with
        {
            Scenario = scenario,
            Options = new() { Speed = Speed, Observers = observers },
            Channels = new(scenario),
            Designer = plan.Designer.Copy(),
        };
    }

    private static NamedPlant WithoutPeers(NamedPlant item) =>
        item with { Plant = item.Plant with { External = null }, ExternalController = null };

    private static Fault WithShortWindow(Fault fault, int index) =>
        fault with { FromSlot = 5 * (index % 20), UntilSlot = null, DurationSlots = 2 };

    /// <summary>A run whose first new channel is far off starts while this goes on.</summary>
    private static Task WarmDesignerAsync(RunPlan plan)
    {
        var scenario = plan.Scenario;
        if (!scenario.ChannelChanges || plan.FirstDesign.Duration > DesignsLimit / 2)
        {
            return Task.CompletedTask;
        }

        var slotSeconds = scenario.SlotPeriod.TotalSeconds / plan.Options.Speed!.Value;
        var blockSlots = (long)scenario.Traces
            .Select(trace => double.Ceiling(trace.StepSlots))
            .DefaultIfEmpty(scenario.Channel.CoherenceSlots ?? 1)
            .Min();
        var designer = plan.Designer.Copy();
        var quickSeconds = 0.4 * slotSeconds * (1 + scenario.Beamforming.LatencySlots);
        var warming = Task.Run(() => DesignUntilQuick(scenario, designer, quickSeconds));
        return blockSlots * slotSeconds < 0.5 ? Task.WhenAny(warming, Task.Delay(DesignsLimit)) : Task.CompletedTask;
    }

    /// <summary>Until the runtime has optimised its code, a design takes twenty times as long.</summary>
    private static void DesignUntilQuick(Scenario scenario, CellDesigner designer, double quickSeconds)
    {
        var channel = scenario.Channel with { CoherenceSlots = scenario.Channel.CoherenceSlots is null ? null : 1 };
        var source = new ChannelSource(scenario with { Channel = channel });
        var watch = Stopwatch.StartNew();
        var quickInARow = 0;
        for (var slot = 1; NeedsWarming() || IsWorthPolishing(slot); slot++)
        {
            var seconds = designer.Next(source.At(slot)).Duration.TotalSeconds;
            quickInARow = seconds < quickSeconds ? quickInARow + 1 : 0;
        }

        bool NeedsWarming() => quickInARow < 10 && watch.Elapsed < DesignsLimit;

        bool IsWorthPolishing(int slot) => slot < Designs && watch.Elapsed < PolishLimit;
    }
}

using Jcc.Actors.Loop;
using Jcc.Actors.Measurement;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Timing;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Runs;

/// <summary>The supervisor's work at each slot boundary: what the next slot is, what the last one measured, when to end.</summary>
internal sealed class Conductor(RunPlan plan, IClock clock)
{
    private readonly Scenario scenario = plan.Scenario;
    private readonly Pacer pacer = new(clock, plan.Scenario.SlotPeriod, plan.Options.Speed);
    private readonly Ledger ledger = new(plan);
    private readonly double divergedPower = DivergedPower(plan);
    private RunStatus status = RunStatus.Running;
    private string? reason;
    private long slot;

    public bool HasEnded => status != RunStatus.Running;

    public void Start() => pacer.Start();

    /// <summary>When the next slot is due on the clock; null if the run is unpaced.</summary>
    public long? NextDue() => pacer.IsPaced ? pacer.Due(slot) : null;

    /// <returns>Null once every slot has been played.</returns>
    public SlotContext? BeginSlot()
    {
        if (slot >= scenario.Length)
        {
            End(RunStatus.Completed);
            return null;
        }

        return new(slot, scenario.Channel.Changes, pacer.IsPaced ? pacer.Due(slot + 1) : long.MaxValue);
    }

    public void EndSlot(SlotOutcome outcome)
    {
        pacer.Record(slot, outcome.BaseStation.StartedAt);
        ledger.Record(outcome);
        if (!plan.Options.Observers.IsEmpty)
        {
            var record = new SlotRecord(outcome.Plant, outcome.BaseStation, [.. outcome.Users]);
            foreach (var observer in plan.Options.Observers)
            {
                observer.OnSlot(record);
            }
        }

        var next = outcome.Plant.NextState.AsSpan();
        if (!(Kernels.Dot(next, next) <= divergedPower))
        {
            End(RunStatus.Diverged, FormattableString.Invariant(
                $"In slot {slot} the state passed {scenario.Plant.Divergence:G3} times its usual size."));
        }

        slot++;
    }

    /// <summary>Ends the run at the next boundary. The first cause stands.</summary>
    public void End(RunStatus cause, string? why = null) => (status, reason) = HasEnded ? (status, reason) : (cause, why);

    public RunSummary Summary()
    {
        var summary = ledger.Summary() with { Status = status, Reason = reason, Slots = slot, Timing = pacer.Summary(slot) };
        return summary with { Warnings = [.. RunWarnings.For(scenario, summary, ledger)] };
    }

    private static double DivergedPower(RunPlan plan)
    {
        var (plant, stationary) = (plan.Scenario.Plant, plan.FirstDesign.Steady.StateCovariance);
        var usual = double.Max(stationary.Trace(), plant.InitialMoment(stationary).Trace());
        return plant.Divergence * plant.Divergence * (usual > 0 ? usual : 1);
    }
}

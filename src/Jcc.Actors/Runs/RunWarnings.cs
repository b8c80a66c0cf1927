using Jcc.Actors.Faults;
using Jcc.Actors.Scenarios;
using Jcc.Math.Radio;
using static System.FormattableString;

namespace Jcc.Actors.Runs;

/// <summary>What a reader of a run's figures should know.</summary>
internal static class RunWarnings
{
    /// <param name="scenario">The plant's own.</param>
    public static IEnumerable<RunWarning> OfPlant(Scenario scenario, RunSummary summary, PlantStatistics statistics)
    {
        if (statistics.States.OutsideLinearRange is { } outside)
        {
            yield return OutsideLinearRange(outside, scenario.Plant);
        }

        if (summary.SlotsAtInputLimit is > 0 and var atLimit)
        {
            yield return new(
                "the input was at its limit",
                $"The input was at plant.inputLimit in {atLimit:N0} of {summary.Slots:N0} slots. "
                    + "The prediction leaves those out, because it assumes that the input has no limit.");
        }

        if (AboveBudget(scenario, statistics.Power, statistics.MayPassBudgets) is { } excess)
        {
            yield return excess;
        }

        if (scenario.Member is not null && statistics.UnheldSlots is > 0 and var unheld)
        {
            yield return new(
                "a plant was not held",
                Invariant($"No design could keep it stable in {unheld:N0} of {summary.Slots:N0} slots."));
        }

        if (statistics.ClippedSlots > 0)
        {
            yield return new(
                "an amplifier was at its limit",
                $"An amplifier was at its limit in {statistics.ClippedSlots} slots, which the model does not cover.");
        }

        var peers = new[] { ("plant", summary.ExternalPlant), ("controller", summary.ExternalController) };
        foreach (var (name, peer) in peers)
        {
            if (peer?.Missed > summary.Slots / 100)
            {
                yield return new(
                    $"the external {name} missed slots",
                    $"The external {name} missed {peer.Missed} of {summary.Slots} slots, which count as losses.");
            }
        }
    }

    /// <param name="power">The base station's.</param>
    /// <param name="hasCause">Whether something has acted that makes the signals larger than designed.</param>
    public static IEnumerable<RunWarning> OfCell(RunPlan plan, RunSummary summary, PowerStatistics power, bool hasCause)
    {
        var scenario = plan.Scenario;
        if (AboveBudget(scenario, power, hasCause) is { } excess)
        {
            yield return excess;
        }

        if (summary.DesignsInfeasible > 0)
        {
            const string Shortfall = "could not meet the users' targets with a stable loop, and put control first";
            yield return new(
                $"a design {Shortfall}",
                $"{summary.DesignsInfeasible} of {summary.DesignsApplied} designs {Shortfall}.");
        }

        if (summary.DroppedUsers is { Length: > 0 } dropped)
        {
            var longest = summary.Users.Max(user => user.DroppedSlots);
            var purpose = dropped.Length < summary.Users.Length ? "To serve the rest" : "To put control first";
            yield return new(
                "a user was dropped",
                $"{purpose}, the base station dropped {NameList.OfUsers(dropped)} for "
                    + Invariant($"{(dropped.Length > 1 ? "up to " : "")}{longest:N0} of {summary.Slots:N0} slots."));
        }

        if (Lateness(summary, scenario.SlotPeriod.TotalMicroseconds / plan.Options.Speed) is { } lateness)
        {
            yield return new("slots were late", lateness);
        }
    }

    public static RunWarning Uncovered(DisturbanceFault push) => new(
        "a push was not controlled",
        $"The fault {push.Label} pushes in a direction without noise, which this run's design does not control. "
            + "List such a push in the scenario's faults, and the design will cover it.");

    /// <summary>A packet's power does not follow the loop, so designed beams pass a budget only by chance.</summary>
    private static RunWarning? AboveBudget(Scenario scenario, PowerStatistics power, bool hasCause) =>
        scenario.Radio.IsDigital && scenario.Beamforming.Method.PromisesConstraints
            ? null
            : power.Warning(hasCause, hasGainControl: !scenario.Radio.CanPassBudgets);

    private static RunWarning OutsideLinearRange(RequirementResult outside, PlantSettings plant)
    {
        var (name, unit) = plant.Label(plant.StateIndex(outside.Requirement.State!));
        var peak = Invariant($"{outside.Value:G3} {unit}").TrimEnd();
        var range = Invariant($"{outside.Requirement.Within:G3} {unit}").TrimEnd();
        var effect = plant.Physics == PlantPhysics.Linear
            ? "the results do not describe the real plant"
            : "the controller and the prediction use a model that is wrong";
        return new(
            $"the state '{name}' left the range where the linear model holds",
            $"The state '{name}' reached {peak}, and the linear model holds only up to {range} (plant.linearRange). "
                + $"From slot {outside.FirstBrokenSlot} on, {effect}.");
    }

    private static string? Lateness(RunSummary summary, double? periodMicroseconds)
    {
        var missed = summary.Timing.Overruns + summary.Timing.DroppedSlots;
        if (periodMicroseconds is null || (missed <= summary.Slots / 100 && summary.Status != RunStatus.Aborted))
        {
            return null;
        }

        var count = $"{missed} of {summary.Slots} slots were late";
        return summary.Timing.ShortestSlotMicroseconds switch
        {
            null => $"The run cannot keep up: {count}, and no slot began before the next one was due.",
            { } shortest when shortest > periodMicroseconds => $"The run cannot keep up: {count}. "
                + Invariant($"The shortest slot that it could hold is {shortest:F0} us on the wall clock."),
            { } shortest =>
                Invariant($"{count}, after a few long pauses: the usual slot's work takes only {shortest:F0} us."),
        };
    }
}

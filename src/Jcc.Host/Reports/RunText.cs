using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Values;
using static Jcc.Host.Files.Values.NumberText;

namespace Jcc.Host.Reports;

/// <summary>A run's summary, for people: measured beside predicted.</summary>
internal static class RunText
{
    public static string Opening(Scenario scenario, double? speed)
    {
        var length = scenario.Length is { } slots ? Count(slots, "slot") : "slots";
        var pace = speed switch { null => "unpaced", 1 => "in real time", _ => $"at {speed} times real time" };
        return $"Running {length} of {Time(scenario.SlotPeriod.TotalSeconds)} {pace}. Ctrl-C stops.";
    }

    public static TextReport From(RunSummary run, ScenarioFile file)
    {
        var length = $"{Count(run.Slots, "slot")} ({Time(run.Slots * file.Scenario.SlotPeriod.TotalSeconds)})";
        var verdict = run.BreaksRequirement ? "; a requirement does not hold" : "";
        var headline = $"{Words.Of(run.Status)}: {length}, seed {run.Seed}{verdict}";
        var isGood = run is { Reason: null, BreaksRequirement: false };
        if (run.Slots == 0)
        {
            return new(headline, isGood, [], []);
        }

        TextTable[] tables = [Table(run, file), .. OfPlants(run), .. RequirementsText.Tables(run, file.Scenario)];
        return new(headline, isGood, tables, [.. NoteOnUsers(run.Users.Length), .. Notes(run, file.Scenario)]);
    }

    public static TextTable Table(RunSummary run, ScenarioFile file) => new(["", "measured", "predicted"], [
        [CostLabel(file.Scenario), Significant(run.MeasuredCost), PredictedCost(run)],
        ["Estimation error (rms)", Significant(run.EstimationErrorRms), Significant(run.PredictedEstimationErrorRms)],
        PowerUnit.OfBaseStation(file).Row("Base station power", run.Power.Mean, run.Power.Predicted),
        PowerUnit.OfPlant(file).Row(
            run.Plants.IsEmpty ? "Plant power" : "All plants' power", run.UplinkPower.Mean, run.UplinkPower.Predicted),
        .. run.Users.Take(MostShown).SelectMany((user, k) => new string[][]
        {
            [$"User {k + 1} SINR (dB)", Hundredths(user.MeasuredSinrDb), Hundredths(user.PredictedSinrDb)],
            [$"User {k + 1} rate (bit/s/Hz)", Hundredths(user.MeasuredRate), Hundredths(user.PredictedRate)],
        })]);

    public static string PredictedCost(RunSummary run) =>
        run is { PredictedCost: null, IsMeanSquareStable: false } ? "unstable" : Significant(run.PredictedCost);

    private static TextTable[] OfPlants(RunSummary run) => run.Plants.IsEmpty ? [] : [PlantTables.OfRun(run)];

    private static string CostLabel(Scenario scenario) => (scenario.HasPlantList, scenario.Cost.HorizonSlots) switch
    {
        (false, null) => "Cost per slot",
        (false, _) => "Total cost",
        (true, null) => "Weighted cost per slot",
        (true, _) => "Weighted total cost",
    };

    private static IEnumerable<string> Notes(RunSummary run, Scenario scenario)
    {
        foreach (var note in PlantTables.Note(run.Plants.Length))
        {
            yield return note;
        }

        if (run.CostInterval is var (low, high))
        {
            yield return $"Cost:    {Significant(low)} to {Significant(high)} with 95 % confidence";
        }

        if (run.WhyNoInterval is { } obstacle)
        {
            yield return Label.Printable($"Cost:    There is no 95 % interval, because {obstacle}.");
        }

        if (run.WhyUnpredicted is { } cause)
        {
            yield return Label.Printable($"Model:   No cost is predicted, because {cause}.");
        }

        if (run.IsPredictionExact == false)
        {
            yield return Label.Printable($"Model:   The predicted cost is an approximation, because {run.WhyInexact}.");
        }

        if (run.WhyUnpredicted is not null || !run.ActiveFaults.IsEmpty)
        {
            yield return "Model:   The predicted powers, SINRs and rates are those without faults.";
        }

        if (RequirementsText.Untested(scenario) is { } untested)
        {
            yield return Label.Printable($"Faults:  {untested}");
        }

        if (run.SlotsAtInputLimit is { } atLimit)
        {
            yield return $"Input:   {Count(atLimit, "slot")} at the limit, which the prediction leaves out";
        }

        if (scenario.Radio.IsDigital && run.Downlink.LostShare is not null)
        {
            yield return $"Packets: {Percent(run.Downlink.LostShare)} were lost on the downlink, "
                + $"and {Percent(run.Uplink.LostShare)} on the uplink.";
        }

        if (run.Downlink.LongestGapSlots + run.Uplink.LongestGapSlots > 0)
        {
            yield return $"Gaps:    The longest is {Time(scenario.SecondsOf(run.Downlink.LongestGapSlots))} on the "
                + $"downlink, and {Time(scenario.SecondsOf(run.Uplink.LongestGapSlots))} on the uplink.";
        }

        yield return $"Designs: {run.DesignsApplied} applied, {run.DesignsInfeasible} infeasible, "
            + $"{run.DesignsLate} late";
        if (run.Timing.SlotsPerSecond is { } rate)
        {
            var pace = rate < 100 ? $"{rate:g3}" : $"{rate:N0}";
            var deadlines = run.Timing.LoopTime is { } loop
                ? $", {Count(run.Timing.Overruns, "overrun")}, 99 % of slots done within {Time(loop.P99 / 1e6)}"
                : "";
            yield return $"Timing:  {pace} slots per second{deadlines}";
        }

        if (run.Timing.DroppedSlots > 0)
        {
            yield return $"Dropped: {Count(run.Timing.DroppedSlots, "slot")}";
        }

        foreach (var (name, peer) in new[] { ("Plant:  ", run.ExternalPlant), ("Control:", run.ExternalController) })
        {
            if (peer is not null)
            {
                yield return $"{name} {peer.Answered:N0} answers, {peer.Missed:N0} missed, "
                    + $"{Count(peer.Ignored, "datagram")} ignored";
            }
        }

        if (run.Restarts > 0)
        {
            yield return $"Actors:  {Count(run.Restarts, "restart")}";
        }

        yield return $"Digest:  {run.Digest}";
    }
}

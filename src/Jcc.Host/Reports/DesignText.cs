using Jcc.Actors.Predictions;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Math.Beamforming;
using Jcc.Math.Packets;
using Jcc.Math.Radio;
using static Jcc.Host.Files.Values.NumberText;

namespace Jcc.Host.Reports;

/// <summary>A design, for people.</summary>
internal static class DesignText
{
    public static TextReport From(DesignReport report, ScenarioFile file)
    {
        var scenario = file.Scenario;
        var design = report.Design;
        var isDisturbed = !FaultAnalysis.IsUndisturbed(scenario, new FaultSet(scenario.Faults).Lasting);
        List<TextTable> tables = [];
        List<string> notes = [.. NoteOnUsers(design.Sinr.Length)];
        if (design.Status == DesignStatus.Solved)
        {
            var cost = report.Cost;
            (string Label, double? Value)[] costs =
            [
                (scenario.HasPlantList ? "Weighted cost per slot" : "Cost per slot", cost?.Total),
                ("  from process noise", cost?.Process),
                ("  from the downlink", cost?.Actuation),
                ("  from estimation", cost?.Estimation),
                ("Cost with no users", report.ControlOnlyCost),
                ("Added by the users (%)", report.DegradationPercent),
                ("Cost over the horizon", report.FiniteHorizonCost),
            ];
            var known = costs.Where(row => row.Value is not null);
            List<string[]> rows = [.. known.Select(row => new[] { row.Label, Significant(row.Value) })];
            if (isDisturbed)
            {
                rows.Add(["Cost under lasting faults", CostCell(report.UnderFaults)]);
                notes.AddRange(NotesOnFaults(report.UnderFaults, scenario));
            }

            if (!report.IsExact)
            {
                notes.Add("The cost is an approximation, because reports are lost.");
            }

            if (scenario.Cost.HorizonSlots is not null && report.FiniteHorizonCost is null)
            {
                notes.Add($"No total is predicted, because {FaultAnalysis.ErrorsInHorizon}.");
            }

            if (scenario.NonlinearKeys is { } keys)
            {
                notes.Add($"The predicted costs leave out {keys}.");
            }

            tables.Add(new(["", "predicted"], rows));
        }

        if (design.Beams is { } beams)
        {
            tables.Add(new(["", "designed", "limit"], [
                PowerUnit.OfBaseStation(file).Row("Base station power", beams.Power, scenario.BaseStation.Power),
                .. design.Sinr.Take(MostShown).Select((sinr, k) => new[]
                {
                    $"User {k + 1} SINR (dB)",
                    Hundredths(Decibels.FromRatio(sinr)),
                    Hundredths(scenario.Users[k].SinrDb),
                })]));
            var isLittleUsed = beams.Power < 1e-3 * scenario.BaseStation.Power;
            if (isLittleUsed && design.Status == DesignStatus.Solved && scenario.Beamforming.Method.PromisesConstraints)
            {
                notes.Add("The links are strong enough without the rest of the budget, so it is left unused.");
            }
        }

        if (design.Beams is not null && scenario.HasPlantList)
        {
            tables.Add(PlantTables.OfDesign(report, scenario, isDisturbed));
            notes.AddRange(PlantTables.Note(report.Plants.Length));
        }
        else if (design.Packets is var (downlink, uplink))
        {
            string[] header = ["Packets", "bits", "SINR (dB)", "error probability"];
            tables.Add(new(header, [Row("Downlink", downlink), Row("Uplink", uplink)]));
        }

        if (LinkBudgetReport.Of(scenario) is { } budget)
        {
            tables.Add(budget.ToTable());
            notes.Add(budget.Note);
        }

        return new(
            $"{Words.Of(design.Status)}: method {design.Method}, "
                + $"{Count(design.Iterations, "iteration")}, {Time(report.Seconds)}",
            design.Status == DesignStatus.Solved,
            tables,
            notes);
    }

    public static string CostCell(FaultPrediction prediction) =>
        prediction.IsStable == false ? "unstable" : Significant(prediction.Cost);

    private static string[] Row(string label, PacketLink link) =>
    [
        label,
        $"{link.Bits}",
        Hundredths(Decibels.FromRatio(link.Sinr)),
        link.LostShare > 0 ? Significant(link.ErrorProbability) : "below 1e-12",
    ];

    private static IEnumerable<string> NotesOnFaults(FaultPrediction prediction, Scenario scenario)
    {
        if (prediction.Cost is null)
        {
            yield return Label.Printable($"No cost is predicted under faults, because {prediction.Reason}.");
            yield break;
        }

        if (prediction.IsExact == false)
        {
            var cause = scenario.NonlinearKeys switch
            {
                { } keys => $"it leaves out {keys}",
                _ when scenario.PerPlant()[0].Member is { AreCoupled: true } => FleetMember.Coupling,
                _ => "reports are lost",
            };
            yield return $"The cost under the lasting faults is an approximation, because {cause}.";
        }

        if (scenario.Radio.CanPassBudgets)
        {
            yield return "That cost allows the transmitters to exceed their power budgets. "
                + "Set radio.gainControl to keep to the budgets.";
        }
    }
}

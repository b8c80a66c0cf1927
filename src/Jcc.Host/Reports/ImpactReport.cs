using System.Text.Json.Nodes;
using Jcc.Actors.Impacts;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Values;
using static Jcc.Host.Files.Values.NumberText;

namespace Jcc.Host.Reports;

/// <summary>What each fault cost, for people and for scripts.</summary>
internal sealed class ImpactReport(ImpactSummary impact, ScenarioFile file)
{
    private const int MostRows = 200;

    private readonly (string Name, string Unit)[] labels = file.Scenario.StateLabels();

    private Scenario Scenario => file.Scenario;

    public IEnumerable<string> Warnings
    {
        get
        {
            if (impact.Run.Status == RunStatus.Diverged)
            {
                var fatalFaults = impact.Faults.Where(fault => !fault.DivergesWithout).Select(NameOf).ToArray();
                var advice = fatalFaults.Length == 0
                    ? "Removing a single fault does not prevent that."
                    : $"It survives without {string.Join(", or without ", fatalFaults.Take(MostShown))}.";
                yield return $"The run diverges with all its faults, so the figures end at that slot. {advice}";
            }
            else if (impact.Faults.FirstOrDefault(fault => fault.DivergesWithout) is { } helpful)
            {
                yield return $"The run diverges without {NameOf(helpful)}, so those figures end at that slot.";
            }

            if (impact.Run.Slots > 0 && impact.Faults.IsEmpty)
            {
                yield return "The run has no faults, so there is nothing to compare.";
            }

            foreach (var warning in impact.Run.Warnings)
            {
                yield return warning;
            }
        }
    }

    public JsonObject ToJson() =>
        Json.Result(Words.Of(impact.Run.Status), impact.Run.Reason, file.Warnings.Concat(Warnings), new()
        {
            ["slots"] = impact.Run.Slots,
            ["seed"] = impact.Run.Seed,
            ["digest"] = impact.Run.Digest,
            ["faults"] = Json.List(impact.Faults, ToJson),
        });

    public TextReport ToText()
    {
        var run = impact.Run;
        var headline = $"{Words.Of(run.Status)}: {Count(impact.Faults.Length, "fault")} in {Count(run.Slots, "slot")}";
        return ToText($"{headline}, seed {run.Seed}");
    }

    /// <summary>The table, and what its columns mean.</summary>
    public TextReport ToText(string headline)
    {
        var peaks = new PeakColumns(Scenario);
        var table = new TextTable(
            ["Fault", "from", "extra cost", .. OnlyForList("most affected plant"), .. peaks.Titles,
                "recovery time", "lost rate (bit/s/Hz)"],
            [.. impact.Faults.Take(MostRows).Select(Row)]);
        List<string> notes =
        [
            "Each row compares the run with a second run that has the same noise but not that fault.",
            "The extra cost is a sum over all slots, and the lost rate is a mean over them.",
            "The recovery time is from the fault's end until the two runs stay close to each other.",
        ];
        if (impact.Faults.Length > MostRows)
        {
            notes.Add($"These are the first {MostRows} faults; 'jcc impact --json' has them all.");
        }

        var isGood = impact.Run.Reason is null;
        return impact.Faults.IsEmpty ? new(headline, isGood, [], []) : new(headline, isGood, [table], notes);

        string[] Row(FaultImpact fault) =>
        [
            Label.Short(NameOf(fault)),
            fault.Window is { From: var from } ? Time(Scenario.SecondsOf(from)) : "never",
            Significant(fault.ExtraCost),
            .. OnlyForList(fault.ExtraCost > 0 ? Label.Short(HardestHit(fault) ?? "-") : "-"),
            .. peaks.Cells(fault.PeakState),
            Recovery(fault),
            fault.LostRate is { } rate ? $"{double.Round(rate, 4) + 0:F4}" : "-",
        ];
    }

    public void WriteTo(ResultFolder folder)
    {
        string[] fields = ["name", "extraCost", "peak", "peakState", "recoverySeconds", "lostRate", "divergesWithout"];
        var rows = impact.Faults.Select(fault => Csv.Line(
        [
            NameOf(fault), fault.ExtraCost, fault.PeakState.Max(), PeakName(fault), Seconds(fault), fault.LostRate,
            fault.DivergesWithout,
        ]));
        folder.Write("impact.json", Json.Write(ToJson()));
        folder.Write("impact.csv", rows.Prepend(Csv.Line(fields)));
        if (Scenario.HasPlantList)
        {
            var byPlant = impact.Faults.SelectMany(fault => fault.Plants).Select(own =>
                Csv.Line([NameOf(own), own.PlantName, own.ExtraCost, own.PeakState.Max(), Seconds(own)]));
            folder.Write("plants.csv", byPlant.Prepend("name,plant,extraCost,peak,recoverySeconds"));
        }
    }

    private static string? HardestHit(FaultImpact fault) => fault.Plants.MaxBy(plant => plant.ExtraCost)?.PlantName;

    private string[] OnlyForList(string cell) => Scenario.HasPlantList ? [cell] : [];

    private static string NameOf(FaultImpact fault) => fault.Fault.Name ?? $"{fault.Fault.Kind} {fault.Id}";

    private double? Seconds(FaultImpact fault) => fault.RecoverySlots is { } slots ? Scenario.SecondsOf(slots) : null;

    private string? PeakName(FaultImpact fault) =>
        fault.PeakState.Max() is { } peak ? labels[fault.PeakState.IndexOf(peak)].Name : null;

    private string Recovery(FaultImpact fault) => fault switch
    {
        _ when Seconds(fault) is { } seconds => Time(seconds),
        { Window: null } => "-",
        { Window.End: long.MaxValue } => "fault not ended",
        _ => "not recovered",
    };

    private JsonObject ToJson(FaultImpact fault) => new()
    {
        ["id"] = fault.Id,
        ["name"] = NameOf(fault),
        ["fault"] = FaultJson.From(fault.Fault),
        ["extraCost"] = fault.ExtraCost,
        ["peak"] = fault.PeakState.Max(),
        ["peakState"] = PeakName(fault),
        ["peaks"] = Json.List(fault.PeakState, Json.Number),
        ["recoverySeconds"] = Seconds(fault),
        ["lostRate"] = fault.LostRate,
        ["divergesWithout"] = fault.DivergesWithout,
        ["plants"] = Json.List(fault.Plants, own => new JsonObject
        {
            ["name"] = own.PlantName,
            ["extraCost"] = own.ExtraCost,
            ["peak"] = own.PeakState.Max(),
            ["peaks"] = Json.List(own.PeakState, Json.Number),
            ["recoverySeconds"] = Seconds(own),
        }),
    };
}

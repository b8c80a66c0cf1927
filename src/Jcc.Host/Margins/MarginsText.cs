using Jcc.Actors.Predictions;
using Jcc.Host.Files.Values;
using Jcc.Host.Reports;

namespace Jcc.Host.Margins;

/// <summary>The margins, for people.</summary>
internal static class MarginsText
{
    public static TextReport From(CellMargins cell)
    {
        var report = cell.Plants[0];
        var analysis = report.Analysis;
        var status = Words.Of(analysis.Design.Status);
        if (analysis.Margins.IsEmpty)
        {
            return new($"{status}: there are no margins, because the loop does not work without faults", false, [], []);
        }

        var losses = report.BurstSeconds is { } seconds
            ? $"losses in bursts of {NumberText.Time(seconds)}"
            : "independent losses";
        string[] weakest = cell.IsList ? ["weakest plant"] : [];
        var rows = cell.Weakest.Select(each =>
            (string[])[.. Row(each.Plant, each.Margin), .. weakest.Select(_ => Label.Short(each.Plant.PlantName!))]);
        TextTable[] tables =
            [new(["", "cost doubles at", "loop survives up to", .. weakest], [.. rows]), .. ByPlant(cell)];
        string[] notes = [.. PlantTables.Note(cell.Plants.Length), .. cell.Plants.SelectMany(Notes).Distinct()];
        return new($"{status}: margins for constant delays and {losses}", true, tables, notes);
    }

    private static TextTable[] ByPlant(CellMargins cell)
    {
        var titles = cell.Weakest.Select(each => MarginsReport.TitleOf(each.Margin).ToLowerInvariant());
        var rows = PlantTables.Shown(cell.Plants, plant => -(plant.Analysis.Margins[0].Limit ?? 1)).Select(plant =>
            (string[])[Label.Short(plant.PlantName ?? ""),
                .. plant.Analysis.Margins.Select(margin => Row(plant, margin)[^1])]);
        return cell.Plants.Length > 1 ? [new(["Survives up to", .. titles], [.. rows])] : [];
    }

    private static string[] Row(MarginsReport report, Margin margin)
    {
        var beyondScan = $"over {report.Text(margin, margin.ScannedTo)}";
        var doubling = margin switch
        {
            { AtStart.Cost: null } => "-",
            _ when margin.Doubling > margin.Limit => "unstable first",
            _ => Cell(margin.Doubling),
        };
        return [MarginsReport.TitleOf(margin), doubling, margin.AtStart.IsStable is null ? "-" : Cell(margin.Limit)];

        string Cell(double? value) => value is { } found
            ? $"{(report.IsExact(margin) ? "" : "about ")}{report.Text(margin, found)}"
            : beyondScan;
    }

    private static IEnumerable<string> Notes(MarginsReport report)
    {
        var analysis = report.Analysis;
        var scenario = analysis.Scenario;
        yield return "Beyond a limit, the loop is not mean-square stable, although many runs still look fine.";
        if (analysis.Margins.Any(margin => margin is { Limit: null, AtStart.Cost: not null }))
        {
            yield return "'over' means that values up to this one were tried, and the point was not reached.";
        }

        if (report.IsCoupled)
        {
            yield return "'about' marks an approximation: it assumes that interference between plants does not grow.";
        }
        else if (analysis.Margins.Any(margin => !margin.IsExact))
        {
            yield return "'about' marks an approximation. There is no exact prediction when reports are lost.";
        }

        if (!analysis.Lasting.AtPlant.All.IsEmpty)
        {
            yield return "Each row's fault replaces a lasting fault of the same kind on the same link. "
                + "The other lasting faults stay.";
        }

        if (scenario.Faults.Any(fault => !fault.IsLasting))
        {
            yield return "Faults that have an end are left out.";
        }

        if (scenario.BaseStation.CompensatedDelaySlots > 0)
        {
            yield return "The downlink delay is scanned upward from baseStation.compensatedDelay, which stays fixed.";
        }

        if (scenario is { SharesDownlink: true, Radio.IsDigital: true })
        {
            yield return "Each loss comes on top of the plant's own packet errors.";
        }
        else if (analysis.Design.Packets is { LosePackets: true } packets)
        {
            yield return "Each loss comes on top of the packet errors: "
                + $"{NumberText.Percent(packets.Downlink.LostShare)} on the downlink, "
                + $"and {NumberText.Percent(packets.Uplink.LostShare)} on the uplink.";
        }

        if (scenario.Radio.CanPassBudgets)
        {
            yield return "These margins allow the transmitters to exceed their power budgets. "
                + "Set radio.gainControl to keep to the budgets.";
        }
    }
}

using Jcc.Actors.Predictions;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;
using Jcc.Host.Plots;
using Jcc.Host.Reports;

namespace Jcc.Host.Margins;

/// <summary>What <c>jcc margins --out</c> writes: the table, the cost against each fault, and a plot of each.</summary>
internal static class MarginsFolder
{
    /// <remarks>With several plants, the table has them all, and each curve is that of the weakest plant.</remarks>
    public static void Write(ResultFolder folder, CellMargins cell)
    {
        var curves = cell.Weakest.AsParallel().AsOrdered()
            .Select(each => (each.Plant, each.Margin, Points: each.Plant.Analysis.Curve(each.Margin)))
            .ToArray();
        var rows = cell.Plants.SelectMany(plant => plant.Analysis.Margins, (plant, margin) => Csv.Line(
        [
            margin.Axis.Name,
            plant.InUnits(margin, margin.Limit),
            plant.InUnits(margin, margin.Doubling),
            plant.IsExact(margin),
            plant.InUnits(margin, margin.ScannedTo),
            margin.AtStart.Cost,
            .. NameOf(plant),
        ]));
        var points = curves.SelectMany(curve => curve.Points, (curve, point) => Csv.Line(
            [curve.Margin.Axis.Name, curve.Plant.InUnits(curve.Margin, point.Value),
                point.Cost, .. NameOf(curve.Plant)]));
        var plantTitle = cell.IsList ? ",plant" : "";
        folder.Write("summary.json", Json.Write(cell.ToJson()));
        folder.Write("margins.csv", rows.Prepend($"fault,limit,doubling,exact,scannedTo,costWithout{plantTitle}"));
        folder.Write("costs.csv", points.Prepend($"fault,value,cost{plantTitle}"));
        foreach (var (plant, margin, curve) in curves)
        {
            folder.Write($"{margin.Axis.Name}.svg", ChartSvg.Draw(ChartOf(plant, margin, curve)));
        }

        static string[] NameOf(MarginsReport plant) => plant.PlantName is { } name ? [name] : [];
    }

    private static Chart ChartOf(MarginsReport report, Margin margin, (double Value, double? Cost)[] curve)
    {
        var title = MarginsReport.TitleOf(margin);
        var perValue = margin.Axis.IsDelay ? 1e3 * report.InUnits(margin, 1)!.Value : 100;
        CurvePoint[] points = [.. curve.Select(point => new CurvePoint(perValue * point.Value, point.Cost))];
        var predicted = new Curve("Predicted", 0, points) { HasMarkers = margin.Axis.IsWhole || points.Length == 1 };
        var axis = margin.Axis.IsDelay ? $"{title} (ms)" : $"{title} (% of packets)";
        var doubling = margin.Doubling > margin.Limit ? null : margin.Doubling;
        var whose = report.PlantName is { } plant ? $" of {Label.Short(plant)}" : "";
        return new($"Cost{whose} against {title.ToLowerInvariant()}", axis, "Cost per slot", [predicted])
        {
            Note = Note(report, margin),
            HasLogY = points.Length > 0 && points.All(point => point.Y is not <= 0),
            Marks = [.. Mark("Cost doubles", doubling), .. Mark("Limit", margin.Limit)],
        };

        ChartMark[] Mark(string name, double? value) =>
            value is { } found ? [new(perValue * found, $"{name}: {report.Text(margin, found)}")] : [];
    }

    private static string Note(MarginsReport report, Margin margin)
    {
        if (margin.AtStart.Cost is null)
        {
            return $"There is no cost even without this fault, because {margin.AtStart.Reason}.";
        }

        var source = report.IsExact(margin) ? "An exact prediction" : "An approximate prediction";
        var bursts = !margin.Axis.IsDelay && report.BurstSeconds is { } seconds
            ? $", for bursts of {NumberText.Time(seconds)}"
            : "";
        var end = margin.Limit is null
            ? $"The loop is stable up to the largest value tried, {report.Text(margin, margin.ScannedTo)}."
            : "Past the limit, the loop is not mean-square stable.";
        return $"{source}{bursts}. {end}";
    }
}

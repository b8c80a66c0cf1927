using Jcc.Actors.Sweeps;
using Jcc.Host.Files.Values;
using Jcc.Host.Reports;

namespace Jcc.Host.Sweeps;

/// <summary>A sweep's two tables, line by line. Points and runs count from 1.</summary>
internal static class SweepCsv
{
    private static readonly string[] Statistics = ["mean", "median", "ci95Low", "ci95High"];

    public static IEnumerable<string> Points(SweepReport report) => report.Points
        .Select((point, index) => Csv.Line([
            .. Place(report.Grid, index),
            point.Runs,
            point.Valid,
            .. PointSummary.FailureKinds.Select(point.Count),
            .. SweepReport.Quantities.SelectMany(quantity => Cells(quantity.OfPoint(point))),
            point.NotMeanSquareStable,
            point.Passed?.Count,
            point.Passed?.Share,
            point.Passed?.Interval?.Low,
            point.Passed?.Interval?.High,
            .. Cells(point.Difference),
            .. SweepReport.RadioQuantities.SelectMany(quantity => Cells(quantity.OfPoint(point))),
            .. report.States.InColumns(index, point.PeakState),
            string.Join("; ", point.Warnings.Select(count => $"{count.Key} ({count.Value})"))]))
        .Prepend(Header(report.Grid, [
            "runs",
            "valid",
            .. PointSummary.FailureKinds.Select(Words.Of),
            .. SweepReport.Quantities.SelectMany(quantity => Titles(quantity.Name)),
            "notMeanSquareStable",
            "passed",
            "passed.share",
            "passed.ci95Low",
            "passed.ci95High",
            .. Titles("difference"),
            .. SweepReport.RadioQuantities.SelectMany(quantity => Titles(quantity.Name)),
            .. PeakTitles(report),
            "warnings"]));

    public static IEnumerable<string> Runs(SweepReport report) => report.Results
        .Select(run => Csv.Line([
            .. Place(report.Grid, run.Point),
            run.Run + 1,
            run.Seed,
            Words.Of(run.Status),
            run.Slots,
            .. SweepReport.Quantities.Select(quantity => quantity.OfRun(run)),
            run.Digest,
            run.Reason,
            run.IsMeanSquareStable,
            report.Points[run.Point].Passed is null ? null : run.HasPassed,
            .. SweepReport.RadioQuantities.Select(quantity => quantity.OfRun(run)),
            .. report.States.InColumns(run.Point, run.PeakState),
            string.Join("; ", run.UnmetRequirements.Select(index => report.RequirementTexts(run.Point)[index])),
            string.Join("; ", run.Warnings)]))
        .Prepend(Header(report.Grid, [
            "run",
            "runSeed",
            "status",
            "slots",
            .. SweepReport.Quantities.Select(quantity => quantity.Name),
            "digest",
            "reason",
            "meanSquareStable",
            "passed",
            .. SweepReport.RadioQuantities.Select(quantity => quantity.Name),
            .. PeakTitles(report),
            "unmetRequirements",
            "warnings"]));

    /// <summary>For a list of plants: each plant's costs at each point.</summary>
    public static IEnumerable<string> Plants(SweepReport report) => report.Points.Index()
        .SelectMany(point => point.Item.Plants, (point, plant) => Csv.Line(
            [.. Place(report.Grid, point.Index), plant.Name,
                .. Cells(plant.PredictedCost), .. Cells(plant.MeasuredCost)]))
        .Prepend(Header(report.Grid, ["plant", .. Titles("predictedCost"), .. Titles("measuredCost")]));

    private static IEnumerable<string> Titles(string name) => Statistics.Select(statistic => $"{name}.{statistic}");

    private static IEnumerable<string> PeakTitles(SweepReport report) =>
        report.States.Names.Select(name => $"peak.{name}");

    private static double?[] Cells(SampleSummary summary) =>
        [summary.Mean, summary.Median, summary.Interval?.Low, summary.Interval?.High];

    private static string Header(Grid grid, string[] rest) =>
        Csv.Line(["point", .. grid.Axes.Select(axis => axis.Key), .. rest]);

    private static object?[] Place(Grid grid, int point) =>
        [point + 1, .. grid.Points[point].Select(value => value.Text)];
}

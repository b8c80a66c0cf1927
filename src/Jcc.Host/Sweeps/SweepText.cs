using Jcc.Actors.Sweeps;
using Jcc.Host.Files.Values;
using Jcc.Host.Reports;
using static Jcc.Host.Files.Values.NumberText;
using Column = (string Title, System.Func<Jcc.Actors.Sweeps.PointSummary, string> Cell);

namespace Jcc.Host.Sweeps;

/// <summary>A sweep, for people: a table of the costs, and one of what the runs did.</summary>
internal static class SweepText
{
    public static TextReport From(SweepReport report)
    {
        var plan = report.Plan;
        List<TextTable> tables = [Table(report, CostColumns(report))];
        if (!plan.DesignsOnly)
        {
            tables.Add(Table(report, RunColumns(report)));
        }

        var work = Count(plan.JobCount, plan.DesignsOnly ? "design" : "run");
        var done = report.IsComplete ? work : $"{report.Results.Length:N0} of {work}";
        var headline = $"{report.Status}: {done} at {Count(plan.Points.Length, "point")}";
        return new(headline, true, tables, [.. Notes(report)]);
    }

    private static TextTable Table(SweepReport report, List<Column> columns) => new(
        [.. report.Grid.Axes.Select(axis => Label.Short(axis.Key)), .. columns.Select(column => column.Title)],
        [.. report.Points.Zip(report.Grid.Points, string[] (point, values) =>
            [.. values.Select(value => Label.Short(value.Text)), .. columns.Select(column => column.Cell(point))])]);

    private static List<Column> CostColumns(SweepReport report)
    {
        Column designTime = ("design time", MedianDesignTime);
        Column predicted = ("predicted", point => Significant(point.PredictedCost.Mean));
        List<Column> columns =
        [
            ("valid", point => $"{point.Valid}/{point.Runs}"),
            ($"{report.CostKind} cost", point => Significant(report.CostOf(point).Mean)),
            ("+-95 %", point => HalfWidth(report.CostOf(point))),
            ("median", point => Significant(report.CostOf(point).Median)),
            report.Plan.DesignsOnly ? designTime : predicted,
            ("dJ (%)", point => Hundredths(point.DegradationPercent.Mean)),
        ];
        if (report.HasPlantList)
        {
            columns.Insert(1, ("stable plants", point => $"{Rough(point.HeldPlants.Mean)} of {point.Plants.Length}"));
        }

        if (report.Points.Length > 1)
        {
            columns.Add(("change from first", point => point == report.Points[0] ? "-" : Difference(point.Difference)));
        }

        if (report.Points.Any(point => point.NotMeanSquareStable > 0))
        {
            columns.Add(("not mean-square stable", point => $"{point.NotMeanSquareStable}/{point.Runs}"));
        }

        if (report.Results.Any(result => !result.IsValid))
        {
            columns.Add(("left out", Failures));
        }

        return columns;
    }

    private static List<Column> RunColumns(SweepReport report)
    {
        var peaks = new PeakColumns(report.States.Common);
        var unit = report.PowerUnit;
        Column power = unit.IsDbm
            ? ("power (dBm)", point => Hundredths(unit.Dbm(point.Power.Mean)))
            : ("power", point => Rough(point.Power.Mean));
        Column[] passed =
        [
            ("passed", point => $"{point.Passed!.Count}/{point.Runs}"),
            ("95 % interval", point => Label.Percentages(point.Passed!.Interval)),
        ];
        return
        [
            .. report.HasRequirements ? passed : [],
            .. peaks.Titles.Select(Column (title, i) => (title, point => peaks.Cells(point.PeakState).ElementAt(i))),
            power,
            ("lowest SINR (dB)", point => Hundredths(point.LowestSinrDb.Mean)),
            ("with warnings", point => $"{point.Results.Count(run => run.Warnings.Count > 0)}/{point.Runs}"),
        ];
    }

    private static IEnumerable<string> Notes(SweepReport report)
    {
        if (report.Points.Length > 1)
        {
            yield return "'change from first' is the cost minus the first point's cost, for runs with the same seed.";
        }

        if (report.Results.FirstOrDefault(result => !result.IsValid) is { } lost)
        {
            yield return "The means use only valid runs, so a point's mean is too low if runs were left out.";
            yield return Label.Printable($"The first run left out is {Place(lost)}: {lost.Reason}");
        }

        if (report.Results.FirstOrDefault(result => result is { IsValid: true, HasPassed: false }) is { } failed)
        {
            yield return Label.Printable($"The first valid run that breaks a requirement is {Place(failed)}.");
        }

        string Place(SweepResult run) =>
            $"seed {run.Seed}" + (report.Grid.Axes.IsEmpty ? "" : $" at {report.Grid.Describe(run.Point)}");
    }

    private static string MedianDesignTime(PointSummary point) =>
        point.DesignSeconds.Median is { } seconds ? Time(seconds) : "-";

    private static string HalfWidth(SampleSummary cost) =>
        cost.Interval is { } range ? $"{range.High - cost.Mean:g2}" : "-";

    private static string Difference(SampleSummary difference) =>
        Rough(difference.Mean) + (difference.Interval is null ? "" : $" +-{HalfWidth(difference)}");

    private static string Failures(PointSummary point) => string.Join(", ", PointSummary.FailureKinds
        .Where(kind => point.Count(kind) > 0)
        .Select(kind => $"{point.Count(kind)} {Words.Of(kind)}")
        .DefaultIfEmpty("-"));
}

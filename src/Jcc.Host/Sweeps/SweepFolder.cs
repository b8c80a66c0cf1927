using System.Text.Json.Nodes;
using Jcc.Actors.Sweeps;
using Jcc.Host.Files;
using Jcc.Host.Plots;
using Jcc.Host.Reports;

namespace Jcc.Host.Sweeps;

/// <summary>A sweep on disk. The files' names and columns are a stored format.</summary>
internal static class SweepFolder
{
    private const int Format = 1;
    private const string ScenarioName = "scenario.yaml";

    /// <summary>Says what was asked for, before any run.</summary>
    /// <param name="scenarioYaml">The resolved scenario of the first point.</param>
    public static void WriteManifest(ResultFolder folder, Grid grid, SweepPlan plan, string scenarioYaml)
    {
        folder.Write(ScenarioName, scenarioYaml.TrimEnd());
        folder.Write("sweep.json", Json.Write(new JsonObject
        {
            ["format"] = Format,
            ["scenario"] = ScenarioName,
            ["grid"] = Json.List(grid.Axes, axis => new JsonObject
            {
                ["key"] = axis.Key,
                ["values"] = Json.List(axis.Values, value => value.Text),
            }),
            ["runs"] = plan.Runs,
            ["designsOnly"] = plan.DesignsOnly,
        }));
    }

    public static void WriteResults(ResultFolder folder, SweepReport report)
    {
        folder.Write("runs.csv", SweepCsv.Runs(report));
        folder.Write("points.csv", SweepCsv.Points(report));
        folder.Write("summary.json", Json.Write(SweepJson.From(report)));
        folder.Write("cost.svg", ChartSvg.Draw(SweepChart.From(report)));
    }
}

using System.Text.Json.Nodes;
using System.Xml.Linq;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Sweeps;
using Jcc.Host.Commands;
using Jcc.Host.Plots;
using Jcc.Host.Reports;
using Jcc.Host.Sweeps;

namespace Jcc.Host.Tests.Sweeps;

public sealed class SweepCommandTests : IDisposable
{
    private static readonly string Scalar = Invocation.Config("scalar.yaml");

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public async Task A_grid_gives_each_point_its_estimates_and_failures()
    {
        var sweep = await Sweep("--vary users.sinrDb=0,40 --vary beamforming.method=auto,zf --runs 4 --slots 0 --json");

        var points = sweep.Json["points"]!.AsArray();
        Assert.Equal((0, "completed"), (sweep.ExitCode, sweep.Status));
        Assert.Equal("""{"users.sinrDb":0,"beamforming.method":"zf"}""", points[1]!["values"]!.ToJsonString());
        Assert.Equal([4, 4, 0, 0], points.Select(point => (int)point!["valid"]!));
        Assert.Equal([0, 0, 4, 4], points.Select(point => (int)point!["failures"]!["infeasible"]!));
        Assert.True((double)points[0]!["predictedCost"]!["mean"]! < (double)points[1]!["predictedCost"]!["mean"]!);
        Assert.Null(points[0]!["measuredCost"]!["mean"]);
        Assert.Null(points[2]!["predictedCost"]!["ci95"]);
    }

    [Fact]
    public async Task A_row_of_the_folder_can_be_run_again()
    {
        var sweep = await Sweep("--vary users.sinrDb=0,6,40 --runs 2 --slots 100", "--out", folder);

        var rows = File.ReadAllLines(Path.Combine(folder, "runs.csv")).Select(line => line.Split(',')).ToArray();
        var row = rows[0].Zip(rows[4]).ToDictionary();
        var again = await Invocation.Of(
            "run", Path.Combine(folder, "scenario.yaml"), "--set", "users.sinrDb=6", "--seed", row["runSeed"],
            "--speed", "max", "--json");
        Assert.Equal(row["digest"], (string)again.Json["digest"]!);
        Assert.Contains("2 infeasible", sweep.Output);
        Assert.Equal(1, (int)JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "sweep.json")))!["format"]!);
        Assert.StartsWith("3,40,2,0,2,", File.ReadAllLines(Path.Combine(folder, "points.csv"))[3]);
        Assert.Contains("Failed runs", XDocument.Load(Path.Combine(folder, "cost.svg")).Root!.Value);
    }

    [Fact]
    public async Task A_folder_with_files_is_written_only_by_force()
    {
        var earlier = Path.Combine(folder, "runs.csv");
        File.WriteAllText(earlier, "earlier");

        Assert.Equal(2, (await Sweep("--runs 1 --slots 0", "--out", folder)).ExitCode);
        Assert.Equal("earlier", File.ReadAllText(earlier));
        Assert.Equal(0, (await Sweep("--runs 1 --slots 0 --force", "--out", folder)).ExitCode);
        Assert.StartsWith("point,", File.ReadAllText(earlier));
    }

    [Theory]
    [InlineData("--vary users.sinrDb", "expected KEY=V1,V2")]
    [InlineData("--vary users.sinrDb=1,,2", "a value is missing")]
    [InlineData("--vary users.sinrDb=1,1", "given twice")]
    [InlineData("--vary seed=1 --vary seed=2", "varied twice")]
    [InlineData("--vary users.sinr=1,2", "users.sinrDb")]
    [InlineData("--vary plant.power=1,-1", "at plant.power=-1")]
    [InlineData("--vary duration=1s,forever", "cannot last forever")]
    [InlineData("--runs 0", "from 1 to 2000000")]
    [InlineData("--runs 2000000 --vary seed=1,2", "from 1 to 1000000")]
    public async Task Bad_input_is_refused_before_anything_is_written(string options, string cause)
    {
        var sweep = await Sweep(options, "--out", folder);

        Assert.Equal(2, sweep.ExitCode);
        Assert.Contains(cause, sweep.Error);
        Assert.Empty(Directory.GetFileSystemEntries(folder));
    }

    [Fact]
    public async Task A_stopped_sweep_still_reports()
    {
        using var stop = new CancellationTokenSource();
        using var output = new StringWriter();
        using var error = new LineWriter();
        var terminal = new Terminal(output, error) { ProgressInterval = TimeSpan.FromMilliseconds(1) };

        var sweep = Cli.RunAsync(["sweep", Scalar, "--slots", "1000000000", "--json"], terminal, stop.Token);
        await error.Lines.Reader.ReadAllAsync().FirstAsync(line => line == "0 of 20 runs are done.");
        await stop.CancelAsync();

        var stopped = new Invocation(await sweep, output.ToString(), error.ToString());
        Assert.Equal((0, "stopped", 0), (stopped.ExitCode, stopped.Status, (int)stopped.Json["points"]![0]!["runs"]!));
    }

    [Fact]
    public void Commas_inside_brackets_and_quotes_do_not_split() => Assert.Equal(
        ["[[1,0],[0,2]]", "{a: 1, b: 2}", "\"1,2\"", "3"],
        GridAxis.Parse("k=[[1,0],[0,2]], {a: 1, b: 2},\"1,2\",3").Values.Select(value => value.Text));

    [Fact]
    public void Users_text_stays_text()
    {
        var grid = Grid.Parse(["name==1+1,<script>&x^{2},-3"]);
        var plan = new SweepPlan([new Scenario(), new Scenario(), new Scenario()], 1, DesignsOnly: true);
        var report = new SweepReport(grid, plan, [new(0, 0, 1, RunStatus.Failed, "@\"a\",\u001b")], []);

        var labels = SweepCsv.Points(report).Skip(1).Select(line => line.Split(',')[1]);
        Assert.Equal(["'=1+1", "<script>&x^{2}", "-3"], labels);
        Assert.Contains(",\"'@\"\"a\"\",?\",", SweepCsv.Runs(report).Last());
        var drawn = XDocument.Parse(ChartSvg.Draw(SweepChart.From(report))).Root!.Value;
        Assert.Contains("<script>&x^{2}", drawn.Replace("\u2060", ""));
    }

    private static Task<Invocation> Sweep(string options, params string[] more) =>
        Invocation.Of(["sweep", Scalar, .. options.Split(' '), .. more]);
}

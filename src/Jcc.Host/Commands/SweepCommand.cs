using System.CommandLine;
using Jcc.Actors.Runs;
using Jcc.Actors.Sweeps;
using Jcc.Host.Cluster;
using Jcc.Host.Commands.Options;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Host.Reports;
using Jcc.Host.Sweeps;

namespace Jcc.Host.Commands;

/// <summary><c>jcc sweep</c>.</summary>
internal sealed class SweepCommand : ScenarioCommand
{
    private const int DefaultRuns = 20;

    private readonly Option<string[]> varied = new("--vary")
    {
        Description = "Try each of these values of a key, as in users.sinrDb=0,3,6; repeat the option for a grid",
        HelpName = "KEY=V1,V2",
    };

    private readonly CountOption runs =
        new("--runs", $"Runs at each point, each with its own seed; {DefaultRuns} by default");
    private readonly OutOptions output =
        new("Write the tables, a summary and a plot into this folder, or resume the sweep in it");
    private readonly CoresOption cores = new();
    private readonly NodeOptions tls = new();
    private readonly Option<string> cluster = new("--cluster")
    {
        Description = "Listen here, and hand the runs out to 'jcc worker' processes",
        HelpName = "HOST:PORT",
    };

    public SweepCommand(Terminal terminal)
        : base("sweep", "Run a Monte Carlo study over a grid of settings, on all cores", terminal)
    {
        Add(varied);
        Add(runs);
        AddShorthand(
            "--slots", "N", "Slots in each run; with 0, only beams are designed", "duration", suffix: " slots");
        AddShorthand("--duration", "TIME", "How long each run lasts, such as 2s", "duration");
        output.AddTo(this);
        Add(cores);
        Add(cluster);
        tls.AddTo(this);
    }

    public override string Example =>
        "jcc sweep pendulum.yaml --vary plant.power=0.1,1,10 --vary users.sinrDb=3,12 --runs 30 --out study";

    protected override async Task<ExitCode> ExecuteAsync(ParseResult parsed, CancellationToken stop)
    {
        var node = LeaderNode(parsed);
        var executor = cores.Executor(parsed);
        var sweep = await Terminal.Progress.RunAsync("Reading the grid's scenarios", () => Read(parsed, stop), stop);
        Terminal.Warn(sweep.Warnings);
        using var folder = output.PrepareForScenario(parsed, PathOf(parsed), SweepFolder.ManifestName) is { } prepared
            ? new SweepFolder(prepared, sweep, output.IsForced(parsed), warning => Terminal.Warn([warning]))
            : null;
        using var results = new SweepResults(sweep.Plan, folder, stop);
        if (results.Count > 0)
        {
            Terminal.Note($"Resuming: {results.Count:N0} of {NumberText.Count(sweep.Plan.JobCount, "run")} are done.");
        }

        var runner = new JobRunner(sweep.Plan);
        var cancellation = results.Cancellation;
        var total = sweep.Plan.JobCount;
        var missing = results.Missing;
        var work = node is null || missing.Length == 0
            ? executor.RunAsync(missing, RunJob, cancellation)
            : Leader.RunAsync(node, sweep, results, Terminal.Note);

        // A leader writes lines of its own, which a bar would draw over.
        var progress = (node is null ? Terminal : Terminal with { IsInteractive = false }).Progress;
        await progress.FollowAsync(work, "runs", total, () => results.Count);

        // After Ctrl-C, what has finished is the result.
        await work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!cancellation.IsCancellationRequested)
        {
            await work;
        }
        var report = new SweepReport(sweep.Grid, sweep.Plan, results.Close(), sweep.Warnings)
        {
            PowerUnit = PowerUnit.OfBaseStation(sweep.FirstPoint),
        };
        var failure = results.Failure ?? folder?.TryWrite(report);
        Print(parsed, failure, () => SweepJson.From(report), () => SweepText.From(report));
        Terminal.Warn(report.ResultWarnings);
        return failure is null ? ExitCode.Done : ExitCode.Failed;

        void RunJob(SweepJob job, Lazy<Emulator> emulator) => results.Add([runner.Run(job, emulator, cancellation)]);
    }

    /// <returns>Null for a sweep on this machine.</returns>
    private NodeSettings? LeaderNode(ParseResult parsed)
    {
        var node = parsed.GetValue(cluster) is { } address
            ? tls.Node(parsed, NodeOptions.Address(cluster.Name, address))
            : null;
        if (node is null && tls.IsGiven(parsed))
        {
            Terminal.Warn(
                ["--cert, --key and --ca are ignored without --cluster, and the sweep runs on this machine."]);
        }

        if (node is not null && parsed.GetValue(cores) is not null)
        {
            Terminal.Warn(["--cores is ignored, because only the workers play runs. Give it to each worker."]);
        }

        return node;
    }

    private SweepDefinition Read(ParseResult parsed, CancellationToken stop)
    {
        var path = PathOf(parsed)!;
        var grid = Grid.Parse(parsed.GetValue(varied) ?? []);
        var runCount = runs.Read(parsed, 1, SweepPlan.MaxJobs / grid.Points.Length) ?? DefaultRuns;
        var designsOnly = Numbers.TryReal(parsed.GetValue<string>("--slots"), out var slots) && slots == 0;
        var edits = Edits(parsed, ignoredOption: designsOnly ? "--slots" : null);
        var request = new SweepRequest(path, ScenarioFile.ReadText(path), edits, grid, runCount, designsOnly);
        return new(request, DataFiles.Beside(path), stop);
    }
}

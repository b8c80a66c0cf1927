using System.Collections.Concurrent;
using System.CommandLine;
using Jcc.Actors.Sweeps;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Host.Sweeps;

namespace Jcc.Host.Commands;

/// <summary><c>jcc sweep</c>.</summary>
internal sealed class SweepCommand : ScenarioCommand
{
    private const int DefaultRuns = 20;

    private readonly Option<string[]> varied = new("--vary")
    {
        Description = "Try each of these values of a dotted key; repeat it for a grid",
        HelpName = "KEY=V1,V2",
    };

    private readonly CountOption runs = new("--runs", $"Runs at each point, each with its own seed; {DefaultRuns} by default");
    private readonly OutOptions output = new("Write the tables, a summary and a plot into this folder");

    public SweepCommand(Terminal terminal)
        : base("sweep", "Run a Monte Carlo study over a grid of settings, on all cores", terminal)
    {
        Add(varied);
        Add(runs);
        AddShorthand("--slots", "N", "How many slots each run plays; 0 only designs", "duration", suffix: " slots");
        AddShorthand("--duration", "TIME", "How long each run lasts, such as 2s", "duration");
        output.AddTo(this);
    }

    public override string Example =>
        "jcc sweep config/table1.yaml --vary users.sinrDb=0,3,6,9 --vary beamforming.method=auto,zf --runs 200 --slots 0";

    protected override async Task<ExitCode> ExecuteAsync(ParseResult parsed, CancellationToken stop)
    {
        var grid = Grid.Parse(parsed.GetValue(varied) ?? []);
        var runCount = runs.Read(parsed, 1, SweepPlan.MaxJobs / grid.Points.Length) ?? DefaultRuns;
        var designsOnly = Numbers.TryReal(parsed.GetValue<string>("--slots"), out var slots) && slots == 0;
        var files = LoadPoints(parsed, grid, designsOnly, stop);
        var plan = new SweepPlan([.. files.Select(file => file.Scenario)], runCount, designsOnly);
        string[] warnings = [.. files.SelectMany(file => file.Warnings).Distinct()];
        Terminal.Warn(warnings);
        var folder = output.Claim(parsed);
        if (folder is not null)
        {
            files[0].Files.CopyTo(folder);
            SweepFolder.WriteManifest(folder, grid, plan, files[0].ToYaml());
        }

        var report = new SweepReport(grid, plan, await RunAsync(plan, stop), warnings);
        var failure = folder?.TryWrite(into => SweepFolder.WriteResults(into, report));
        Print(parsed, failure, () => SweepJson.From(report), () => SweepText.From(report));
        return failure is null ? ExitCode.Done : ExitCode.Failed;
    }

    private List<ScenarioFile> LoadPoints(ParseResult parsed, Grid grid, bool designsOnly, CancellationToken stop)
    {
        var load = Loader(parsed, ignoredOption: designsOnly ? "--slots" : null);
        List<ScenarioFile> files = [];
        for (var point = 0; point < grid.Points.Length; point++)
        {
            stop.ThrowIfCancellationRequested();
            try
            {
                files.Add(load(grid.EditsAt(point)));
            }
            catch (InputException error) when (!grid.Axes.IsEmpty)
            {
                throw new InputException(new($"at {grid.Describe(point)}"), error.Message);
            }
        }

        if (!designsOnly && files.Exists(file => file.Scenario.HasExternalPeer))
        {
            throw new InputException(new("external"), "a sweep's runs go side by side, so they cannot share another process; use jcc run");
        }

        return designsOnly || files.TrueForAll(file => file.Scenario.Length is not null)
            ? files
            : throw new InputException(new("duration"), "a sweep's runs cannot last forever; give --slots or --duration");
    }

    private async Task<SweepResult[]> RunAsync(SweepPlan plan, CancellationToken stop)
    {
        var (runner, results) = (new JobRunner(plan), new ConcurrentQueue<SweepResult>());
        var work = LocalExecutor.OnAllCores.RunAsync(plan.Jobs, (job, emulator) => results.Enqueue(runner.Run(job, emulator, stop)), stop);
        if (Terminal.IsInteractive)
        {
            await ProgressBar.FollowAsync(Terminal.Error, work, $"{plan.JobCount:N0} runs", plan.JobCount, () => results.Count);
        }

        // After Ctrl-C, what has finished is the result.
        await work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await (stop.IsCancellationRequested ? Task.CompletedTask : work);
        return results.ToArray();
    }
}

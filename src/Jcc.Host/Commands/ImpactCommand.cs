using System.CommandLine;
using Jcc.Actors.Impacts;
using Jcc.Actors.Scenarios;
using Jcc.Host.Commands.Options;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Recording;
using Jcc.Host.Reports;

namespace Jcc.Host.Commands;

/// <summary><c>jcc impact</c>.</summary>
internal sealed class ImpactCommand : ScenarioCommand
{
    private readonly CoresOption cores = new();
    private readonly OutOptions output = new("Write the table into this folder, as CSV and as JSON");

    public ImpactCommand(Terminal terminal)
        : base("impact", "Find what each fault cost, by repeating the run without that fault", terminal)
    {
        Arguments[0].Description = "A scenario file, or a folder that 'jcc run --out' wrote";
        AddShorthand("--slots", "N", "How many slots to run", "duration", suffix: " slots");
        AddShorthand("--duration", "TIME", "How long to run, such as 30s", "duration");
        Add(cores);
        output.AddTo(this);
    }

    public override string Example => "jcc impact runs/first";

    protected override async Task<ExitCode> ExecuteAsync(ParseResult parsed, CancellationToken stop)
    {
        var executor = cores.Executor(parsed);
        var recording = Directory.Exists(PathOf(parsed))
            ? await Terminal.Progress.RunAsync("Reading the recording", () => OpenRecording(parsed), stop)
            : null;
        var file = recording?.ScenarioFile ?? await LoadAsync(parsed, stop);
        var study = Prepare(file, recording);
        var folder = output.Prepare(parsed);
        var work = study.RunAsync(executor, stop);
        await Terminal.Progress.FollowAsync(work, "runs", study.Runs, () => study.FinishedRuns);

        var impact = await work;
        var report = new ImpactReport(impact, file);
        var failure = folder?.TryWrite(report.WriteTo);
        Print(parsed, failure ?? impact.Run.Reason, report.ToJson, report.ToText);
        Terminal.Warn(report.Warnings);
        return failure is null ? RunSession.ExitCodeOf(impact.Run.Status) : ExitCode.Failed;
    }

    private static ImpactStudy Prepare(ScenarioFile file, RecordedRun? recording)
    {
        try
        {
            return new(file.Scenario, recording?.Replay);
        }
        catch (ScenarioException error)
        {
            throw InputException.ForKey(new(file.Title), error.Key, error.Cause);
        }
    }

    private RecordedRun OpenRecording(ParseResult parsed) => Edits(parsed) is [var edit, ..]
        ? throw new InputException(
            edit.Value.At, "a recording cannot be changed; to change keys, give the path of its scenario.yaml instead")
        : new(PathOf(parsed)!);
}

using System.CommandLine;
using System.Text.Json.Nodes;
using Jcc.Actors.Runs;
using Jcc.Host.Commands.Options;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;
using Jcc.Host.Recording;
using Jcc.Host.Reports;

namespace Jcc.Host.Commands;

/// <summary><c>jcc replay</c>.</summary>
internal sealed class ReplayCommand : ResultCommand
{
    private readonly Argument<string> path = new("FOLDER") { Description = "A folder that 'jcc run --out' wrote" };
    private readonly OutOptions output =
        new("Write the replay into a new run folder; this also gives a killed run its summary and report");

    public ReplayCommand(Terminal terminal)
        : base("replay", "Run a recording again, and say whether the digest matches", terminal)
    {
        Add(path);
        output.AddTo(this);
    }

    public override string Example => "jcc replay runs/first";

    protected override async Task<ExitCode> ExecuteAsync(ParseResult parsed, CancellationToken stop)
    {
        using var emulator = new Emulator();
        var source = parsed.GetRequiredValue(path);
        var recording = await Terminal.Progress.RunAsync("Reading the recording", () => new RecordedRun(source), stop);
        var folder = output.PrepareForScenario(parsed, scenarioPath: null);
        if (folder?.IsSameFolderAs(source) == true)
        {
            throw new InputException(Source.Option("--out"), "a replay cannot be written over its own recording");
        }

        var cutShort = recording.WasCutShort ? " of a run that was cut short" : "";
        Terminal.Note($"Replaying {NumberText.Count(recording.Slots, "slot")}{cutShort}.");
        if (recording.Platform != Platform.Here)
        {
            Terminal.Note($"It was recorded by {recording.Platform}. "
                + "The last digits may differ here, so the slots are compared within a tolerance.");
        }

        using var check = new ReplayCheck(recording);
        var session = new RunSession(Terminal, recording.ScenarioFile, new() { Replay = recording.Replay })
        {
            Folder = folder,
            Sinks = [check],
            AdjustSummary = recording.WithRecordedEnd,
        };
        var summary = await session.PlayAsync(emulator, stop);
        var verdict = check.Judge(summary, wasStopped: stop.IsCancellationRequested || session.Failure is not null);
        summary = summary with { Reason = verdict.Difference ?? summary.Reason };
        Print(parsed, session.ErrorOf(summary), ToJson, ToText);
        Terminal.Warn(summary.Warnings);
        return verdict.Difference is null ? session.ExitCodeOf(summary) : ExitCode.Unworkable;

        JsonObject ToJson()
        {
            var json = session.ToJson(summary);
            json["replay"] = verdict.Json;
            return json;
        }

        TextReport ToText()
        {
            var text = RunText.From(summary, recording.ScenarioFile);
            return text with { Notes = [.. text.Notes, $"Replay:  {verdict.Sentence}"] };
        }
    }
}

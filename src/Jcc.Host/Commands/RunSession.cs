using System.Runtime.ExceptionServices;
using System.Text.Json.Nodes;
using Jcc.Actors.Feed;
using Jcc.Actors.Runs;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Recording;
using Jcc.Host.Reports;
using Jcc.Host.Timeline;
using Jcc.Host.Web;

namespace Jcc.Host.Commands;

/// <summary>What <c>run</c> and <c>replay</c> share: one run, with all that watches it and records it.</summary>
internal sealed class RunSession(Terminal terminal, ScenarioFile file, RunOptions options)
{
    public ResultFolder? Folder { get; init; }

    public ISlotSink[] Sinks { get; init; } = [];

    /// <summary>Whether the folder gets a report.</summary>
    public bool WantsReport { get; init; } = true;

    /// <summary>Whether to find what each fault cost, even if there is no report to put it in.</summary>
    public bool WantsImpact { get; init; }

    /// <summary>What each fault cost, once the run has ended; null if that was not looked for.</summary>
    public TextReport? Impact { get; private set; }

    public Action<Run> OnStart { get; init; } = _ => { };

    public Func<RunSummary, RunSummary> AdjustSummary { get; init; } = summary => summary;

    /// <summary>
    /// Why the folder is incomplete, if it is. The run has then been stopped, and still has its summary.
    /// </summary>
    public string? Failure { get; private set; }

    public async Task<RunSummary> PlayAsync(Emulator emulator, CancellationToken stop)
    {
        var layout = new SlotLayout(file.Scenario);
        using var recording = Folder is null ? null : Open(Folder, layout);
        var inDbm = PowerUnit.AreDbm(file);
        var hasReport = recording is not null && WantsReport;
        var report = hasReport ? new ReportFeed(file.Scenario, layout) { PowersInDbm = inDbm } : null;
        var impact = WantsImpact || hasReport ? new RunImpact(file) : null;
        ISlotSink?[] sinks = [.. Sinks, recording?.Log, report, impact];
        var watched = options with
        {
            Sinks = [.. sinks.OfType<ISlotSink>()],
            PowersInDbm = inDbm,
            Interrupt = stop,
        };
        var run = emulator.Start(file.Scenario, watched);
        OnStart(run);
        using var stopping = stop.Register(run.Stop);
        await FollowAsync(run);
        var summary = AdjustSummary(await run.Completion);
        try
        {
            if (run.WriteFailure is { } failure)
            {
                ExceptionDispatchInfo.Throw(failure);
            }

            recording?.WriteSummary(ToJson(summary));
            var finding = impact?.FindAsync(summary, stop) ?? Task.FromResult<TextReport?>(null);
            await terminal.Progress.FollowAsync(finding, "Finding what each fault cost");
            Impact = await finding;
            if (report is not null)
            {
                recording!.WriteReport(await DrawAsync(report, summary, stop));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && recording is not null)
        {
            Failure = $"{CannotWrite(error)} The slots written so far can be replayed.";
        }

        return summary;
    }

    /// <summary>Why the exit code is not 0; null if it is.</summary>
    public string? ErrorOf(RunSummary summary) =>
        Failure ?? summary.Reason ?? RequirementsText.Failure(summary, file.Scenario);

    public JsonObject ToJson(RunSummary summary)
    {
        var json = RunJson.From(summary, file);
        json["reason"] = Failure ?? summary.Reason;
        return json;
    }

    public ExitCode ExitCodeOf(RunSummary summary) => ExitCodeOf(summary.Status) switch
    {
        _ when Failure is not null => ExitCode.Failed,
        ExitCode.Done when summary.BreaksRequirement => ExitCode.RequirementUnmet,
        var code => code,
    };

    public static ExitCode ExitCodeOf(RunStatus status) => status switch
    {
        RunStatus.Completed or RunStatus.Stopped => ExitCode.Done,
        RunStatus.Failed => ExitCode.Failed,
        _ => ExitCode.Unworkable,
    };

    private static string CannotWrite(Exception error) =>
        $"Cannot write the run folder: {error.Message.TrimEnd('.')}.";

    private async Task<string> DrawAsync(ReportFeed report, RunSummary summary, CancellationToken stop)
    {
        string?[] remarks = [summary.Reason, .. file.Warnings, .. summary.Warnings];
        var text = RunText.From(summary, file).With(Impact);
        var drawing = Task.Run(
            () => report.ToJson(file.Title, text, remarks.OfType<string>(), summary, stop), CancellationToken.None);
        await terminal.Progress.FollowAsync(drawing, "Drawing the report");
        return Pages.Report(await drawing);
    }

    private async Task FollowAsync(Run run)
    {
        var progress = terminal.Progress;
        await progress.FollowAsync(Task.WhenAny(run.Inbox.Attached, run.Completion), "Designing the first beams");
        if (terminal.IsInteractive)
        {
            await Screen.FollowAsync(terminal.Error, run, file);
        }
        else
        {
            var inbox = run.Inbox;
            await progress.FollowAsync(inbox.Outcome.Task, "slots", file.Scenario.Length, () => inbox.PlayedSlots);
        }

        await progress.FollowAsync(run.Completion, "Predicting the cost");
    }

    private RunFolder Open(ResultFolder folder, SlotLayout layout)
    {
        try
        {
            return new(folder, file, layout, options.Speed);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException(CannotWrite(error));
        }
    }
}

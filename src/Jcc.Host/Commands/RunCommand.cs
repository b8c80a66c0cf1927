using System.CommandLine;
using Jcc.Actors.Runs;
using Jcc.Host.Commands.Options;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;
using Jcc.Host.Reports;
using Jcc.Host.Telemetry;

namespace Jcc.Host.Commands;

/// <summary><c>jcc run</c>.</summary>
internal sealed class RunCommand : ScenarioCommand
{
    private const double Slowest = 1e-6;
    private const double Fastest = 1e6;

    private readonly Option<string> speed = new("--speed")
    {
        Description = "How fast to run: 1 is real time, 2 is twice as fast, and max is as fast as possible",
        HelpName = "FACTOR|max",
        DefaultValueFactory = _ => "1",
    };

    private readonly DashboardOptions dashboard = new();
    private readonly Option<bool> paused = new("--paused")
    {
        Description = "Wait before slot 0, until the dashboard or the API resumes the run",
    };

    private readonly Option<bool> log = new("--log")
    {
        Description = "Write each event to standard error as a line of JSON",
    };

    private readonly OutOptions output = new("Record the run into this folder, so that it can be studied and replayed");
    private readonly Option<bool> noReport = new("--no-report")
    {
        Description = "Leave report.html out of the folder, which saves time",
    };

    public RunCommand(Terminal terminal)
        : base(
            "run", "Emulate the loop and measure its cost; with no scenario, run a 30 s demo", terminal, hasDemo: true)
    {
        AddShorthand("--slots", "N", "How many slots to run", "duration", suffix: " slots");
        AddShorthand("--duration", "TIME", "How long to run, such as 30s or forever", "duration");
        Add(speed);
        dashboard.AddTo(this);
        Add(paused);
        Add(log);
        output.AddTo(this);
        Add(noReport);
    }

    public override string Example => "jcc run pendulum.yaml --set plant.power=1 --open --out runs/first";

    protected override async Task<ExitCode> ExecuteAsync(ParseResult parsed, CancellationToken stop)
    {
        var options = new RunOptions
        {
            Speed = ParseSpeed(parsed.GetRequiredValue(speed)),
            StartsPaused = parsed.GetValue(paused),
        };

        // The actor system starts in the background while the scenario is read.
        using var emulator = new Emulator();
        var file = await LoadAsync(parsed, stop);
        using var listener = dashboard.Listen(parsed, isPaced: options.Speed is not null);
        if (listener is null && options.StartsPaused)
        {
            throw new InputException(
                Source.Option("--paused"), "only the dashboard or the API can resume a run; add --listen HOST:PORT");
        }

        var folder = output.PrepareForScenario(parsed, PathOf(parsed));
        if (folder is null && parsed.GetValue(noReport))
        {
            throw new InputException(Source.Option(noReport.Name), "this option works only with --out");
        }

        var otlp = OtlpSettings.OfProcess;
        Terminal.Warn(otlp.Warnings);
        await using var monitoring = listener is not null || otlp.ExportsAny || parsed.GetValue(log)
            ? new RunMonitoring(file, options.Speed, listener, otlp, parsed.GetValue(log), Terminal.Warn)
            : null;
        Terminal.Note(RunText.Opening(file.Scenario, options.Speed));
        if (listener is not null)
        {
            dashboard.Announce(parsed, listener, Terminal, isDemo: PathOf(parsed) is null);
        }

        var session = new RunSession(Terminal, file, monitoring?.Watch(options) ?? options)
        {
            Folder = folder,
            WantsReport = !parsed.GetValue(noReport),
            WantsImpact = PathOf(parsed) is null && !WantsJson(parsed),
            Sinks = [.. monitoring?.Sinks ?? []],
            OnStart = run => monitoring?.Attach(run),
        };
        var summary = await session.PlayAsync(emulator, stop);
        Print(parsed, session.ErrorOf(summary), () => session.ToJson(summary), () => RunText.From(summary, file));
        if (session is { WantsImpact: true, Impact: { } impact })
        {
            Terminal.Output.WriteLine();
            Terminal.Print(impact);
        }

        Terminal.Warn(summary.Warnings);
        return session.ExitCodeOf(summary);
    }

    private static double? ParseSpeed(string text)
    {
        if (Spelling.Same(text, "max"))
        {
            return null;
        }

        return Numbers.TryReal(text, out var factor) && factor is >= Slowest and <= Fastest
            ? factor
            : throw new InputException(Source.Option($"--speed {text}"), "expected max, or a factor from 1e-6 to 1e6");
    }
}

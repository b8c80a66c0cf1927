using System.CommandLine;
using Jcc.Actors.Runs;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;
using Jcc.Host.Reports;

namespace Jcc.Host.Commands;

/// <summary><c>jcc run</c>.</summary>
internal sealed class RunCommand : ScenarioCommand
{
    private const double Slowest = 1e-6;
    private const double Fastest = 1e6;

    private readonly Option<string> speed = new("--speed")
    {
        Description = "Scenario time per second of the wall clock, or max for no pacing",
        HelpName = "FACTOR|max",
        DefaultValueFactory = _ => "1",
    };

    private readonly Option<string> listen = new("--listen") { Description = "Serve nothing over the network", HelpName = "off" };
    private readonly OutOptions output = new("Record the run into this folder, so that it can be studied and replayed");

    public RunCommand(Terminal terminal)
        : base("run", "Emulate the loop and measure its cost; with no scenario, run a 30 s demo", terminal, hasDemo: true)
    {
        AddShorthand("--slots", "N", "How many slots to run", "duration", suffix: " slots");
        AddShorthand("--duration", "TIME", "How long to run, such as 30s or forever", "duration");
        Add(speed);
        Add(listen);
        output.AddTo(this);
    }

    public override string Example => "jcc run config/table1.yaml --speed max --slots 400000 --set users.sinrDb=6";

    protected override async Task<ExitCode> ExecuteAsync(ParseResult parsed, CancellationToken stop)
    {
        var options = new RunOptions { Speed = ParseSpeed(parsed.GetRequiredValue(speed)) };
        if (parsed.GetValue(listen) is { } address && !Spelling.Same(address, "off"))
        {
            throw new InputException(Source.Option($"--listen {address}"), "jcc serves nothing, so the only value is off");
        }

        // The actor system starts in the background while the scenario is read.
        using var emulator = new Emulator();
        var file = Load(parsed);
        var playback = new Playback(Terminal, file, options) { Folder = output.Claim(parsed) };
        Terminal.Note(RunText.Opening(file.Scenario, options.Speed));
        var summary = await playback.PlayAsync(emulator, stop);
        Print(parsed, playback.Failure ?? summary.Reason, () => playback.ToJson(summary), () => RunText.From(summary, file.Scenario));
        Terminal.Warn(summary.Warnings);
        return playback.ExitCodeOf(summary);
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

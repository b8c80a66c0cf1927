using System.CommandLine;
using Jcc.Actors.Scenarios;
using Jcc.Host.Reports;

namespace Jcc.Host.Commands;

/// <summary><c>jcc check</c>.</summary>
internal sealed class CheckCommand(Terminal terminal)
    : ScenarioCommand("check", "Validate a scenario and analyse its plant: Riccati solution, gain and poles", terminal)
{
    public override string Example => "jcc check pendulum.yaml --set slot=50ms";

    protected override async Task<ExitCode> ExecuteAsync(ParseResult parsed, CancellationToken stop)
    {
        var file = await LoadAsync(parsed, stop);
        var results = await Terminal.Progress.RunAsync("Finding the gain", file.Scenario.SolveEachRiccati, stop);
        await Terminal.Progress.RunAsync(
            "Finding the poles", () => results.Select(result => result.Regulator?.Poles).ToArray(), stop);
        var report = new CheckReport(file, results);
        Print(parsed, report.Reason, report.ToJson, report.ToText);
        return report.Reason is null ? ExitCode.Done : ExitCode.Unworkable;
    }
}

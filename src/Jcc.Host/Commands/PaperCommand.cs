using System.CommandLine;
using Jcc.Host.Commands.Options;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Yaml;
using Jcc.Host.Paper;
using Jcc.Host.Reports;

namespace Jcc.Host.Commands;

/// <summary><c>jcc paper</c>.</summary>
internal sealed class PaperCommand : ResultCommand
{
    private readonly Option<bool> quick = new("--quick")
    {
        Description = "Take fewer draws and iterations, to finish within a minute",
    };

    private readonly Option<string> seed = new("--seed")
    {
        Description = "The seed of all random numbers",
        HelpName = "N",
    };

    private readonly CountOption draws =
        new("--draws", "Channel draws for each experiment; 200 by default, as in the paper");

    private readonly OutOptions output =
        new("Write the figures, their data and an HTML page into this folder");

    public PaperCommand(Terminal terminal)
        : base("paper", "Repeat the paper's five experiments, and compare the results with its claims", terminal)
    {
        Add(quick);
        Add(draws);
        Add(seed);
        output.AddTo(this);
    }

    public override string Example => "jcc paper --quick --out figures";

    protected override async Task<ExitCode> ExecuteAsync(ParseResult parsed, CancellationToken stop)
    {
        var count = draws.Read(parsed, 2, ExperimentSize.MaxDraws);
        var size = parsed.GetValue(quick) ? ExperimentSize.Quick(count) : ExperimentSize.Full(count);
        var root = ReadSeed(parsed.GetValue(seed));
        var folder = output.Prepare(parsed);
        Terminal.Note($"Running five experiments with {size.Draws} draws each. Ctrl-C keeps those that have finished.");

        var report = await PaperReport.RunAsync(root, size, Terminal.Progress, stop);
        var failure = folder?.TryWrite(report.WriteTo);
        var figures = folder is null || failure is not null
            ? "To get the figures, their data and an HTML page, add --out FOLDER."
            : $"The figures are in {Label.Printable(folder.PathTo(PaperReport.PageName))}";
        Print(parsed, failure, report.ToJson, () => report.ToText(figures));
        return failure is null ? ExitCode.Done : ExitCode.Failed;
    }

    // Read as a scenario's seed is, with the same default and the same errors.
    private static long ReadSeed(string? text)
    {
        Edit[] edits = text is null ? [] : [new("seed", new ScalarNode(Source.Option($"--seed {text}"), text))];
        return ScenarioFile.Parse("", "Table I", edits).Scenario.Seed;
    }
}

using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Values;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Jcc.Host.Reports;

/// <summary>Draws on a terminal. A piped command never comes here, and so never loads Spectre.Console.</summary>
internal static class Screen
{
    private const int BarWidth = 24;
    private static readonly TimeSpan RefreshInterval = TimeSpan.FromMilliseconds(250);

    public static void Draw(TextWriter output, TextReport report) => Open(output).Write(new Rows([
        new Text(report.Headline, new Style(report.IsGood ? Color.Green : Color.Red, decoration: Decoration.Bold)),
        .. report.Tables.Select(Draw),
        .. report.Notes.Select(note => new Text(note))]));

    /// <summary>Shows the run's figures so far until it ends, and then clears them away.</summary>
    public static Task FollowAsync(TextWriter output, Run run, ScenarioFile file) =>
        Open(output).Live(Text.Empty).AutoClear(true).StartAsync(async display =>
        {
            var ended = run.Inbox.Outcome.Task;
            Task<RunSummary>? asked = null;
            RunSummary? newest = null;
            while (await Task.WhenAny(ended, Task.Delay(RefreshInterval)) != ended)
            {
                // A status waits for its predictions, and the bar should move meanwhile.
                asked ??= run.StatusAsync();
                if (await Task.WhenAny(asked, ended, Task.Delay(RefreshInterval)) == asked)
                {
                    newest = await asked;
                    asked = null;
                }

                var tables = newest is null
                    ? []
                    : RequirementsText.Tables(newest, file.Scenario).Prepend(RunText.Table(newest, file));
                var progress = Progress(run.Inbox.PlayedSlots, newest, file.Scenario);
                display.UpdateTarget(new Rows([progress, .. tables.Select(Draw)]));
            }
        });

    public static IAnsiConsole Open(TextWriter output) =>
        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(output) });

    private static Markup Progress(long slots, RunSummary? summary, Scenario scenario)
    {
        var counts = $"{NumberText.Count(slots, "slot")}, "
            + $"{NumberText.Count(summary?.DesignsApplied ?? 1, "design")}, "
            + NumberText.Count(summary?.Timing.Overruns ?? 0, "overrun");
        if (scenario.Length is not { } total)
        {
            return new(counts);
        }

        var share = (double)slots / total;
        var done = (int)(share * BarWidth);
        var bar = $"[green]{new string('━', done)}[/][grey]{new string('─', BarWidth - done)}[/]";
        return new($"{bar} {share,4:P0}  {counts}");
    }

    private static IRenderable Draw(TextTable content)
    {
        var table = new Table().RoundedBorder().BorderColor(Color.Grey);
        foreach (var (column, title) in content.Header.Index())
        {
            var alignment = column == 0 ? Justify.Left : Justify.Right;
            table.AddColumn(new TableColumn(new Text(title)) { Alignment = alignment });
        }

        foreach (var row in content.Rows)
        {
            table.AddRow(row.Select(cell => new Text(cell)));
        }

        return table;
    }
}

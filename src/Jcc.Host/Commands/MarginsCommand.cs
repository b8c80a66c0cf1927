using System.CommandLine;
using Jcc.Actors.Predictions;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Sweeps;
using Jcc.Host.Commands.Options;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Host.Margins;
using Jcc.Host.Reports;

namespace Jcc.Host.Commands;

/// <summary><c>jcc margins</c>.</summary>
internal sealed class MarginsCommand : ScenarioCommand
{
    private const double LongestBurstSlots = 1e6;
    private const int DefaultRuns = 20;

    private readonly Option<string> burst = new("--burst")
    {
        Description = "Let the losses come in bursts of this mean length, such as 50ms or \"5 slots\"",
        HelpName = "TIME",
    };

    private readonly Option<string> search = new("--search")
    {
        Description = "Instead, repeat runs to find the last value of a key at which the requirements hold",
        HelpName = "KEY=LOW..HIGH",
    };

    private readonly CountOption runs =
        new("--runs", $"With --search, the number of runs at each value; {DefaultRuns} by default");
    private readonly CoresOption cores = new();
    private readonly OutOptions output = new("Write the table and plots of cost against each fault into this folder");

    public MarginsCommand(Terminal terminal)
        : base("margins", "Find how much loss and delay the loop can take on each link", terminal)
    {
        Add(burst);
        Add(search);
        Add(runs);
        Add(cores);
        output.AddTo(this);
    }

    public override string Example => "jcc margins pendulum.yaml --burst 50ms";

    protected override async Task<ExitCode> ExecuteAsync(ParseResult parsed, CancellationToken stop)
    {
        if (parsed.GetValue(search) is { } range)
        {
            return await SearchAsync(parsed, range, stop);
        }

        if (Array.Find<CountOption>([runs, cores], option => parsed.GetValue(option) is not null) is { } unused)
        {
            throw new InputException(Source.Option(unused.Name), "this option works only with --search");
        }

        var file = await LoadAsync(parsed, stop);
        var burstSlots = ReadBurst(parsed.GetValue(burst), file.Scenario.SlotPeriod);
        var folder = output.Prepare(parsed);
        var analyses = await Terminal.Progress.RunAsync("Finding the margins", () => Analyse(file, burstSlots), stop);
        var report = new CellMargins([.. analyses.Select(analysis => new MarginsReport(analysis))], file.Warnings);
        var failure = await Terminal.Progress.RunAsync(
            "Drawing the curves", () => folder?.TryWrite(into => MarginsFolder.Write(into, report)), stop);
        var design = analyses[0].Design;
        Print(parsed, failure ?? design.Reason, report.ToJson, () => MarginsText.From(report));
        Terminal.Warn(report.Warnings);
        return failure is null ? DesignCommand.ExitCodeOf(design) : ExitCode.Failed;
    }

    private static MarginAnalysis[] Analyse(ScenarioFile file, double? burstSlots)
    {
        try
        {
            return MarginAnalysis.OfEachPlant(file.Scenario, burstSlots);
        }
        catch (ScenarioException error)
        {
            throw new InputException(new(file.Title), error.Cause);
        }
    }

    private async Task<ExitCode> SearchAsync(ParseResult parsed, string assignment, CancellationToken stop)
    {
        if (parsed.GetValue(burst) is not null)
        {
            throw new InputException(
                Source.Option(burst.Name),
                "this option does not work with --search; set burst in the scenario's loss fault instead");
        }

        var path = PathOf(parsed)!;
        var text = ScenarioFile.ReadText(path);
        var files = DataFiles.Beside(path);
        var edits = Edits(parsed);
        var file = await LoadAsync(parsed, stop);
        var finder = new RequirementSearch(
            SearchRange.Parse(assignment, file.Scenario.SlotPeriod),
            edit => ScenarioFile.Parse(text, path, [.. edits, edit], files),
            runs.Read(parsed, 1, SweepPlan.MaxJobs) ?? DefaultRuns);
        var executor = cores.Executor(parsed);
        var folder = output.Prepare(parsed);
        var report = new SearchReport(finder, file.Warnings);
        await finder.RunAsync(executor, Terminal.Progress, trial => Terminal.Note(report.Progress(trial)), stop);
        var failure = folder?.TryWrite(report.WriteTo);
        Print(parsed, failure ?? report.Reason, report.ToJson, report.ToText);
        Terminal.Warn(report.Warnings);
        var verdict = report.Reason is null ? ExitCode.Done : ExitCode.RequirementUnmet;
        return failure is null ? verdict : ExitCode.Failed;
    }

    private double? ReadBurst(string? text, TimeSpan slotPeriod) =>
        text is null ? null : Source.Option($"{burst.Name} {text}").Parse(text, given =>
        {
            var slots = Duration.Parse(given).ToFiniteSlots(slotPeriod);
            var slot = NumberText.Time(slotPeriod.TotalSeconds);
            return slots is >= 1 and <= LongestBurstSlots
                ? slots
                : throw new FormatException($"a burst must last from one slot ({slot}) to a million slots");
        });
}

using System.Text.Json.Nodes;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;
using Jcc.Host.Reports;

namespace Jcc.Host.Margins;

/// <summary>The result of <c>jcc margins --search</c>, for people and for scripts.</summary>
internal sealed class SearchReport(RequirementSearch search, IReadOnlyList<string> earlierWarnings)
{
    private SearchRange Range => search.Range;

    /// <summary>Why there is no value; null if there is one.</summary>
    public string? Reason => search.LastPassing is null
        ? $"The requirements hold at neither end of the range. {WhyItFails(search.Trials[0])}"
        : null;

    public IEnumerable<string> Warnings
    {
        get
        {
            if (search.LastPassing is not { } found)
            {
                yield break;
            }

            if (RequirementsText.Untested(found.Scenario) is { } untested)
            {
                yield return $"At {Range.Text(found.Value)}, the result cannot be trusted. {untested}";
            }
            else if (search.FirstFailing is null)
            {
                yield return "The requirements hold over the whole range, so the limit lies outside it.";
            }

            foreach (var (kind, runs) in found.Results.SelectMany(run => run.Warnings).CountBy(kind => kind))
            {
                yield return $"In {runs:N0} of the {search.Runs:N0} runs at {Range.Text(found.Value)}, {kind}.";
            }
        }
    }

    public string Progress(SearchTrial trial) => $"{Assignment(trial)}: {Verdict(trial)}";

    public JsonObject ToJson() => Json.Result("completed", Reason, earlierWarnings.Concat(Warnings), new()
    {
        ["search"] = new JsonObject
        {
            ["key"] = Range.Key,
            ["value"] = (double?)search.LastPassing?.Value,
            ["unit"] = Range.Unit,
            ["passed"] = Json.Share(search.LastPassing?.Passed),
            ["failsAt"] = (double?)search.FirstFailing?.Value,
            ["runs"] = search.Runs,
            ["tried"] = Json.List(InOrder(), trial => new JsonObject
            {
                ["value"] = (double)trial.Value,
                ["holds"] = trial.Passed is not null,
                ["share"] = trial.Passed?.Share,
            }),
        },
    });

    public TextReport ToText()
    {
        var table = new TextTable(
            [Label.Short(Range.Key), "requirements"],
            [.. InOrder().Select(trial => new[] { Range.Text(trial.Value), Verdict(trial) })]);
        if (search.LastPassing is not { Passed: { } passed } found)
        {
            return new("completed: no value passes", IsGood: false, [table], []);
        }

        var direction = Range.First < Range.Last ? "up" : "down";
        List<string> notes =
        [
            $"At {Range.Text(found.Value)}, the chance that a run passes is {Label.Percentages(passed.Interval)} "
                + "with 95 % confidence. Raise --runs for a narrower interval.",
        ];
        if (search.FirstFailing is { } next)
        {
            notes.Add(Label.Printable(WhyItFails(next)));
        }

        var doubt = found.Scenario.FaultPastTheEnd is null ? "" : ", but the run is too short for its faults";
        var headline = $"completed: the requirements hold {direction} to {Assignment(found)}{doubt}";
        return new(Label.Printable(headline), IsGood: doubt == "", [table], notes);
    }

    public void WriteTo(ResultFolder folder)
    {
        var rows = InOrder().Select(trial =>
            Csv.Line([(double)trial.Value, trial.Passed is not null, trial.Passed?.Share]));
        folder.Write("summary.json", Json.Write(ToJson()));
        folder.Write("search.csv", rows.Prepend("value,holds,share"));
    }

    private IEnumerable<SearchTrial> InOrder() => search.Trials.OrderBy(trial => trial.Value);

    private string Assignment(SearchTrial trial) => $"{Range.Key}={Range.Text(trial.Value)}";

    private string Verdict(SearchTrial trial) => trial.Passed is { } passed
        ? $"hold in {passed.Count:N0} of {NumberText.Count(search.Runs, "run")}"
        : $"hold in fewer than {search.Needed:N0} of {NumberText.Count(search.Runs, "run")}";

    private string WhyItFails(SearchTrial trial)
    {
        var run = trial.Results.First(result => !result.HasPassed);
        var cause = run.IsValid
            ? $"breaks '{trial.Scenario.RequirementTexts()[run.UnmetRequirements[0]]}'."
            : $"ends as {Words.Of(run.Status)}: {run.Reason}";
        return $"At {Range.Text(trial.Value)}, the run with seed {run.Seed} {cause}";
    }
}

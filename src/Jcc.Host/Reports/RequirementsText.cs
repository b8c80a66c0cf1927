using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using static Jcc.Host.Files.Values.NumberText;

namespace Jcc.Host.Reports;

/// <summary>A run's requirements, for people.</summary>
internal static class RequirementsText
{
    /// <returns>One table, or none if there are no requirements.</returns>
    public static TextTable[] Tables(RunSummary run, Scenario scenario)
    {
        var results = run.Requirements.Zip(scenario.RequirementTexts()).ToArray();
        List<string[]> rows = [.. results.Select(each => Row(each.First, each.Second, scenario))];
        if (!run.Plants.IsEmpty && rows.Count > PlantTables.MostRows)
        {
            // Many plants have many requirements, of which only those that do not hold are of interest.
            rows = [.. rows.Where((_, index) => results[index].First.Holds != true)];
            rows.Add([$"{Count(results.Length - rows.Count, "requirement")} not listed", "-", "yes", "-"]);
        }

        return results.Length == 0 ? [] : [new(["Requirement", "value", "holds", "first broken"], rows)];
    }

    /// <returns>A sentence that names the first one that does not hold; null if there is none.</returns>
    public static string? Failure(RunSummary run, Scenario scenario)
    {
        var unmet = run.Requirements.Where(result => result.Holds == false).ToArray();
        if (unmet is not [var first, ..])
        {
            return null;
        }

        var found = first.Value is null ? "this run has no such value" : $"the value is {Significant(first.Value)}";
        var others = unmet.Length > 1 ? $" In all, {unmet.Length} of {run.Requirements.Length} do not hold." : "";
        var text = scenario.RequirementTexts()[run.Requirements.IndexOf(first)];
        return $"The requirement '{text}' does not hold: {found}.{others}";
    }

    /// <returns>A sentence for a run that is too short to test all its faults; null if it is long enough.</returns>
    public static string? Untested(Scenario scenario) => scenario.FaultPastTheEnd is { } fault
        ? $"The run ends before the fault {fault.Label} does, so it does not show the fault's full effect. "
            + "Set a longer duration."
        : null;

    private static string[] Row(RequirementResult result, string text, Scenario scenario) =>
    [
        Label.Printable(text),
        Significant(result.Value),
        result.Holds switch { true => "yes", false => "NO", null => "-" },
        result.FirstBrokenSlot is { } slot ? $"slot {slot:N0} ({Time(scenario.SecondsOf(slot))})" : "-",
    ];
}

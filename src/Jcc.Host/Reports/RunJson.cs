using System.Text.Json.Nodes;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Reports;

/// <summary>A run's summary as JSON, whether the run has ended or not.</summary>
internal static class RunJson
{
    public static JsonObject From(RunSummary run, ScenarioFile file)
    {
        var fields = ResultFields.Of(run, file.Scenario, PowerUnit.AreDbm(file));
        fields.Insert(fields.IndexOf("external"), "activeFaults", Json.List(run.ActiveFaults, FaultJson.From));
        fields.Add("divergedPlant", run.DivergedPlant);
        var results = run.Requirements.Zip(file.Scenario.RequirementTexts()).ToArray();
        fields.Add("requirements", Json.List(results, each => From(each.First, each.Second, file.Scenario)));
        foreach (var (plant, own) in run.Plants.Zip(fields["plants"]!.AsArray()))
        {
            var judged = results.Where(each => each.First.Plant == plant.PlantName);
            own!["requirements"] = Json.List(judged, each => From(each.First, each.Second, file.Scenario));
        }

        return Json.Result(Words.Of(run.Status), run.Reason, file.Warnings.Concat(run.Warnings), fields);
    }

    private static JsonObject From(RequirementResult result, string text, Scenario scenario)
    {
        var requirement = result.Requirement;
        return new()
        {
            ["text"] = text,
            ["plant"] = result.Plant,
            ["name"] = requirement.Name,
            ["state"] = requirement.State,
            ["result"] = requirement.Result,
            ["within"] = requirement.Within,
            ["atLeast"] = requirement.AtLeast,
            ["atMost"] = requirement.AtMost,
            ["holds"] = result.Holds,
            ["value"] = result.Value,
            ["firstSlot"] = result.FirstBrokenSlot,
            ["firstSeconds"] = result.FirstBrokenSlot is { } slot ? scenario.SecondsOf(slot) : null,
        };
    }
}

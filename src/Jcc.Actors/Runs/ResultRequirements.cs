using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Runs;

/// <summary>The requirements that bound a number of the run's result.</summary>
internal static class ResultRequirements
{
    /// <exception cref="ScenarioException">One of them names something that is no number of a result.</exception>
    public static void Check(Scenario scenario)
    {
        Check(scenario, "requirements");
        foreach (var (item, plant) in scenario.FirstCopies())
        {
            Check(plant, $"plants.{item + 1}.requirements");
        }
    }

    private static void Check(Scenario scenario, string key)
    {
        JsonObject? example = null;
        foreach (var (index, requirement) in scenario.Requirements.Index())
        {
            try
            {
                if (requirement.Result is { } path)
                {
                    _ = NumbersAt(example ??= ExampleOf(scenario), path).Count();
                }
            }
            catch (FormatException error)
            {
                throw new ScenarioException($"{key}.{index + 1}.result", error.Message);
            }
        }
    }

    public static bool IsOnInterval(Requirement requirement) =>
        requirement.Result?.Contains(ResultFields.IntervalName, StringComparison.OrdinalIgnoreCase) == true;

    /// <param name="isReplay">A replay is unpaced, so it cannot judge the timing.</param>
    public static RunSummary Judge(RunSummary summary, Scenario scenario, bool isReplay)
    {
        if (summary.Slots == 0 || scenario.Requirements.All(requirement => requirement.Result is null))
        {
            return summary;
        }

        var fields = ResultFields.Of(summary, scenario, inDbm: (true, true));
        return summary with { Requirements = [.. summary.Requirements.Select(Judged)] };

        RequirementResult Judged(RequirementResult open)
        {
            var requirement = open.Requirement;
            if (requirement.Result is null || (isReplay && requirement.IsOnTiming))
            {
                return open;
            }

            var numbers = NumbersAt(fields, requirement.Result).ToArray();
            if (numbers.Contains(null))
            {
                return open with { Holds = summary.HasEnded ? false : null };
            }

            // A bound on every user holds where there are none.
            if (numbers.Min() is not { } lowest || numbers.Max() is not { } highest)
            {
                return open with { Holds = true };
            }

            return open with
            {
                Holds = lowest >= requirement.Low && highest <= requirement.High,
                Value = requirement.Worst(lowest, highest),
            };
        }
    }

    /// <summary>A result in which nothing is null but numbers.</summary>
    private static JsonObject ExampleOf(Scenario scenario)
    {
        var peer = new PeerSummary(0, 0, 0);
        var unplayed = RunSummary.Unplayed(scenario, RunStatus.Completed);
        var fields = ResultFields.Of(Filled(unplayed), scenario, (true, true));
        var peers = fields["external"]!;
        peers["plant"] = scenario.Plant.External is null ? new JsonObject() : peers["plant"];
        peers["controller"] = scenario.ExternalController is null ? new JsonObject() : peers["controller"];
        fields["plants"] = scenario.HasPlantList ? fields["plants"] : new JsonObject();
        return fields;

        RunSummary Filled(RunSummary summary) => summary with
        {
            Plants = [.. summary.Plants.Select(Filled)],
            CostInterval = new(0, 0),
            WhyNoInterval = "",
            WhyUnpredicted = "",
            ExternalPlant = peer,
            ExternalController = peer,
        };
    }

    private static IEnumerable<double?> NumbersAt(JsonObject fields, string path) =>
        NumbersAt(fields, path.Split('.', StringSplitOptions.TrimEntries), depth: 0);

    /// <exception cref="FormatException">The steps lead to no number.</exception>
    private static IEnumerable<double?> NumbersAt(JsonNode? node, string[] steps, int depth)
    {
        var place = depth == 0 ? "a run's result" : string.Join('.', steps[..depth]);
        var step = steps.ElementAtOrDefault(depth);
        switch (node)
        {
            case JsonObject { Count: 0 }:
                throw new FormatException($"{place} has no numbers in this scenario");
            case JsonArray list when int.TryParse(step, CultureInfo.InvariantCulture, out var number):
                return number >= 1 && number <= list.Count
                    ? NumbersAt(list[number - 1], steps, depth + 1)
                    : throw new FormatException($"{place} has the items 1 to {list.Count}, and no item {number}");
            case JsonArray list when list.FirstOrDefault(item => IsNamed(NameOf(item), step)) is { } named:
                return NumbersAt(named, steps, depth + 1);
            case JsonArray list:
                return list.SelectMany(item => NumbersAt(item, steps, depth));
            case JsonObject map when map.FirstOrDefault(field => IsNamed(field.Key, step)) is { Key: not null } found:
                return NumbersAt(found.Value, steps, depth + 1);
            case JsonObject map:
                var cause = step is null ? "is not a number" : $"has no number '{step}'";
                var known = map.Where(field => field.Value?.GetValueKind() != JsonValueKind.String);
                throw new FormatException($"{place} {cause}; it has {string.Join(", ", known.Select(f => f.Key))}");
            case null when step is null || IsNamed(ResultFields.IntervalName, steps[depth - 1]):
            case null when depth >= 2 && IsNamed("external", steps[depth - 2]):
                return [null];
            default:
                return step is null
                    ? [NumberIn(node!, place)]
                    : throw new FormatException($"{place} is a single value, with no '{step}' in it");
        }
    }

    private static string? NameOf(JsonNode? item) => (string?)(item as JsonObject)?["name"];

    private static bool IsNamed(string? name, string? step) =>
        name?.Equals(step, StringComparison.OrdinalIgnoreCase) == true;

    private static double NumberIn(JsonNode value, string place) => value.GetValueKind() switch
    {
        JsonValueKind.Number => double.Parse(value.ToJsonString(), CultureInfo.InvariantCulture),
        JsonValueKind.True => 1,
        JsonValueKind.False => 0,
        _ => throw new FormatException($"{place} is text, and not a number"),
    };
}

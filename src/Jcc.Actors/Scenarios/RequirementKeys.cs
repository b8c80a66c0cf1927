using Jcc.Actors.Keys;
using static Jcc.Actors.Keys.ScenarioLimits;

namespace Jcc.Actors.Scenarios;

/// <summary>The keys of each item of <c>requirements</c>, and the rules between them.</summary>
internal static class RequirementKeys
{
    public static readonly Key[] All =
    [
        new Key<Requirement, string>("name", new TextType(), "A name to find it by, as in requirements.NAME.within")
        {
            Limit = Limit.NameLength,
            Get = requirement => requirement.Name,
            Set = (requirement, name) => requirement with { Name = name },
        },
        new Key<Requirement, string>("state", new TextType(), "The state that is bounded in every slot")
        {
            Limit = Limit.NameLength,
            Get = requirement => requirement.State,
            Set = (requirement, state) => requirement with { State = state },
        },
        new Key<Requirement, string>(
            "result", new TextType(), "Instead of state: a number of the run's JSON, such as cost.measured")
        {
            Limit = Limit.NameLength,
            Get = requirement => requirement.Result,
            Set = (requirement, result) => requirement with { Result = result },
        },
        new Key<Requirement, double>("within", new RealType(), "The largest absolute value that is allowed")
        {
            Limit = Limit.Between(0, MaxMagnitude),
            Get = requirement => requirement.Within,
            Set = (requirement, bound) => requirement with { Within = bound },
        },
        new Key<Requirement, double>("atLeast", new RealType(), "The lowest value that is allowed")
        {
            Limit = Limit.Between(-MaxMagnitude, MaxMagnitude),
            Get = requirement => requirement.AtLeast,
            Set = (requirement, bound) => requirement with { AtLeast = bound },
        },
        new Key<Requirement, double>("atMost", new RealType(), "The highest value that is allowed")
        {
            Limit = Limit.Between(-MaxMagnitude, MaxMagnitude),
            Get = requirement => requirement.AtMost,
            Set = (requirement, bound) => requirement with { AtMost = bound },
        },
    ];

    public static void CheckRules(Scenario scenario)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (index, requirement) in scenario.Requirements.Index())
        {
            var key = $"requirements.{index + 1}";
            var isOnState = requirement.State is not null;
            var isOnResult = requirement.Result is not null;
            Require.That(
                isOnState != isOnResult,
                $"{key}.state",
                "give either this or result, as in { state: x1, within: 2 } or { result: cost.measured, atMost: 1 }");
            if (requirement.State is { } state && !scenario.Plants.Any(item => item.Plant.StateIndex(state) >= 0))
            {
                (scenario.HasPlantList ? scenario.Plants[0].Plant : scenario.Plant).RequireState(state, $"{key}.state");
            }

            var hasWithin = requirement.Within is not null;
            var hasEnd = (requirement.AtLeast ?? requirement.AtMost) is not null;
            Require.That(
                hasWithin != hasEnd,
                $"{key}.within",
                "give either this, or one or both of atLeast and atMost");
            Require.That(requirement.Low <= requirement.High, $"{key}.atMost", "must not be below atLeast");
            Require.That(
                requirement.Name is null || names.Add(requirement.Name),
                $"{key}.name",
                "is taken by an earlier requirement");
        }
    }
}

using System.Collections.Immutable;
using System.Text.Json.Nodes;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Scenarios;
using Jcc.Math.Control;
using static Jcc.Host.Files.Values.NumberText;

namespace Jcc.Host.Reports;

/// <summary>The result of <c>jcc check</c>, for one plant or a list of them.</summary>
/// <param name="results">One for each plant.</param>
internal sealed class CheckReport(ScenarioFile file, ImmutableArray<RiccatiResult> results)
{
    private readonly (Scenario Plant, RiccatiResult Result)[] plants = [.. file.Scenario.PerPlant().Zip(results)];

    /// <summary>Why the first plant without a regulator has none; null if all have one.</summary>
    public string? Reason => plants.Where(each => each.Result.Regulator is null)
        .Select(each => each.Plant.About(each.Result.Reason!))
        .FirstOrDefault();

    private IEnumerable<string> HorizonNotes => plants.DistinctBy(each => each.Result)
        .Where(each => each.Result.Regulator?.Undamped is not null)
        .Select(each => each.Plant.About(
            $"{each.Result.Reason} So there is no stabilising gain, but with cost.horizon none is needed."));

    public JsonObject ToJson()
    {
        var isList = file.Scenario.HasPlantList;
        var fields = CheckJson.Fields(isList ? null : Stabilising(results[0]), file.Scenario.Shape);
        fields["plants"] = Json.List(isList ? plants : [], each =>
        {
            var own = CheckJson.Fields(Stabilising(each.Result), each.Plant.Shape);
            own.Insert(0, "name", each.Plant.Member!.Name);
            return own;
        });
        return Json.Result(Reason is null ? "ok" : "unstable", Reason, file.Warnings.Concat(HorizonNotes), fields);
    }

    public TextReport ToText()
    {
        if (!file.Scenario.HasPlantList)
        {
            return HorizonNotes.Any()
                ? new("ok: over the horizon only", IsGood: true, [], [.. HorizonNotes])
                : CheckText.From(results[0], file.Scenario);
        }

        var rows = plants.GroupBy(each => each.Plant.Member!.Group ?? each.Plant.Member.Name).Select(copies =>
        {
            var (plant, result) = copies.First();
            var radius = result.Regulator is null ? "unstable" : Significant(Stabilising(result)?.SpectralRadius);
            var shape = plant.Shape;
            return (string[])
                [Label.Short(copies.Key), $"{copies.Count()}", $"{shape.States}",
                    $"{shape.Inputs}", $"{shape.Outputs}", radius];
        });
        return new(
            $"{(Reason is null ? "ok" : "unstable")}: {Count(plants.Length, "plant")}",
            Reason is null,
            [new(["Plant", "copies", "states", "inputs", "outputs", "closed-loop spectral radius"], [.. rows])],
            [.. HorizonNotes.Select(Label.Printable), "--json has each plant's gain and poles."]);
    }

    private static Regulator? Stabilising(RiccatiResult result) =>
        result.Regulator is { Undamped: null } regulator ? regulator : null;
}

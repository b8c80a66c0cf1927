using Jcc.Actors.Scenarios;
using static Jcc.Host.Files.Values.NumberText;

namespace Jcc.Host.Reports;

/// <summary>A table's columns for the peak state: the states that have bounds, or else the largest of all.</summary>
/// <remarks>Where several plants have a state of one name, its column gives the largest of their peaks.</remarks>
internal sealed class PeakColumns
{
    private const int MostColumns = 2;

    private readonly (string Name, string Unit)[] labels;
    private readonly (string Name, string Unit)[] bounded;

    public PeakColumns(Scenario scenario)
    {
        var plants = scenario.PerPlant();
        labels = [.. plants.SelectMany(LabelsOf)];
        bounded = [.. plants.SelectMany(Bounded).Distinct().Take(MostColumns)];
    }

    public IEnumerable<string> Titles => bounded.Select(Title).DefaultIfEmpty("peak state");

    /// <summary>One plant's states, without the plant's name before theirs.</summary>
    public static IEnumerable<(string Name, string Unit)> LabelsOf(Scenario own) =>
        Enumerable.Range(0, own.Plant.A.Rows).Select(own.Plant.Label);

    public IEnumerable<string> Cells(IReadOnlyList<double?> peaks) => bounded
        .Select(label => peaks.Zip(labels).Where(state => state.Second == label).Max(state => state.First))
        .DefaultIfEmpty(peaks.Max())
        .Select(Rough);

    private static IEnumerable<(string Name, string Unit)> Bounded(Scenario own) => own.Requirements
        .Select(requirement => requirement.State).OfType<string>()
        .Concat(own.Plant.LinearRange.Keys.OrderBy(own.Plant.StateIndex))
        .Select(state => own.Plant.Label(own.Plant.StateIndex(state)));

    private static string Title((string Name, string Unit) label) =>
        Label.Short(label.Unit == "" ? $"peak {label.Name}" : $"peak {label.Name} ({label.Unit})");
}

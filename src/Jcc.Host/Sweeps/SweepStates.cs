using System.Collections.Immutable;
using Jcc.Actors.Scenarios;
using Jcc.Host.Reports;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Sweeps;

/// <summary>Names the states of a sweep, whose points may have different plants, for the columns of peaks.</summary>
internal sealed class SweepStates(ImmutableArray<Scenario> points)
{
    /// <summary>A scenario whose labels suit every point. Where the points differ, they are x1, x2 and so on.</summary>
    public Scenario Common { get; } = CommonScenario(points);

    /// <summary>The states that have a column in CSV. With a list of plants, they are those of any point.</summary>
    public string[] Names => field ??= points.Any(point => point.HasPlantList)
        ? [.. points.SelectMany(NamesIn).Distinct()]
        : [.. NamesIn(Common)];

    /// <summary>For each point and each of <see cref="Names"/>: the state's index, or −1 if it has none.</summary>
    private int[][] Indices => field ??= [.. points.Select(IndicesIn)];

    /// <summary>A point's peaks in the order of <see cref="Names"/>, with null for a state that it lacks.</summary>
    public IEnumerable<double?> InColumns(int point, IReadOnlyList<double?> peaks) =>
        Indices[point].Select(index => peaks.ElementAtOrDefault(index));

    private static IEnumerable<string> NamesIn(Scenario point) => point.StateLabels().Select(label => label.Name);

    private static Scenario CommonScenario(ImmutableArray<Scenario> points)
    {
        var largest = points.MaxBy(point => point.Shape.States)!;
        var labels = LabelsByGroup(largest).ToArray();

        // A point with fewer copies of the last plant has the same labels, and only lacks the last ones.
        var suitsAll = points.All(point => LabelsByGroup(point).SequenceEqual(labels.Take(point.Shape.States)));
        return suitsAll ? largest : new() { Plant = new() { A = RealMatrix.Zero(labels.Length, 0) } };
    }

    private static IEnumerable<(string? Group, (string, string) Label)> LabelsByGroup(Scenario point) =>
        point.PerPlant().SelectMany(PeakColumns.LabelsOf, (plant, label) => (plant.Member?.Group, label));

    private int[] IndicesIn(Scenario point)
    {
        if (!point.HasPlantList)
        {
            return [.. Enumerable.Range(0, Names.Length)];
        }

        var indices = NamesIn(point).Index()
            .DistinctBy(state => state.Item)
            .ToDictionary(state => state.Item, state => state.Index);
        return Array.ConvertAll(Names, name => indices.GetValueOrDefault(name, -1));
    }
}

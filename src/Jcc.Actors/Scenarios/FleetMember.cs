namespace Jcc.Actors.Scenarios;

/// <summary>Which of a scenario's plants a one-plant scenario stands for.</summary>
/// <param name="Index">Its place among all plants, counted from 0. It addresses the plant's random streams.</param>
/// <param name="Plants">How many plants share the cell.</param>
/// <param name="ChannelChanges">Whether any of their channels changes.</param>
internal sealed record FleetMember(
    int Index, string Name, string? Group, double Weight, int Plants, bool ChannelChanges)
{
    /// <summary>Why a prediction for one of several plants may be inexact, as a clause.</summary>
    public const string Coupling = "faults and gain control make the plants change each other's interference";

    /// <summary>Whether the plants' signals may differ from those that the design assumes of each other.</summary>
    public bool AreCoupled { get; init; }

    /// <summary>No name means all plants. A lone copy also answers as the first, for sweeps of the count.</summary>
    public bool IsCalled(string? name) =>
        name is null || Same(name, Name) || Same(name, Group) || (Group == Name && Same(name, $"{Name}1"));

    private static bool Same(string name, string? other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);
}

namespace Jcc.Host.Files.Tables;

/// <summary>One value for each row of a log. NaN stands for a row that has none.</summary>
/// <param name="Lines">Each value's line in a text file; empty for an array.</param>
internal sealed record LogColumn(double[] Values, int[] Lines)
{
    /// <summary>What was skipped, and might have been data.</summary>
    public string[] Warnings { get; init; } = [];

    /// <summary>The values' unit, if the file's format decides it.</summary>
    public string? Unit { get; init; }

    /// <summary>Such as "line 7".</summary>
    public string PlaceOf(int index) => Lines.Length > 0 ? $"line {Lines[index]}" : $"entry {index + 1}";
}

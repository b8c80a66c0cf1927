namespace Jcc.Host.Files.Tables;

/// <summary>The warning for lines that a reader left out.</summary>
internal static class SkippedRows
{
    /// <param name="what">Follows "is" or "are", as in "empty".</param>
    /// <returns>Null if there are no such lines.</returns>
    public static string? Warning(IReadOnlyList<int> lines, string what) => lines switch
    {
        [] => null,
        [var only] => $"line {only} is {what}, and was skipped",
        _ => $"{lines.Count:N0} lines are {what}, and were skipped; the first is line {lines[0]}",
    };
}

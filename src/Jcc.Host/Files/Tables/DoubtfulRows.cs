using System.Text.RegularExpressions;

namespace Jcc.Host.Files.Tables;

/// <summary>Finds the rows of a table that may or may not be data: totals, and rows that begin like comments.</summary>
internal static partial class DoubtfulRows
{
    /// <summary>How many rows at the end are labelled as a total or a mean, where no row above them is.</summary>
    public static int ClosingSummaries(IReadOnlyList<(int Line, string[] Cells)> rows)
    {
        var closing = rows.Reverse().TakeWhile(row => HasSummaryLabel(row.Cells)).Count();
        var isAlone = closing < rows.Count && closing == rows.Count(row => HasSummaryLabel(row.Cells));
        return isAlone ? closing : 0;
    }

    /// <summary>Names a row that is read as data, although it looks like a total.</summary>
    /// <param name="hasLabels">Whether the first column is something other than the values.</param>
    public static string? SummaryWarning(IReadOnlyList<(int Line, string[] Cells)> rows, bool hasLabels)
    {
        var suspects = rows.Where(row => row.Cells.Any(SummaryWord().IsMatch)).ToArray();
        if (suspects.Length == 0 && hasLabels)
        {
            // In any language, a word at the end of a column of numbers is no sample's number or time.
            suspects = [.. rows.SkipWhile(row => StartsWithNumber(row.Cells))];
            suspects = suspects.Any(row => StartsWithNumber(row.Cells)) ? [] : suspects;
        }

        return suspects.Length > 0 && 2 * suspects.Length < rows.Count
            ? $"line {suspects[0].Line} looks like a summary, but was read as data; remove it if it is one"
            : null;
    }

    /// <summary>Names the comments that have the cells of a row of data, such as <c>#1,12</c>.</summary>
    public static string? CommentWarning(DelimitedText table)
    {
        var model = table.Rows().Take(100).Select(row => row.Cells).MaxBy(cells => cells.Length)!;
        int[] lines = [.. table.Comments().Where(row => IsLikeData(table, row, model)).Select(row => row.Line)];
        return SkippedRows.Warning(lines, "shaped like data but marked as a comment");
    }

    private static bool IsLikeData(DelimitedText table, (int Line, string[] Cells) row, string[] model)
    {
        string[] cells = [row.Cells[0].TrimStart('#', '%', '`', ' '), .. row.Cells[1..]];
        var isSpaced = table.Delimiter == ' ';
        cells = isSpaced && cells[0] == "" ? cells[1..] : cells;
        var width = isSpaced ? cells.Length : table.Line(row.Line).Count(table.Delimiter) + 1;
        if (width < model.Length || cells.Length > int.Max(model.Length, table.Header.Length))
        {
            return false;
        }

        // Before a delimiter, any one word may be a label.
        var labels = !isSpaced && cells.Length > 1 && !cells[0].Contains(' ') ? 1 : 0;
        var underNumbers = cells.Zip(model).Skip(labels).Where(pair => DelimitedText.LooksNumeric(pair.Second));
        return cells.Any(DelimitedText.LooksNumeric) && underNumbers.All(pair => IsValue(pair.First));
    }

    private static bool IsValue(string cell) =>
        cell == "" || DelimitedText.LooksNumeric(cell) || DelimitedText.MeansMissing(cell);

    private static bool StartsWithNumber(string[] cells) =>
        cells is [var first, ..] && DelimitedText.LooksNumeric(first);

    private static bool HasSummaryLabel(string[] cells) => cells is [var label, ..] && SummaryWord().IsMatch(label);

    [GeneratedRegex(
        @"^((grand |sub)?totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?|std?\.? ?dev|std|count)[.:]?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex SummaryWord();
}

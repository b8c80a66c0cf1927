using System.Text.RegularExpressions;

namespace Jcc.Host.Files.Tables;

/// <summary>Reads one column of a log in delimited text. Some rows may have a word or nothing for a value.</summary>
internal sealed partial class LogTable
{
    private readonly DelimitedText table;
    private readonly string? name;
    private readonly bool isOneColumn;
    private readonly int index;
    private readonly int width;

    private LogTable(string text, TableHints hints, string? column)
    {
        table = new DelimitedText(text, hints, wantsOneColumn: true);
        name = column;
        isOneColumn = table.Delimiter == ' ' && HasOnlyWordsBesideOneColumn();
        width = isOneColumn ? 1 : table.Rows().Max(row => row.Cells.Length);
        index = FindColumn();
    }

    /// <summary>The rows' labels, and the words that stand for values.</summary>
    private HashSet<string> WordsInData => field ??=
    [
        .. table.Rows().SelectMany(row => (string[])[row.Cells[0], CellOf(row.Cells)])
            .Where(cell => cell is not "" && !DelimitedText.LooksNumeric(cell)),
    ];

    /// <param name="column">Its name in the header, or its number from 1. Null is enough for one column.</param>
    /// <exception cref="FormatException">Its message names the line.</exception>
    public static LogColumn Read(string text, TableHints hints, string? column) =>
        new LogTable(text, hints, column).Read(hints);

    // A mistyped number such as O.5 is an error, and must not count as a word.
    [GeneratedRegex(@"^([^0-9]*|[-+(\[<]?\p{L}{2}.*|#.*)$")]
    private static partial Regex NoNumber();

    [GeneratedRegex(@"^([(\[]?(in )?([mnuµμ]?s(ecs?|econds)?|(milli|micro|nano)seconds|slots)[)\]]?|[-=]{3,})$",
        RegexOptions.IgnoreCase)]
    private static partial Regex UnitOrRule();

    [GeneratedRegex(@"^(\(.*\)|\[.*\]|-)?$")]
    private static partial Regex Bracketed();

    private LogColumn Read(TableHints hints)
    {
        var above = table.Preamble.Where(row => !DelimitedText.IsComment(row.Cells[0])).ToArray();
        var headerEnd = FindHeaderEnd(above);
        var rows = table.RowsAfter(headerEnd).Where(row => row.Cells.Length > 0 || width == 1).ToList();
        int[] repeatedHeaders = [.. rows.Where(row => IsWanted(CellOf(row.Cells))).Select(row => row.Line)];
        rows.RemoveAll(row => IsWanted(CellOf(row.Cells)));
        int[] summaries = [.. rows.TakeLast(DoubtfulRows.ClosingSummaries(rows)).Select(row => row.Line)];
        rows.RemoveRange(rows.Count - summaries.Length, summaries.Length);
        CheckWidths(rows, above);
        var spaced = table.Delimiter == ' ' && width > 1 ? new SpacedColumn(table, rows, index) : null;
        var cells = rows.Select(row => (row.Line, Cell: spaced?.CellOf(row) ?? CellOf(row.Cells))).ToArray();
        var numbers = cells.Where(entry => !NoNumber().IsMatch(entry.Cell));
        var hasCommas = (hints.DecimalMark ?? NumberTable.DecimalMark(table, numbers)) == ',';
        var values = Array.ConvertAll(cells, entry => ValueOf(entry.Line, entry.Cell, hasCommas));
        var empty = table.EmptyRowsWarning(countsBlankLines: width == 1, countsEmptyCells: width > 1);
        string?[] warnings =
        [
            empty is null ? null : $"{empty}; write NaN there if a packet was lost",
            SkippedRows.Warning(repeatedHeaders, "the same as the header"),
            SkippedRows.Warning(summaries, "a summary of the rows above"),
            DoubtfulRows.SummaryWarning(rows, hasLabels: index > 0),
            DoubtfulRows.CommentWarning(table),
            HeaderWarning([.. above.Where(row => row.Line <= headerEnd)]),
        ];
        return new(values, [.. cells.Select(entry => entry.Line)]) { Warnings = [.. warnings.OfType<string>()] };
    }

    private static double ValueOf(int line, string cell, bool hasDecimalCommas)
    {
        try
        {
            var value = NoNumber().IsMatch(cell) ? double.NaN : NumberTable.Number(cell, hasDecimalCommas);
            return value.Imaginary == 0 ? value.Real : throw new FormatException("the column must be real");
        }
        catch (FormatException error)
        {
            throw new FormatException($"line {line}: {error.Message}");
        }
    }

    // Spaces also separate the words of a message that stands for a value, such as "no reply" or "error 110".
    private bool HasOnlyWordsBesideOneColumn()
    {
        var rows = table.Rows().Select(row => row.Cells).Where(cells => cells.Any(DelimitedText.LooksNumeric));
        var longer = rows.Where(cells => cells.Length > 1).ToArray();
        var single = rows.Count() - longer.Length;
        return !longer.Any(cells => DelimitedText.LooksNumeric(cells[0]))
            && (single >= longer.Length || (single > 0 && table.Header.Length == 1));
    }

    private bool IsWanted(string cell) =>
        name is not null && !int.TryParse(name, out _) && Spelling.Alike(cell, name);

    private string[] Joined(string[] cells) => isOneColumn ? [string.Join(' ', cells)] : cells;

    private string CellOf(string[] cells) => Joined(cells).ElementAtOrDefault(index) ?? "";

    private int FindColumn()
    {
        var rowsUpward = table.Preamble.Reverse().Select(row => row.Cells);
        string[][] headers = [.. table.Headers.Concat(rowsUpward).Select(Joined)];
        var names = Array.Find(headers, row => row.Any(IsNamed)) ?? headers[0];
        var found = name is null && width == 1 ? 0 : Array.FindIndex(names, IsNamed);
        if (found < 0 && int.TryParse(name, out var number) && number <= width)
        {
            found = number - 1;
        }

        if (found < 0)
        {
            var header = table.Preamble.Select(row => Joined(row.Cells)).FirstOrDefault(row => row.Length == width);
            var existing = header is [not "", ..] ? Excerpt.Of(string.Join(", ", header)) : $"columns 1 to {width}";
            var problem = name is null ? "name a column" : $"there is no column {Excerpt.Quoted(name)}";
            throw new FormatException($"{problem}; it has {existing}");
        }

        return names.Count(IsNamed) > 1
            ? throw new FormatException($"two columns are named {Excerpt.Quoted(name!)}; give the number of one")
            : found;

        bool IsNamed(string cell) => name is not null && Spelling.Alike(cell, name);
    }

    /// <summary>The first packets may have been lost, so the data can begin with rows that hold no number.</summary>
    /// <returns>The last line of the header.</returns>
    private int FindHeaderEnd((int Line, string[] Cells)[] above)
    {
        var named = Array.FindLastIndex(above, row => IsWanted(CellOf(row.Cells)));
        var count = named >= 0
            ? named + 1 + above.Skip(named + 1).TakeWhile(row => IsUnits(row.Cells)).Count()
            : Array.FindLastIndex(above, row => !LooksLikeData(row.Cells)) + 1;
        return count > 0 ? above[count - 1].Line : 0;
    }

    private bool LooksLikeData(string[] cells)
    {
        var cell = CellOf(cells);
        return DelimitedText.MeansMissing(cell) || WordsInData.Contains(cell is "" ? cells[0] : cell);
    }

    private bool IsUnits(string[] cells) =>
        UnitOrRule().IsMatch(CellOf(cells)) || (width > 1 && cells.All(Bracketed().IsMatch));

    private string? HeaderWarning((int Line, string[] Cells)[] header)
    {
        var likeData = header.Where(row => Joined(row.Cells).Length == width && !IsUnits(row.Cells));
        return likeData.Count() > 1 && !header.Any(row => IsWanted(CellOf(row.Cells)))
            ? $"lines {header[0].Line} to {header[^1].Line} were read as a header; give the column's name to be sure"
            : null;
    }

    // A log's last columns may be empty in some rows, but a row longer than the header has been split wrongly.
    private void CheckWidths(List<(int Line, string[] Cells)> rows, (int Line, string[] Cells)[] above)
    {
        var first = rows.Find(row => !NoNumber().IsMatch(CellOf(row.Cells)));
        if (first.Cells is null)
        {
            throw new FormatException("the column holds no number");
        }

        var longest = above.Select(row => row.Cells).Append(table.Header).Append(first.Cells).Max(row => row.Length);
        var labels = rows.Where(row => row.Cells.Length > index).Select(row => row.Cells[0]).ToHashSet();
        foreach (var (line, cells) in rows.Where(_ => width > 1))
        {
            var isSplitWrongly = cells.Length > longest && !NoNumber().IsMatch(CellOf(cells));
            var isOtherText = cells.Length <= index && !cells[0].Any(char.IsAsciiDigit) && !labels.Contains(cells[0]);
            if (isSplitWrongly || isOtherText)
            {
                throw NumberTable.UnevenRow(table, (line, cells), first);
            }
        }
    }
}

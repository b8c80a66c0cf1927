using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Jcc.Host.Files.Tables;

/// <summary>The cells of a delimited text file, less its title, header, comments, blank rows and row labels.</summary>
internal sealed partial class DelimitedText
{
    private const int LongestLine = 1 << 20;
    private const int LongestCellLines = 10;

    private readonly string[] lines;
    private readonly string text;
    private readonly int firstDataLine;

    /// <exception cref="FormatException">It holds no row of numbers.</exception>
    public DelimitedText(string content, TableHints hints, bool wantsOneColumn)
    {
        lines = content.Split('\n');
        if (Array.Exists(lines, line => line.Length > LongestLine))
        {
            throw new FormatException("a line is longer than the limit of 1 MiB");
        }

        // Lines are blanked and not removed, so that messages count them as an editor does.
        Array.Fill(lines, "", 0, int.Min(hints.SkippedLines, lines.Length));
        JoinQuotedLines(lines);
        var stated = lines[0].Trim('"', ' ') is ['s', 'e', 'p', '=', (',' or ';' or '|' or '\t') and var mark]
            ? mark
            : (char?)null;
        lines[0] = stated is null ? lines[0] : "";
        var dataLines = Array.FindAll(lines, line => !string.IsNullOrWhiteSpace(line) && !IsComment(line));
        Delimiter = hints.Delimiter ?? stated ?? Delimiters.Detect(dataLines, hints.DecimalMark, wantsOneColumn);
        text = string.Join('\n', lines.Select(Prepare));

        var lastCells = AllRows().LastOrDefault(row => !IsComment(row.Cells[0])).Cells ?? [];
        var preamble = AllRows().TakeWhile(row => IsPreamble(row.Cells, lastCells)).ToArray();
        Preamble = preamble;
        firstDataLine = preamble.LastOrDefault().Line + 1;
        var first = Rows().FirstOrDefault().Cells ?? throw new FormatException("it holds no row of numbers");
        var headerRow = Array.FindLast(preamble, row => !IsComment(row.Cells[0]) || row.Cells.Length >= first.Length);
        var header = headerRow.Cells ?? [];
        header = header is ["#" or "%", .. var rest] ? rest : header;
        Header = [.. header.Select(name => name.TrimStart('#', '%', ' '))];
        var rowsAbove = preamble.TakeLast(3).Select(row => row.Cells);
        Headers = [Header, .. rowsAbove.Where(cells => cells.Length >= first.Length)];
    }

    public char Delimiter { get; }

    /// <summary>The rows above the first that holds numbers.</summary>
    public IReadOnlyList<(int Line, string[] Cells)> Preamble { get; }

    /// <summary>The last row above the numbers; empty if there is none.</summary>
    public string[] Header { get; }

    /// <summary>The header, and rows like it just above: the names may stand over a row of units.</summary>
    public string[][] Headers { get; }

    /// <summary>Whether a cell was meant as a number, even if it is mistyped or not finite.</summary>
    public static bool LooksNumeric(string cell) => NumberLike().IsMatch(cell);

    /// <summary>Whether a cell is one of the usual words for a value that does not exist.</summary>
    public static bool MeansMissing(string cell) => MissingWord().IsMatch(cell);

    /// <summary>A line as the file has it, counted from 1.</summary>
    public string Line(int number) => lines[number - 1];

    public IEnumerable<(int Line, string[] Cells)> Comments() => AllRows().Where(row => IsComment(row.Cells[0]));

    public IEnumerable<(int Line, string[] Cells)> Rows() =>
        RowsAfter(firstDataLine - 1).Where(row => row.Cells.Length > 0);

    /// <summary>A row of empty cells, such as <c>""</c>, is among these. It has no cells.</summary>
    public IEnumerable<(int Line, string[] Cells)> RowsAfter(int line) => AllLines()
        .Where(row => row.Line > line && !row.IsBlank && !(row.Cells is [var first, ..] && IsComment(first)))
        .Select(row => (row.Line, row.Cells));

    /// <summary>Names the empty rows between two rows of data, which may stand for missing values.</summary>
    /// <param name="countsBlankLines">In a single column, a spreadsheet saves an empty cell as a blank line.</param>
    /// <returns>Null if there are none.</returns>
    public string? EmptyRowsWarning(bool countsBlankLines, bool countsEmptyCells)
    {
        var first = Rows().First().Line;
        var last = Rows().Last().Line;
        var empty = AllLines()
            .Where(row => row.Line > first && row.Line < last && row.Cells.Length == 0)
            .Where(row => row.IsBlank ? countsBlankLines : countsEmptyCells);
        return SkippedRows.Warning([.. empty.Select(row => row.Line)], "empty");
    }

    // A spreadsheet's #DIV/0! or #N/A is a cell, and must not pass for a comment.
    public static bool IsComment(string line) =>
        line.TrimStart() is ['#' or '%' or '`', ..] && !SpreadsheetError().IsMatch(line);

    private static bool IsPreamble(string[] cells, string[] lastCells)
    {
        var numbers = cells.Count(LooksNumeric);
        var isTitle = cells[0] != "" && !LooksNumeric(cells[0]) && lastCells is [var first, ..] && LooksNumeric(first)
            && (cells.Length != lastCells.Length || 2 * numbers < cells.Length);
        var isCounting = cells is ["", _, ..] && lastCells is [not "", ..]
            && cells.Skip(1).Select((cell, i) => cell == $"{i}").All(same => same);
        return numbers == 0 || isTitle || isCounting || IsComment(cells[0]);
    }

    // A spreadsheet's cell may hold line breaks, within its quotes.
    private static void JoinQuotedLines(string[] lines)
    {
        for (var i = 0; i < lines.Length; i++)
        {
            if (!HasLoneQuote(lines[i]) || !OpenCell().IsMatch(lines[i]))
            {
                continue;
            }

            var end = Array.FindIndex(lines, i + 1, int.Min(LongestCellLines, lines.Length - i - 1), HasLoneQuote);
            if (end > 0)
            {
                lines[i] = string.Join(' ', lines[i..(end + 1)]);
                Array.Fill(lines, "", i + 1, end - i);
            }
        }
    }

    private static bool HasLoneQuote(string line) => line.AsSpan().Count('"') % 2 == 1;

    // A lone quote, as in 5" disc, would swallow the lines after it.
    private string Prepare(string line)
    {
        line = HasLoneQuote(line) ? line.Replace('"', '?') : line;
        return Delimiter == ' ' ? Delimiters.SpacesToTabs(line) : line;
    }

    private IEnumerable<(int Line, string[] Cells)> AllRows() =>
        AllLines().Where(row => row.Cells.Length > 0).Select(row => (row.Line, row.Cells));

    /// <summary>Each line's cells, up to the last that is not empty.</summary>
    private IEnumerable<(int Line, string[] Cells, bool IsBlank)> AllLines()
    {
        using var reader = Sep.New(Delimiter == ' ' ? '\t' : Delimiter)
            .Reader(options => options with
            {
                HasHeader = false,
                DisableColCountCheck = true,
                Unescape = true,
                Trim = SepTrim.All,
            })
            .FromText(text);

        // Every line has its quotes in pairs, so a row is a line.
        for (var line = 1; reader.MoveNext(); line++)
        {
            var cells = new string[reader.Current.ColCount];
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = reader.Current[i].ToString().Trim('\'', ' ', '\t');
            }

            var last = Array.FindLastIndex(cells, cell => cell != "");
            yield return (line, cells[..(last + 1)], reader.Current.Span.IsWhiteSpace());
        }
    }

    [GeneratedRegex(
        @"^(\(?[-+]?[.,]?[0-9][^\p{L}]*((?<! )\p{L}[^\p{L}]*){0,3}|[-+]?(nan|inf|infinity)|n/?a|#[a-z/0]+[!?]|#n/a)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex NumberLike();

    [GeneratedRegex(
        @"^(.*timed? ?out\.?|.*unreachable\.?|lost|loss|drop(ped)?|fail(ed)?|error( -?[0-9]+)?|missing|no reply"
        + "|null|none|[-*?])$",
        RegexOptions.IgnoreCase)]
    private static partial Regex MissingWord();

    [GeneratedRegex(@"(^|[,;\t])""[^""]*$")]
    private static partial Regex OpenCell();

    [GeneratedRegex(@"^\s*#([A-Z/0]+[!?]|N/A)")]
    private static partial Regex SpreadsheetError();
}

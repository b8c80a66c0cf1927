using System.Numerics;
using System.Text.RegularExpressions;
using Jcc.Host.Files.Arrays;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Files.Tables;

/// <summary>Reads delimited text as numbers. What could be read in two ways is refused, or draws a warning.</summary>
internal static partial class NumberTable
{
    private const string DecimalOption = "give decimal: \",\" if they are decimal commas";

    /// <exception cref="FormatException">Its message names the line.</exception>
    public static NumericArray Matrix(string text, TableHints hints, Action<string> warn, long[]? used = null)
    {
        var table = new DelimitedText(text, hints, wantsOneColumn: false);
        var first = table.Rows().First();
        var hasLabels = first.Cells.Length > 1
            && (table.Header is ["", _, ..]
                || table.Rows().All(row => row.Cells[0] != "" && !DelimitedText.LooksNumeric(row.Cells[0])));
        var array = ParseMatrix(table, hints, hasLabels ? 1 : 0, used ?? []);
        var names = table.Header.Skip(hasLabels ? 1 : 0).ToArray();
        array.ColumnNames = names.Length == array.Shape[1] ? names : [];
        if (hints == new TableHints() && table is { Delimiter: ',', Header.Length: < 2 }
            && Delimiters.CouldBeOneColumn(table.Rows().Select(row => row.Cells)))
        {
            warn($"its commas were read as separators between two columns; {DecimalOption}, "
                + "or delimiter: \",\" if they are separators");
        }

        if (array.Shape[0] > array.Shape[1] && table.Header.Length == 0 && array.Shape[1] > 1
            && first.Cells.Select((cell, i) => cell == $"{i}").All(same => same)
            && table.Rows().Skip(1).All(row => row.Cells.All(cell => cell.Contains('.'))))
        {
            warn($"line {first.Line} was read as numbers; give skip: {first.Line} if it is a header");
        }

        WarnOfSkippedRows(table, first.Cells.Length, warn);
        return array;
    }

    public static FormatException UnevenRow(
        DelimitedText table, (int Line, string[] Cells) row, (int Line, string[] Cells) first)
    {
        var cells = NumberText.Count(row.Cells.Length, "cell");
        var advice = table.Delimiter == ',' && row.Cells.Length > first.Cells.Length ? $"; {DecimalOption}" : "";
        return new($"line {row.Line} has {cells}, but line {first.Line} has {first.Cells.Length}{advice}");
    }

    private static void WarnOfSkippedRows(DelimitedText table, int width, Action<string> warn)
    {
        if (table.EmptyRowsWarning(countsBlankLines: width == 1, countsEmptyCells: true) is { } empty)
        {
            warn(empty);
        }

        string?[] doubts =
            [DoubtfulRows.CommentWarning(table), DoubtfulRows.SummaryWarning([.. table.Rows()], hasLabels: true)];
        Array.ForEach([.. doubts.OfType<string>()], warn);

        var likeData = table.Preamble.Where(row => row.Cells.Length == width && !DelimitedText.IsComment(row.Cells[0]))
            .Where((row, above) => DelimitedText.MeansMissing(row.Cells[^1])
                || (above > 0 && row.Cells.Any(DelimitedText.LooksNumeric)));
        if (likeData.FirstOrDefault() is (var line, not null))
        {
            warn($"line {line} looks like a row of data with missing numbers, and was skipped");
        }
    }

    /// <summary>If the whole table cannot be read, reads the used columns alone and leaves the others NaN.</summary>
    /// <param name="used">Counted from 1, after the columns of labels.</param>
    private static NumericArray ParseMatrix(DelimitedText table, TableHints hints, int labels, long[] used)
    {
        try
        {
            return Parse(table, hints, labels..);
        }
        catch (FormatException) when (used.Length > 0)
        {
            var width = table.Rows().First().Cells.Length - labels;
            var (shape, count) = ArrayLimits.Check([table.Rows().Count(), width]);
            var real = Enumerable.Repeat(double.NaN, count).ToArray();
            var imaginary = new double[count];
            foreach (var column in Enumerable.Range(0, width).Where(column => used.Contains(column + 1)))
            {
                var values = Parse(table, hints, (labels + column)..(labels + column + 1));
                for (var row = 0; row < values.Count; row++)
                {
                    real[(row * width) + column] = values[row].Real;
                    imaginary[(row * width) + column] = values[row].Imaginary;
                }
            }

            return new(shape, real, imaginary, isColumnMajor: false);
        }
    }

    private static NumericArray Parse(DelimitedText table, TableHints hints, Range columns)
    {
        var first = table.Rows().First();
        var isSpacedColumn = table.Delimiter == ' ' && !columns.End.IsFromEnd;
        var spaced = isSpacedColumn ? new SpacedColumn(table, table.Rows(), columns.Start.Value) : null;
        var hasCommas = (hints.DecimalMark ?? DecimalMark(table, Cells())) == ',';
        List<double> real = [], imaginary = [];
        foreach (var (line, cell) in Cells())
        {
            try
            {
                var value = real.Count < ArrayLimits.MaxEntries
                    ? Number(cell, hasCommas)
                    : throw new FormatException($"the limit is {ArrayLimits.MaxEntries:N0} entries");
                real.Add(value.Real);
                imaginary.Add(value.Imaginary);
            }
            catch (FormatException error)
            {
                throw new FormatException($"line {line}: {error.Message}");
            }
        }

        var width = first.Cells[columns].Length;
        return new([real.Count / width, width], [.. real], [.. imaginary], isColumnMajor: false);

        IEnumerable<(int Line, string Cell)> Cells() => table.Rows().SelectMany(row =>
            Fits(row.Cells.Length)
                ? (spaced is null ? row.Cells[columns] : [spaced.CellOf(row)]).Select(cell => (row.Line, cell))
                : throw UnevenRow(table, row, first));

        // Unused columns at the end may be empty, but a row that is longer than the header has been split wrongly.
        bool Fits(int cells) => columns.End.IsFromEnd
            ? cells == first.Cells.Length
            : cells >= columns.End.Value && cells <= int.Max(first.Cells.Length, table.Header.Length);
    }

    public static Complex Number(string cell, bool hasDecimalCommas) => cell switch
    {
        "" => throw new FormatException("a cell is empty"),
        _ when !hasDecimalCommas => Numbers.Complex(cell),
        _ when cell.Contains('.') || cell.Count(letter => letter == ',') > 2 =>
            throw new FormatException(
                $"{Excerpt.Quoted(cell)} has a point among decimal commas; remove any thousands separators"),
        _ => Numbers.Complex(cell.Replace(',', '.')),
    };

    // Semicolons are themselves a sign of decimal commas. Elsewhere 1,234 may as well be a thousand and more.
    public static char DecimalMark(DelimitedText table, IEnumerable<(int Line, string Cell)> cells)
    {
        // A comma in a cell of text says nothing of the numbers.
        var withCommas = cells.Where(entry => entry.Cell.Contains(',') && NumberWithComma().IsMatch(entry.Cell));
        if (withCommas.FirstOrDefault() is not (var line, { } cell))
        {
            return '.';
        }

        if (cells.Count(entry => entry.Cell.Contains('.') && !entry.Cell.Contains(',')) > withCommas.Count())
        {
            throw new FormatException($"line {line}: {Excerpt.Quoted(cell)} has a comma among decimal points");
        }

        if (table.Delimiter == ';' || !withCommas.All(entry => Thousands().IsMatch(entry.Cell)))
        {
            return ',';
        }

        throw new FormatException(
            $"line {line}: the commas in numbers such as {Excerpt.Quoted(cell)} could be thousands separators; "
            + $"remove them, or {DecimalOption}");
    }

    [GeneratedRegex(@"^(?!.*, )[-+−0-9.,()*\seEdDiIjJ]+$")]
    private static partial Regex NumberWithComma();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex Thousands();
}

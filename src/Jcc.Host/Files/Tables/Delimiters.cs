using System.Text.RegularExpressions;

namespace Jcc.Host.Files.Tables;

/// <summary>Works out what separates the cells of a text file.</summary>
internal static partial class Delimiters
{
    /// <param name="lines">Those that are neither blank nor comments.</param>
    /// <param name="wantsOneColumn">Whether a single column is what the caller expects.</param>
    public static char Detect(string[] lines, char? decimalMark, bool wantsOneColumn)
    {
        // The last line is data, while the first may be a title with any punctuation.
        var last = Quoted().Replace(Array.FindLast(lines, line => line.Any(char.IsAsciiDigit)) ?? "", "0");
        var inner = last.Trim().TrimEnd(';');
        var found = "\t;|".FirstOrDefault(inner.Contains);
        if (found != '\0')
        {
            return found;
        }

        var rows = Array.FindAll(lines, line => StartsLikeNumber().IsMatch(line));
        var isDecimal = decimalMark == ',' || (decimalMark is null && HasDecimalCommas(lines, rows, wantsOneColumn));
        var hasCommas = inner.Contains(',')
            || rows.Any(row => Quoted().Replace(row, "0").Contains(',') && !row.Contains(';'));
        if (hasCommas && !isDecimal)
        {
            return ',';
        }

        return last.TrimEnd().EndsWith(';') && !inner.Contains(' ') ? ';' : ' ';
    }

    /// <summary>Whether every line is two whole numbers that would also pass for one with a decimal comma.</summary>
    public static bool CouldBeOneColumn(IEnumerable<string[]> rows) =>
        rows.All(cells => cells is [var whole, var fraction]
            && !fraction.EndsWith('0') && DecimalNumber().IsMatch($"{whole},{fraction}"));

    /// <summary>
    /// Turns each run of spaces between two cells into a tab. "1 + 2i" and what is in quotes or brackets stay whole.
    /// </summary>
    public static string SpacesToTabs(string line) =>
        Gap().Replace(line.Trim().TrimEnd(';'), gap => gap.Groups["kept"].Success ? gap.Value : "\t");

    private static bool HasDecimalCommas(string[] lines, string[] rows, bool wantsOneColumn)
    {
        var words = rows.Select(row => row.Split([' ', '\t', ';'], StringSplitOptions.RemoveEmptyEntries));
        if (!words.All(row => row.All(DecimalNumber().IsMatch)))
        {
            return false;
        }

        var header = lines.TakeWhile(line => !StartsLikeNumber().IsMatch(line)).LastOrDefault();
        return words.Any(row => row.Length > 1)
            || rows.Any(row => row.TrimEnd().EndsWith(';') || PaddedFraction().IsMatch(row))
            || (wantsOneColumn && header?.Contains(',') == false);
    }

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^\s*[-+]?[0-9][^ \t]*(\s+[-+(.0-9].*)?\s*$")]
    private static partial Regex StartsLikeNumber();

    [GeneratedRegex(@"^[-+]?[0-9]+(,[0-9]+)?([eE][-+]?[0-9]+)?$")]
    private static partial Regex DecimalNumber();

    [GeneratedRegex(@",0[0-9]|-0,[0-9]")]
    private static partial Regex PaddedFraction();

    [GeneratedRegex(@"(?<kept>""[^""]*""|\([^()]{0,100}\)|(?<=\S)(?>\s+)[-+](?>\s+))|\s+")]
    private static partial Regex Gap();
}

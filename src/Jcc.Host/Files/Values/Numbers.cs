using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Jcc.Host.Files.Values;

/// <summary>
/// Numbers as people and programs write them. A <see cref="FormatException"/> says what is wrong with one.
/// </summary>
internal static partial class Numbers
{
    public const string DecimalCommasInList =
        "these commas could be decimal commas; write decimals with a point, "
        + "and put a space after every comma or after none";

    public static double Real(string text)
    {
        if (TryReal(text, out var value))
        {
            return value;
        }

        throw Invalid(text, TryComplex(text, out _) ? "a real number" : "a number");
    }

    /// <summary>Reads <c>0.3-1.2j</c>, with i or j, in round brackets or not; either part may be missing.</summary>
    public static Complex Complex(string text) =>
        TryComplex(text, out var value) ? value : throw Invalid(text, "a number");

    /// <summary>Reads a number without rounding it to binary.</summary>
    public static decimal Exact(string text)
    {
        if (decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
        {
            return value;
        }

        throw TryReal(text, out _) ? TooLarge(text) : Invalid(text, "a number");
    }

    public static long Whole(string text) => Exact(text) switch
    {
        var value when !decimal.IsInteger(value) => throw Invalid(text, "a whole number"),
        < long.MinValue or > long.MaxValue => throw TooLarge(text),
        var value => (long)value,
    };

    /// <summary>Splits <c>125 us</c> into its number and the letters after it.</summary>
    public static (string Number, string Unit) SplitUnit(string text)
    {
        var end = text.Length;
        while (end > 0 && char.IsLetter(text[end - 1]))
        {
            end--;
        }

        return end == 0 ? (text, "") : (text[..end].TrimEnd(), text[end..]);
    }

    /// <summary>
    /// Whether a row reads as <c>0,5 1,5</c> or <c>0,05</c> do: a comma inside what looks like one number.
    /// </summary>
    public static bool HasDecimalCommas(ReadOnlySpan<char> row) =>
        ZeroAfterComma().IsMatch(row) || (WholeNumbersJoinedByComma().IsMatch(row) && SpacedNumbers().IsMatch(row));

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Format(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string Format(Complex value)
    {
        var sign = double.IsNegative(value.Imaginary) ? '-' : '+';
        return $"{Format(value.Real)}{sign}{Format(double.Abs(value.Imaginary))}j";
    }

    public static bool TryReal(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    private static bool TryComplex(ReadOnlySpan<char> text, out Complex value)
    {
        // A real number in brackets is left alone, and so refused: a spreadsheet means a negative one by it.
        text = text is ['(', .. var inner, ')'] && inner.ContainsAny("ijIJ") ? inner.Trim() : text;
        var imaginary = 0.0;
        var isNumber = text is [.. var parts, 'i' or 'j' or 'I' or 'J']
            ? TryParts(parts, out var real, out imaginary)
            : TryReal(text, out real);
        value = new(real, imaginary);
        return isNumber;
    }

    private static bool TryParts(ReadOnlySpan<char> text, out double real, out double imaginary)
    {
        var sign = text.LastIndexOfAny('+', '-');
        if (sign > 0 && text[sign - 1] is 'e' or 'E')
        {
            sign = text[..sign].LastIndexOfAny('+', '-');
        }

        real = 0;
        imaginary = 1;
        var size = text[(sign + 1)..].Trim();
        var isNumber = (sign <= 0 || TryReal(text[..sign], out real)) && (size.IsEmpty || TryReal(size, out imaginary));
        imaginary = sign >= 0 && text[sign] == '-' ? -imaginary : imaginary;
        return isNumber;
    }

    private static FormatException TooLarge(string text) => new($"{Excerpt.Quoted(text)} is too large");

    private static FormatException Invalid(string text, string expected) => new(text switch
    {
        _ when text.Contains(',') =>
            $"{Excerpt.Quoted(text)} has a comma; "
            + "write decimals with a point, thousands without separators, and lists in brackets",
        _ when double.TryParse(text, CultureInfo.InvariantCulture, out var value) && !double.IsFinite(value)
            || text.TrimStart('+', '-', '.').ToUpperInvariant() is "NAN" or "INF" =>
            $"{Excerpt.Quoted(text)} is not a finite number",
        _ => $"{Excerpt.Quoted(text)} is not {expected}",
    });

    [GeneratedRegex(@"\d,0\d")]
    private static partial Regex ZeroAfterComma();

    [GeneratedRegex(@"(?<![\d.])\d+,\d+(?![\d.])")]
    private static partial Regex WholeNumbersJoinedByComma();

    [GeneratedRegex(@"[\dij][,;]? +[-+\d]")]
    private static partial Regex SpacedNumbers();
}

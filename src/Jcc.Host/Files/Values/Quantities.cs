namespace Jcc.Host.Files.Values;

/// <summary>Numbers that are written with a unit. A <see cref="FormatException"/> says what is wrong.</summary>
internal static class Quantities
{
    /// <summary>A number that may be followed by dB.</summary>
    public static double Decibels(string text) => WithOptionalUnit(text, "dB");

    /// <summary>A number that may be followed by Hz.</summary>
    public static double Hertz(string text) => WithOptionalUnit(text, "Hz");

    /// <summary>A fraction, or a percentage with its sign.</summary>
    public static double Share(string text) =>
        text.EndsWith('%') ? Numbers.Real(text[..^1].TrimEnd()) / 100 : Numbers.Real(text);

    public static double RadioFrequency(string text)
    {
        var (number, unit) = Numbers.SplitUnit(text);
        var amount = Numbers.Real(number);
        return unit.ToLowerInvariant() switch
        {
            "hz" => amount,
            "khz" => 1e3 * amount,
            "mhz" => 1e6 * amount,
            "ghz" => 1e9 * amount,
            "" => throw new FormatException($"{Excerpt.Quoted(text)} needs a unit, as in 3.5GHz or 10MHz"),
            _ => throw new FormatException(
                $"{Excerpt.Quoted(unit)} is not a unit of frequency; use GHz, MHz, kHz or Hz"),
        };
    }

    public static double Metres(string text) => Scaled(text, ("km", 1000), ("m", 1));

    /// <returns>Metres per second.</returns>
    public static double Speed(string text) => Scaled(text, ("km/h", 1 / 3.6), ("m/s", 1));

    private static double Scaled(string text, params (string Unit, double Factor)[] units)
    {
        var (unit, factor) = units.FirstOrDefault(
            known => text.EndsWith(known.Unit, StringComparison.OrdinalIgnoreCase), ("", 1));
        var number = text[..^unit.Length].TrimEnd();
        if (number is [>= '0' and <= '9' or '.', .., var last] && char.IsLetter(last))
        {
            var known = string.Join(" or ", units.Select(each => each.Unit));
            throw new FormatException($"{Excerpt.Quoted(text)} has an unknown unit; use {known}");
        }

        return factor * Numbers.Real(number);
    }

    private static double WithOptionalUnit(string text, string expected)
    {
        var (number, unit) = Numbers.SplitUnit(text);
        return Numbers.Real(Spelling.Same(unit, expected) ? number : text);
    }
}

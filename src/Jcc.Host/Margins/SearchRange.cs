using Jcc.Host.Files;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;

namespace Jcc.Host.Margins;

/// <summary>The key and the two ends of <c>--search KEY=LOW..HIGH</c>, and the values that lie between them.</summary>
/// <param name="Unit">What follows each number. A duration is kept in seconds, and a percentage as a share.</param>
internal sealed record SearchRange(Source At, string Key, decimal First, decimal Last, string Unit)
{
    private const int Digits = 3;
    private const int ScanSteps = 8;

    /// <summary>The distance between the values that the key can take, such as a slot; null if it takes any.</summary>
    public decimal? Step { get; init; }

    public bool IsDuration => Unit == "s";

    // Over such a range, equal steps would pass over its lower decades.
    private bool IsGeometric => decimal.Min(First, Last) > 0 && decimal.Max(First / Last, Last / First) >= 100;

    /// <param name="slotPeriod">For an end that is given in slots.</param>
    public static SearchRange Parse(string assignment, TimeSpan slotPeriod)
    {
        var at = Source.Option($"--search {assignment}");
        var sides = TextFile.Tidy(assignment).Split('=', 2, StringSplitOptions.TrimEntries);
        if (sides is not [{ Length: > 0 } key, var range]
            || range.Split("..", StringSplitOptions.TrimEntries) is not [{ Length: > 0 } low, { Length: > 0 } high])
        {
            throw new InputException(at, "expected KEY=LOW..HIGH, such as faults.cut.for=10ms..2s");
        }

        var first = at.Parse(low, text => ParseEnd(text, slotPeriod));
        var last = at.Parse(high, text => ParseEnd(text, slotPeriod));
        var units = new[] { first, last }.Where(end => end is not (0, "")).Select(end => end.Unit).Distinct().ToArray();
        return units is [var unit] && first.Value != last.Value
            ? new(at, key, first.Value, last.Value, unit)
            : throw new InputException(at, "the two ends must differ, and have the same kind of unit");
    }

    /// <summary>The value as a scenario writes it.</summary>
    public string Text(decimal value) => IsDuration && value is > 0 and < 1
        ? $"{1000 * value:0.#########}ms"
        : $"{value:0.############################}{Unit}";

    public Edit EditAt(decimal value) => new(Key, new ScalarNode(At, Text(value)));

    public SearchRange Reversed() => this with { First = Last, Last = First };

    /// <summary>A few values from the first end to the last, ends included.</summary>
    public IEnumerable<decimal> Scan() => Enumerable.Range(1, ScanSteps - 1)
        .Select(step => Between(First, Last, (double)step / ScanSteps))
        .OfType<decimal>()
        .Prepend(First)
        .Append(Last)
        .Distinct();

    /// <returns>A value near this share of the way; null if none that is worth trying lies strictly between.</returns>
    public decimal? Between(decimal from, decimal to, double share = 0.5)
    {
        var exact = IsGeometric
            ? (decimal)((double)from * double.Pow((double)(to / from), share))
            : from + ((to - from) * (decimal)share);
        var step = Step ?? DecimalStep(exact);
        var value = decimal.Round(exact / step) * step;
        return value > decimal.Min(from, to) && value < decimal.Max(from, to) ? value : null;
    }

    private static (decimal Value, string Unit) ParseEnd(string text, TimeSpan slotPeriod)
    {
        var (number, unit) = Numbers.SplitUnit(text.TrimEnd('%'));
        var value = Numbers.Exact(number);
        if (value != 0 && decimal.Abs(value) is < 1e-18m or > 1e9m)
        {
            throw new FormatException("each end of the range must be 0, or have a magnitude from 1e-18 to 1e9");
        }

        if (text.EndsWith('%'))
        {
            return (value / 100, "");
        }

        if (unit.ToLowerInvariant() is "" or "db" or "dbm" or "dbw" or "w" or "mw" or "hz")
        {
            return (value, unit);
        }

        var duration = Duration.Parse(text);
        return (duration.Seconds ?? duration.Slots!.Value * slotPeriod.Ticks / TimeSpan.TicksPerSecond, "s");
    }

    /// <summary>Three digits of the value. Near zero, it is a ten-thousandth of the range or less.</summary>
    private decimal DecimalStep(decimal value)
    {
        var size = decimal.Max(decimal.Abs(value), IsGeometric ? 0 : decimal.Abs(Last - First) / 100);
        size = decimal.Min(size, 10 * decimal.Abs(Last - First));
        return (decimal)double.Exp10(double.Floor(double.Log10((double)size)) - Digits + 1);
    }
}

namespace Jcc.Host.Files.Values;

/// <summary>A length of time as it was written: in seconds, in slots, or (with neither) forever.</summary>
/// <remarks>The arithmetic is decimal, because in binary 70 ms is a little more than 7 slots of 10 ms.</remarks>
internal readonly record struct Duration(decimal? Seconds, decimal? Slots)
{
    private const decimal Longest = 1e15m;

    public static Duration Parse(string text)
    {
        if (Spelling.Same(text, "forever"))
        {
            return default;
        }

        var (number, unit) = Numbers.SplitUnit(text);
        if (!number.Any(char.IsAsciiDigit))
        {
            throw new FormatException(
                $"{Excerpt.Quoted(text)} is not a duration such as 125us, 2s, 40 slots or forever");
        }

        var amount = Numbers.Exact(number);
        if (amount is < 0 or > Longest)
        {
            throw new FormatException($"{Excerpt.Quoted(text)} is {(amount < 0 ? "negative" : "too long")}");
        }

        return unit.ToLowerInvariant() switch
        {
            "ns" => new(amount / 1e9m, null),
            "us" or "\u00B5s" or "\u03BCs" => new(amount / 1e6m, null),
            "ms" => new(amount / 1e3m, null),
            "s" or "sec" or "second" or "seconds" => new(amount, null),
            "min" or "minute" or "minutes" => new(amount * 60, null),
            "h" or "hour" or "hours" => new(amount * 3600, null),
            "slot" or "slots" => new(null, amount),
            "" when amount == 0 => new(0, null),
            "" => throw new FormatException($"{number} needs a unit of time, such as {number}s or {number}ms"),
            _ => throw new FormatException(
                $"{Excerpt.Quoted(unit)} is not a unit of time; use us, ms, s, min, h or slots"),
        };
    }

    /// <summary>A time on the wall clock, which slots cannot measure.</summary>
    /// <returns><see cref="TimeSpan.MaxValue"/> for forever, or as good as that.</returns>
    public static TimeSpan ParseWallTime(string text) => Parse(text) switch
    {
        { Slots: not null } => throw new FormatException("expected a time on the wall clock, such as 10s"),
        { Seconds: { } seconds and < 1e9m } => TimeSpan.FromSeconds((double)seconds),
        _ => TimeSpan.MaxValue,
    };

    public double ToFiniteSlots(TimeSpan slotPeriod) =>
        (double)(ToExactSlots(slotPeriod) ?? throw new FormatException("cannot be forever"));

    /// <summary>Rounds up to whole slots; null for forever.</summary>
    public long? ToSlots(TimeSpan slotPeriod)
    {
        var slots = ToExactSlots(slotPeriod);
        return slots switch
        {
            null => null,
            > Longest => throw new FormatException("this is more than the limit of 1e15 slots"),
            _ => (long)decimal.Ceiling(slots.Value),
        };
    }

    /// <summary>Null for forever.</summary>
    private decimal? ToExactSlots(TimeSpan slotPeriod) => Slots ?? Seconds * TimeSpan.TicksPerSecond / slotPeriod.Ticks;
}

namespace Jcc.Actors.Runs;

/// <summary>A range of values, ends included.</summary>
/// <param name="Low">The lower end.</param>
/// <param name="High">The upper end.</param>
public readonly record struct Interval(double Low, double High)
{
    internal static Interval? Of((double? Low, double? High)? ends) =>
        ends is ({ } low, { } high) ? new(low, high) : null;
}

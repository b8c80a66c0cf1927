using static System.FormattableString;
using static Jcc.Actors.Keys.ScenarioLimits;

namespace Jcc.Actors.Keys;

/// <summary>
/// The range that a key's numbers must lie in. It counts slots or seconds for a time, and characters for a text.
/// </summary>
/// <param name="requirement">Completes "must …", as "be from 0 to 1" does.</param>
internal sealed class Limit(double low, double high, string requirement)
{
    public static readonly Limit Decibels = Between(-MaxDecibels, MaxDecibels);

    public static readonly Limit Delay = new(0, MaxDelaySlots, $"be from 0 to {MaxDelaySlots} slots");

    public static readonly Limit NameLength =
        new(1, MaxNameLength, $"have 1 to {MaxNameLength} characters") { QuotesValue = false };

    public static readonly Limit Positive = new(double.Epsilon, double.PositiveInfinity, "be above 0")
    {
        Next = Between(1 / MaxMagnitude, MaxMagnitude),
    };

    public string Requirement => requirement;

    /// <summary>False where the number would mean little in the message, having no unit there.</summary>
    public bool QuotesValue { get; init; } = true;

    /// <summary>A narrower range, checked after this one.</summary>
    private Limit? Next { get; init; }

    public static Limit Between(double low, double high) =>
        new(low, high, Invariant($"be from {low:G10} to {high:G10}"));

    public static Limit AtLeastSlots(int least) =>
        new(least, double.PositiveInfinity, least == 1 ? "be at least 1 slot" : $"be at least {least} slots");

    public void Check(double value, string key)
    {
        if (!(value >= low && value <= high))
        {
            var found = QuotesValue ? Invariant($", but is {value:G10}") : "";
            throw new KeyException(key, $"must {requirement}{found}");
        }

        Next?.Check(value, key);
    }
}

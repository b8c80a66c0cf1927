using Jcc.Math.Radio;

namespace Jcc.Host.Files.Values;

/// <summary>A power or a noise: in watts if it was written with a unit, and otherwise as it stands.</summary>
/// <param name="IsInDecibels">Whether the unit was dBm or dBW.</param>
internal readonly record struct Power(double Value, bool HasUnit, bool IsInDecibels)
{
    public static Power Parse(string text)
    {
        var (number, unit) = Numbers.SplitUnit(text);
        var amount = Numbers.Real(number);
        var value = unit.ToLowerInvariant() switch
        {
            "" or "w" => amount,
            "mw" when unit[0] == 'm' => amount / 1000,
            "dbw" => Decibels.ToRatio(amount),
            "dbm" => Decibels.ToRatio(amount - 30),
            _ => throw new FormatException(
                $"{Excerpt.Quoted(unit)} is not a unit of power; use dBm, dBW, mW, W or no unit"),
        };
        return new(value, HasUnit: unit.Length > 0, unit.StartsWith("dB", StringComparison.OrdinalIgnoreCase));
    }
}

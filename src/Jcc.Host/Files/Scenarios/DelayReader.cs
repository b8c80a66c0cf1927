using System.Collections.Immutable;
using Jcc.Actors.Faults;
using Jcc.Actors.Keys;
using Jcc.Host.Files.Tables;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads a <see cref="PacketDelayType"/>: a duration, or a file's column of measured ones.</summary>
internal static class DelayReader
{
    public static Key[] MapKeys =>
    [
        .. FileReference.MapKeys,
        new("column", new TextType(), "The column's heading, or its number from 1"),
        new("unit", new NameType(), "What the column counts in: s, ms, us, ns or slots"),
        new("scale", new RealType(), "A factor on every value") { Default = "1" },
        new("step", new FractionalSlotsType(), "How long each value lasts") { Default = "1 slot" },
    ];

    public static PacketDelay Read(Section section, string name, Node node, TimeSpan slotPeriod)
    {
        if (node is not MapNode)
        {
            return new(section.Parse(name, node, Slots), []);
        }

        var log = section.Child(name);
        var file = new FileReference(log);
        var column = file.Column();
        log.Require("unit", "give the unit of the column: s, ms, us, ns or slots");
        var slotsPerUnit = log.Value("unit", "ns", unit => Slots($"1 {unit}"));
        if (column.Unit is { } own && slotsPerUnit != Slots($"1 {own}"))
        {
            throw log.Error("unit", $"this file's unit is {own}; use scale to change its values");
        }

        var scale = log.Value("scale", "1", Scale);
        var step = log.Value("step", "1 slot", Step);
        return new(0, InSlots(file, column, slotsPerUnit * scale), step);

        double Slots(string text) => Duration.Parse(text).ToFiniteSlots(slotPeriod);

        double Step(string text) =>
            Slots(text) is > 0 and var slots ? slots : throw new FormatException("must be above 0");

        static double Scale(string text) =>
            Numbers.Real(text) is >= 0 and var factor ? factor : throw new FormatException("must not be negative");
    }

    /// <returns>NaN for each packet that the log marks as lost.</returns>
    private static ImmutableArray<double> InSlots(FileReference file, LogColumn column, double slotsPerUnit)
    {
        var slots = Array.ConvertAll(
            column.Values, value => value >= 0 && double.IsFinite(value) ? value * slotsPerUnit : double.NaN);
        if (Array.FindIndex(slots, delay => delay > ScenarioLimits.MaxDelaySlots) is >= 0 and var tooLong)
        {
            throw file.Error($"{column.PlaceOf(tooLong)}: this delay is {slots[tooLong]:G6} slots, and must be from 0 "
                + $"to {ScenarioLimits.MaxDelaySlots} slots; check unit and scale");
        }

        Array.ForEach(column.Warnings, file.Warn);
        if (slots.Count(double.IsNaN) is > 0 and var lost)
        {
            var first = column.PlaceOf(Array.FindIndex(slots, double.IsNaN));
            file.Warn($"no delay is given for {lost:N0} of {slots.Length:N0} packets "
                + $"({Percent(lost, slots.Length)} %), and those are played as lost; the first is at {first}");
        }

        return [.. slots];
    }

    /// <summary>Three digits, or more where a share below 100 % would be rounded up to 100.</summary>
    private static string Percent(int part, int whole)
    {
        var percent = 100.0 * part / whole;
        var decimals = 1;
        while (part < whole && double.Round(percent, decimals) >= 100)
        {
            decimals++;
        }

        return decimals == 1 ? $"{percent:G3}" : $"{double.Round(percent, decimals)}";
    }
}

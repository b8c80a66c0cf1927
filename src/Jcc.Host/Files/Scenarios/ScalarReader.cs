using System.Diagnostics;
using Jcc.Actors.Faults;
using Jcc.Actors.Keys;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads the types of key whose value is one number, duration or word.</summary>
internal sealed class ScalarReader(TimeSpan slotPeriod)
{
    public object? Read(Section section, string name, KeyType type, Node node)
    {
        if (type is SlotsType or SlotsOrWordType)
        {
            section.State.RoundedToSlots.Add(node);
        }

        return section.Parse(name, node, text => Parse(section, name, type, text));
    }

    private object? Parse(Section section, string name, KeyType type, string text) => type switch
    {
        RealType real => Real(section, name, real.Unit, text),
        WholeType => Numbers.Whole(text),
        SizeType => (int)Numbers.Whole(text),
        SlotsType => Duration.Parse(text).ToSlots(slotPeriod) ?? throw section.Error(name, "cannot be forever"),
        SlotsOrWordType slots => SlotsOrWord(slots, text),
        FractionalSlotsType => Duration.Parse(text).ToFiniteSlots(slotPeriod),
        TimeType => Time(text),
        TextType or PlantNameType => text,
        IWordType words => words.ValueOf(SectionValues.OneOf(words.Words, text)),
        ITargetType target => Target(target, text),
        _ => throw new UnreachableException($"No code reads a {type.GetType().Name}."),
    };

    private static double Real(Section section, string name, Unit unit, string text)
    {
        if (unit == Unit.Power)
        {
            var power = Power.Parse(text);
            var isPlants = section.PathOf(name).StartsWith("plants.", StringComparison.Ordinal);
            var key = isPlants ? $"plant.{name}" : section.PathOf(name);
            section.State.Powers.Add((key, power.HasUnit, power.IsInDecibels));
            return power.Value;
        }

        return unit switch
        {
            Unit.Decibels => Quantities.Decibels(text),
            Unit.Hertz => Quantities.Hertz(text),
            Unit.Share => Quantities.Share(text),
            Unit.RadioFrequency => Quantities.RadioFrequency(text),
            Unit.Metres => Quantities.Metres(text),
            Unit.Speed => Quantities.Speed(text),
            _ => Numbers.Real(text),
        };
    }

    private static object Target(ITargetType type, string text)
    {
        if (text.Split(':', StringSplitOptions.TrimEntries) is [var word, var digits] && Spelling.Same(word, "user"))
        {
            var number = Numbers.Whole(digits);
            return number is >= 1 and <= ScenarioLimits.MaxUsers
                ? type.User((int)number)
                : throw new FormatException($"there is no {Excerpt.Quoted(text)}; users count from 1");
        }

        var names = string.Join(", ", type.Named);
        var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        var named = Array.Find(type.Named, target => Spelling.Same($"{target}", parts[0]));
        return (named is not null && parts is [_, var plant] ? type.OfPlant(named, plant) : named)
            ?? throw new FormatException($"{Excerpt.Quoted(text)} is not one of {names}, user:N");
    }

    private long? SlotsOrWord(SlotsOrWordType type, string text)
    {
        // YAML 1.1 reads off as false, and writes it back so.
        if (Spelling.Same(text, type.Word) || (type.Word == "off" && Spelling.Same(text, "false")))
        {
            return null;
        }

        // The parser's own message would offer "forever", which this key does not take.
        if (type.Word != "forever" && !text.Any(char.IsAsciiDigit))
        {
            throw new FormatException(
                $"{Excerpt.Quoted(text)} is neither {type.Word} nor a duration such as 2s or 40 slots");
        }

        var isBareNumber = type.AllowsBareNumber && text.All(char.IsAsciiDigit);
        return Duration.Parse(isBareNumber ? $"{text} slots" : text).ToSlots(slotPeriod);
    }

    private TimeSpan Time(string text)
    {
        var ticks = Duration.Parse(text).ToFiniteSlots(slotPeriod) * slotPeriod.Ticks;
        return TimeSpan.FromTicks((long)double.Round(double.Min(ticks, 1e18)));
    }
}

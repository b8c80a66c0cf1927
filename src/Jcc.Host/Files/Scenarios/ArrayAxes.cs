using Jcc.Actors.Keys;
using Jcc.Host.Files.Arrays;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;

namespace Jcc.Host.Files.Scenarios;

/// <summary>One axis of a file's array.</summary>
/// <param name="Number">From 1, as the file has it; 0 for a side of a matrix that the file has no axis for.</param>
/// <param name="Stride">How far apart in the file two neighbours along it are.</param>
internal sealed record Axis(int Number, int Size, int Stride)
{
    public static Axis Absent { get; } = new(0, 1, 0);
}

/// <summary>Applies <c>index</c> and <c>complexAxis</c> to an array, and holds the axes that are left.</summary>
internal sealed class ArrayAxes
{
    public static readonly Key Index =
        new("index", new AxisIndexType(), "One index on each further axis, both from 1, as in { 3: 12 }");

    public static readonly Key ComplexAxis = new(
        "complexAxis", new TextType(), "The axis of the real and imaginary parts: first, last, its number or none");

    private readonly Section section;
    private readonly List<Axis> left;

    public ArrayAxes(Section section, NumericArray array)
    {
        this.section = section;
        Array = array;
        left = [.. array.Shape.Select((size, axis) => new Axis(axis + 1, size, array.Stride(axis)))];
        foreach (var entry in IndexEntries())
        {
            var axis = section.Parse(Index.Name, new ScalarNode(entry.At, entry.Key), text => Numbered(text));
            Start += axis.Stride * section.Parse(Index.Name, entry.Value, text => Position(axis, text));
            left.Remove(axis);
        }

        if (section.Find(ComplexAxis.Name) is { } node && section.Parse(ComplexAxis.Name, node, Parts) is { } parts)
        {
            ImaginaryOffset = parts.Stride;
            left.Remove(parts);
        }
    }

    public NumericArray Array { get; }

    public Axis[] Left => [.. left];

    /// <summary>Those that are left, less the axes of length 1.</summary>
    public Axis[] Long => [.. left.Where(axis => axis.Size > 1)];

    /// <summary>The place in the file of the first entry that is taken.</summary>
    public int Start { get; }

    /// <summary>How far after its real part an imaginary part lies, if an axis holds the two.</summary>
    public int? ImaginaryOffset { get; }

    /// <summary>The first or last axis of a real array, if it could hold real and imaginary parts.</summary>
    public Axis? PossibleParts => Long.Length > 0 ? new[] { Long[^1], Long[0] }.FirstOrDefault(CouldBeParts) : null;

    public bool CouldBeParts(Axis axis) => axis.Size == 2 && Array.IsReal && section.Find(ComplexAxis.Name) is null;

    /// <summary>The axis with this number in the file.</summary>
    /// <param name="advice">Ends the message for an axis that the array lacks.</param>
    public Axis Numbered(string text, string advice = "")
    {
        // MATLAB drops the last axes of an array where their length is 1, and still lets them be indexed.
        var rank = Array.IsColumnMajor ? ArrayLimits.MaxRank : Array.Shape.Length;
        if (!int.TryParse(text, out var number) || number < 1 || number > rank)
        {
            throw new FormatException(
                $"there is no axis {Excerpt.Quoted(text)}: the array is {Array.Size}, and its axes count from 1"
                + advice);
        }

        if (number > Array.Shape.Length)
        {
            return new(number, 1, 0);
        }

        return left.Find(axis => axis.Number == number)
            ?? throw new FormatException($"axis {number} is already used by index or complexAxis");
    }

    private IEnumerable<MapEntry> IndexEntries() => section.Find(Index.Name) switch
    {
        null => [],
        MapNode map => map.Entries.Where(entry => !entry.Value.IsNull),
        _ => throw section.Error(Index.Name, "expected a map such as { 3: 12 }, which takes index 12 on axis 3"),
    };

    private static int Position(Axis axis, string text)
    {
        var index = Numbers.Whole(text);
        return index >= 1 && index <= axis.Size
            ? (int)index - 1
            : throw new FormatException(
                $"there is no index {Excerpt.Of(text)}: axis {axis.Number} counts from 1 to {axis.Size}");
    }

    private Axis? Parts(string text)
    {
        var axis = text.ToLowerInvariant() switch
        {
            "none" => null,
            "first" => Long.FirstOrDefault() ?? Numbered("1"),
            "last" => Long.LastOrDefault() ?? Numbered("1"),
            _ => Numbered(text),
        };
        if (axis is not null && !Array.IsReal)
        {
            throw new FormatException("the array is already complex, so leave this key out");
        }

        return axis is null or { Size: 2 }
            ? axis
            : throw new FormatException(
                $"axis {axis.Number} has length {axis.Size}, but a real and an imaginary part need length 2");
    }
}

using System.Numerics;
using Jcc.Actors.Keys;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Files.Scenarios;

/// <summary>
/// Takes matrices out of a file's array: the whole of it, some rows and columns, or one for each step of time.
/// </summary>
internal sealed class MatrixFile
{
    public static readonly Key Transpose = new("transpose", new FlagType(), "Swaps rows and columns");

    private readonly FileReference file;
    private readonly FlatList flat;
    private readonly string[] header;
    private readonly bool isFlat;
    private readonly bool isMatRow;
    private readonly (int[] Picked, int Stride) rows, columns;

    /// <param name="flat">What an array with one axis stands for.</param>
    /// <param name="pickTimeAxis">Gives the axis that time runs along, if the array has one.</param>
    public MatrixFile(Section section, FlatList flat, Func<ArrayAxes, Axis?>? pickTimeAxis = null)
    {
        this.flat = flat;
        file = new(section);
        Axes = new(section, file.Array(ColumnNumbers(section)));
        TimeAxis = pickTimeAxis?.Invoke(Axes);
        var sides = Axes.Left.Where(axis => axis != TimeAxis).ToArray();
        if (sides.Length > 2)
        {
            sides = Array.FindAll(sides, axis => axis.Size > 1);
        }

        // The rows of a table are steps of one row each, whatever the link.
        var isColumn = flat == FlatList.Column && Axes.Array.Shape.Length > 2;
        var (down, across) = sides switch
        {
            [] => (Axis.Absent, Axis.Absent),
            [var only] => isColumn ? (only, Axis.Absent) : (Axis.Absent, only),
            [var first, var second] => (first, second),
            _ => throw TooManyAxes(sides, isLink: pickTimeAxis is not null),
        };
        rows = (Pick(section, "rows", down.Size), down.Stride);
        columns = (Pick(section, "columns", across.Size), across.Stride);
        if (section.Word(Transpose, "false") == "true")
        {
            (rows, columns) = (columns, rows);
        }

        header = section.Find("columns") is null && columns.Stride == 1 ? Axes.Array.ColumnNames : [];
        isFlat = TimeAxis is null && sides.Length == 1;
        isMatRow = TimeAxis is null && RowCount == 1 && Axes.Array is { IsColumnMajor: true, Shape: [1, > 1] };
    }

    public static Key[] MapKeys =>
    [
        .. FileReference.MapKeys,
        ArrayAxes.Index,
        ArrayAxes.ComplexAxis,
        new("rows", new NumbersType(), "Take only these rows, from 1"),
        new("columns", new NumbersType(), "Take only these columns, from 1"),
        Transpose,
    ];

    public ArrayAxes Axes { get; }

    public Axis? TimeAxis { get; }

    public int RowCount => rows.Picked.Length;

    public int ColumnCount => columns.Picked.Length;

    /// <summary>Over the whole array, so that links which share it keep their ratios.</summary>
    public double MeanPower(DataFiles files)
    {
        var partsPerEntry = Axes.ImaginaryOffset is null ? 1 : 2;
        return partsPerEntry * files.Once(Axes.Array, () => Axes.Array.MeanPower);
    }

    /// <summary>Equal for two that take the same entries of the same array.</summary>
    public object Identity => (
        (Axes.Array, Axes.Start, Axes.ImaginaryOffset, TimeAxis),
        (string.Join(',', rows.Picked), rows.Stride),
        (string.Join(',', columns.Picked), columns.Stride));

    /// <summary>One number, or a flat array, means what it would if it were typed into the scenario.</summary>
    public WrittenMatrix ToWritten(string key, Source at)
    {
        var matrix = At(step: 0);
        var entries = matrix.Entries.ToArray();
        if (TimeAxis is null && Axes.Long.Length == 0)
        {
            return new(key, at, null, null, entries);
        }

        // A MAT file cannot hold a flat array, so SciPy saves one as a row. No square matrix can be meant by a row.
        if (isFlat || (isMatRow && flat == FlatList.Diagonal))
        {
            return new MatrixNotation(key, at).FromFlat(entries, flat);
        }

        return new(key, at, matrix.Rows, matrix.Columns, entries) { MayBeFlat = isMatRow, ColumnNames = header };
    }

    public ComplexMatrix At(int step)
    {
        var start = Axes.Start + (step * (TimeAxis?.Stride ?? 0));
        return ComplexMatrix.Create(RowCount, ColumnCount, (row, column) =>
        {
            var entry = Entry(start + (rows.Picked[row] * rows.Stride) + (columns.Picked[column] * columns.Stride));
            if (!Complex.IsFinite(entry))
            {
                var ofStep = TimeAxis is null ? "" : $" of step {step + 1}";
                throw file.Error($"entry ({row + 1}, {column + 1}){ofStep} is not a finite number");
            }

            return entry;
        });
    }

    private static long[] ColumnNumbers(Section section) =>
        [.. section.Find("columns")?.AsItems().Select(item => section.Parse("columns", item, Numbers.Whole)) ?? []];

    private Complex Entry(int place) => Axes.ImaginaryOffset is { } offset
        ? new(Axes.Array[place].Real, Axes.Array[place + offset].Real)
        : Axes.Array[place];

    private InputException TooManyAxes(Axis[] sides, bool isLink)
    {
        var limit = isLink ? "a link has two axes besides time" : "a matrix has two axes";
        var parts = Array.FindAll(sides, Axes.CouldBeParts);
        var numbers = string.Join(" or ", parts.Select(axis => axis.Number));
        var join = parts.Length > 0
            ? $"give complexAxis: {numbers} if that axis holds the real and imaginary parts, or else "
            : "";
        var example = parts.FirstOrDefault() ?? sides[^1];
        return file.Error(
            $"the array is {Axes.Array.Size}, which has too many dimensions, because {limit}; "
            + $"{join}choose one index on each further axis, as in index: {{ {example.Number}: 1 }}");
    }

    private int[] Pick(Section section, string key, int size)
    {
        const int most = ScenarioLimits.MaxAntennas;
        var picked = section.Find(key)?.AsItems().Select(item => section.Parse(key, item, Index)).ToArray();
        if ((picked?.Length ?? size) is < 1 or > most)
        {
            throw file.Error($"the array is {Axes.Array.Size}, and a matrix has 1 to {most} {key}");
        }

        return picked ?? [.. Enumerable.Range(0, size)];

        int Index(string text)
        {
            var number = Numbers.Whole(text);
            return number >= 1 && number <= size
                ? (int)number - 1
                : throw new FormatException(
                    $"there is no index {Excerpt.Of(text)}: the array's {key} count from 1 to {size}");
        }
    }
}

using Jcc.Actors.Keys;
using Jcc.Host.Files.Arrays;
using Jcc.Host.Files.Tables;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads a map such as <c>{ file: plant.mat, variable: A }</c>.</summary>
internal sealed class FileReference
{
    private static readonly Dictionary<string, char> DelimiterNames =
        new() { [","] = ',', [";"] = ';', ["|"] = '|', ["tab"] = '\t', ["space"] = ' ' };

    private static readonly Key Delimiter =
        new("delimiter", new WordType([.. DelimiterNames.Keys]), "What separates the columns of a text file");

    private static readonly Key DecimalMark = new("decimal", new WordType(".", ","), "A text file's decimal mark");

    private readonly Section section;
    private readonly string path;
    private readonly DataFile file;
    private readonly string? variable;
    private readonly TableHints hints;

    public FileReference(Section section)
    {
        this.section = section;
        var node = section.Find("file")
            ?? throw section.Error(
                "file", "missing; a map here must name a file, as in { file: plant.mat, variable: A }");
        path = section.Parse("file", node, text => text);
        file = section.Parse("file", node, _ => section.State.Files.Open(path, node.At.IsOption));
        section.Restate("file", file.StoredName);
        variable = section.Text("variable");
        char? delimiter = section.Find(Delimiter.Name) is null ? null : DelimiterNames[section.Word(Delimiter, "")];
        char? decimalMark = section.Find(DecimalMark.Name) is null ? null : section.Word(DecimalMark, "")[0];
        var skip = section.Optional("skip", text => Numbers.Whole(text)) ?? 0;
        hints = new(delimiter, decimalMark, (int)double.Clamp(skip, 0, int.MaxValue));
    }

    public static Key[] MapKeys =>
    [
        new("file", new NameType(), "A MAT, NumPy, HDF5 or delimited text file, from the scenario's folder")
        {
            IsRequired = true,
        },
        new("variable", new NameType(), "The array in it; dots or slashes lead into structs and groups"),
        Delimiter,
        DecimalMark,
        new("skip", new WholeType(), "Lines of text to leave out at the top"),
    ];

    /// <param name="columns">Those that will be used, from 1, or none for all. A table's others may hold text.</param>
    public NumericArray Array(long[] columns)
    {
        var selection = ArrayFile.IsBinary(file.Bytes) ? null : $"columns {string.Join(',', columns)}";
        return Read(selection, text => NumberTable.Matrix(text, hints, Warn, columns));
    }

    /// <summary>One column of a log, or an array that has only one row or column.</summary>
    public LogColumn Column()
    {
        var column = section.Text("column");
        try
        {
            return section.State.Files.Once((file, variable, hints, column, typeof(LogColumn)), () =>
                ArrayFile.IsBinary(file.Bytes) ? new(ColumnOf(Array([]), column), []) : TextColumn(column));
        }
        catch (FormatException error)
        {
            throw Error(error.Message);
        }
    }

    public void Warn(string cause) => section.Warn("file", $"{path}: {cause}");

    private LogColumn TextColumn(string? column)
    {
        var text = Text();
        return PingLog.Recognises(text, column) ? PingLog.Read(text, column) : LogTable.Read(text, hints, column);
    }

    private double[] ColumnOf(NumericArray array, string? column)
    {
        var start = 0;
        var stride = 1;
        var count = array.Count;
        if (array.Shape.Count(size => size > 1) > 1)
        {
            var isNumber = int.TryParse(column, out var number);
            if (array.Shape.Length != 2 || !isNumber || number < 1 || number > array.Shape[1])
            {
                throw Error($"the array is {array.Size}; give the number of a column, from 1");
            }

            start = (number - 1) * array.Stride(1);
            stride = array.Stride(0);
            count = array.Shape[0];
        }

        return [.. Enumerable.Range(0, count).Select(i => array[start + (i * stride)])
            .Select(value => value.Imaginary == 0 ? value.Real : throw Error("the column must be real"))];
    }

    public InputException Error(string cause) => section.Error("file", $"{Excerpt.Of(path)}: {cause}");

    private NumericArray Read(string? column, Func<string, NumericArray> fromText)
    {
        try
        {
            var array = section.State.Files.Once((file, variable, hints, column), () => Decode(fromText));
            return array.Count > 0 ? array : throw Error("the array is empty");
        }
        catch (FormatException error)
        {
            throw Error(error.Message);
        }
    }

    private NumericArray Decode(Func<string, NumericArray> fromText) =>
        ArrayFile.IsBinary(file.Bytes) ? ArrayFile.Read(file.Bytes, variable) : fromText(Text());

    private string Text()
    {
        if (variable is not null)
        {
            throw new FormatException("this is not a MAT, NumPy or HDF5 file, so it has no variables");
        }

        return file.Bytes.Length <= ArrayLimits.MaxTextMebibytes << 20
            ? TextFile.Decode(file.Bytes, new(path))
            : throw new FormatException($"the limit for a text file is {ArrayLimits.MaxTextMebibytes} MiB");
    }
}

using static Jcc.Host.Files.Arrays.Mat5Array;
using static Jcc.Host.Files.Arrays.Mat5Element;

namespace Jcc.Host.Files.Arrays;

/// <summary>MATLAB's Level 5 format, which -v6 and -v7 write: tagged elements, each perhaps compressed.</summary>
internal sealed class Mat5File
{
    public const int HeaderBytes = 128;

    // Holds the flags, the sizes, the name and the class, so that listing a file unpacks none of its arrays.
    private const int PreviewBytes = 1024;

    private readonly Lazy<Mat5ObjectStore> store;

    private Mat5File(ReadOnlyMemory<byte> bytes, bool isBigEndian) => store = new(() => new(bytes, isBigEndian));

    public static IEnumerable<Variable> Read(ReadOnlyMemory<byte> bytes)
    {
        var cursor = new ByteCursor(bytes[HeaderBytes..], isBigEndian: bytes.Span[HeaderBytes - 2] == 'M');
        var file = new Mat5File(bytes, cursor.IsBigEndian);
        while (!cursor.Rest.IsEmpty)
        {
            var element = Next(cursor);
            var variable = element.Type switch
            {
                CompressedType => file.Compressed(element),
                MatrixType => file.Describe(Mat5Array.Read(element.Open())),
                _ => throw ArrayLimits.Damaged("it holds something that is not a variable"),
            };

            // MATLAB keeps the insides of objects in a last variable with no name.
            if (variable.Name != "")
            {
                yield return variable;
            }
        }
    }

    private static NumericArray Full(Mat5Array array)
    {
        var cursor = array.Body.Open();
        var (shape, count) = ArrayLimits.Check(array.Sizes);
        return new(shape, Part(), array.IsComplex ? Part() : null, isColumnMajor: true) { IsBoolean = array.IsLogical };

        double[] Part()
        {
            var part = Next(cursor).Numbers();
            return part.Length == count ? part : throw ArrayLimits.Damaged("an array's size and data disagree");
        }
    }

    private static NumericArray Sparse(Mat5Array array)
    {
        var cursor = array.Body.Open();
        var rows = Next(cursor).Numbers();
        var starts = Next(cursor).Numbers();
        if (starts.Length != array.Sizes[1] + 1)
        {
            throw ArrayLimits.Damaged("a sparse matrix's size and data disagree");
        }

        var entries = Next(cursor);
        var real = array.IsLogical ? Logicals(entries, rows.Length, starts.LastOrDefault()) : entries.Numbers();
        var imaginary = array.IsComplex ? Next(cursor).Numbers() : null;
        return SparseMatrix.FromColumns(array.Sizes[0], rows, starts, real, imaginary);
    }

    // MATLAB tags the entries of a sparse logical matrix as doubles, though it writes one byte for each.
    private static double[] Logicals(Mat5Element element, int capacity, double count)
    {
        var isOneByteEach = element.Data.Length == capacity || element.Data.Length == count;
        var stored = isOneByteEach ? element with { Type = ByteType } : element;
        return Array.ConvertAll(stored.Numbers(), value => value == 0 ? 0.0 : 1.0);
    }

    private Variable Compressed(Mat5Element element)
    {
        var preview = element.Preview(PreviewBytes);
        preview.Take(TagBytes);
        var listed = Describe(Mat5Array.Read(preview));
        return listed with
        {
            Read = () => Whole().Read(),
            Members = listed.Members is null ? null : () => Whole().Members!(),
            Objects = listed.Objects is null ? null : () => Whole().Objects!(),
            Texts = listed.Texts is null ? null : () => Whole().Texts!(),
        };

        Variable Whole() => Describe(Mat5Array.Read(element.Unpacked().Open()));
    }

    private Variable Describe(Mat5Array array)
    {
        var name = array.Name;
        return array.Class switch
        {
            >= FirstNumericClass and <= LastNumericClass => new(name, () => Full(array)),
            SparseClass when array.Sizes.Length == 2 => new(name, () => Sparse(array)),
            StructClass when array.Sizes is [1, 1] => Variable.Struct(name, () => array.Fields().Select(Describe)),
            StructClass => Variable.Unusable(name, "an array of structs"),
            EmptyClass => Variable.Empty(name),
            CellClass => Variable.Unusable(name, "a cell array") with { Texts = () => CellTexts(array) },
            TextClass => Variable.Unusable(name, "text") with { Texts = () => Mat5Text.Rows(array) },
            OldObjectClass => Variable.Object(name, array.First.Name()),
            OpaqueClass => Opaque(array),
            _ => Variable.Unusable(name, "an object"),
        };
    }

    private Variable Opaque(Mat5Array array)
    {
        var (className, reference) = array.Opaque();
        return Object(array.Name, className, () => Mat5ObjectStore.NumbersIn(reference()));
    }

    private Variable Object(string name, string className, Func<long[]> numbers) =>
        Variable.Object(name, className) with
        {
            Objects = () => [.. numbers().Select(number => new MatlabObject(key => Property(number, key)))],
            Texts = className == "string" ? () => Strings(numbers()) : null,
        };

    private Variable? Property(long objectNumber, string name) =>
        store.Value.Property(objectNumber, name) is { } value ? Inner(value with { Name = name }) : null;

    // Inside an object, a reference to another object has no class of its own: it is an array of integers.
    private Variable Inner(Mat5Array array)
    {
        if (!Mat5ObjectStore.IsReference(array))
        {
            return Describe(array);
        }

        var numbers = Mat5ObjectStore.NumbersIn(array);
        var className = numbers.Length == 0 ? "" : store.Value.ClassOf(numbers[0]);
        return Object(array.Name, className, () => numbers);
    }

    private string[] Strings(long[] numbers) =>
        numbers is [var number] && store.Value.Property(number, "any") is { } packed
            ? Mat5Text.Strings(packed.First)
            : throw ArrayLimits.Damaged("a string has no content");

    // A cell within a cell is refused, which bounds the depth.
    private string[] CellTexts(Mat5Array cells) =>
    [
        .. cells.Cells(ArrayLimits.MaxTexts)
            .Select(cell => Mat5Array.Read(cell.Open()))
            .Select(item => item.Class == CellClass ? Variable.Unusable("", "a cell array") : Inner(item))
            .Select(TextArray.Single),
    ];
}

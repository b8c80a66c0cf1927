using System.Text;

namespace Jcc.Host.Files.Arrays;

/// <summary>
/// The part of a Level 5 MAT file that holds the insides of its objects. A variable gives only an object's number.
/// </summary>
/// <remarks>
/// MathWorks calls it subsystem data, and does not document it. It is a small MAT file within the file, with one cell
/// array. The first cell is an index of 32-bit words, and the properties' values follow from the third cell on.
/// </remarks>
internal sealed class Mat5ObjectStore
{
    private const int OffsetInHeader = 116, InnerHeaderBytes = 8, FirstValueCell = 2;
    private const int OldestVersion = 2, NewestVersion = 4;
    private const int MaxCells = 1 << 20, MaxIndexBytes = 16 << 20, MaxProperties = 1 << 12, MaxObjects = 1 << 16;
    private const long ReferenceMark = 0xDD000000;

    // The index begins with its version, the count of its names, and the byte offsets of eight tables.
    private const int ClassTable = 2, CustomPropertyTable = 3, ObjectTable = 4, PropertyTable = 5, HeaderWords = 10;
    private const int WordBytes = 4, WordsPerClass = 4, WordsPerObject = 6, WordsPerProperty = 3;
    private const int ValueInCell = 1;

    private readonly List<Mat5Element> cells;
    private readonly double[] words;
    private readonly string[] names;
    private readonly List<long> customLists, usualLists;

    public Mat5ObjectStore(ReadOnlyMemory<byte> file, bool isBigEndian)
    {
        cells = FindCells(file, isBigEndian);
        var index = Cell(0).First.Data.Span;
        if (index.Length > MaxIndexBytes)
        {
            throw new FormatException("it holds too many objects; save the model in a file of its own");
        }

        words = new NumberType('u', WordBytes, isBigEndian).Decode(index);
        if (Word(0) is < OldestVersion or > NewestVersion)
        {
            throw new FormatException(
                $"its objects are stored in version {Word(0)} of MATLAB's layout, which Jcc does not know; in MATLAB, "
                + "run [A, B, C] = ssdata(sys); Ts = sys.Ts; save('plant.mat', 'A', 'B', 'C', 'Ts')");
        }

        var nameBytes = index[(HeaderWords * WordBytes)..(Start(ClassTable) * WordBytes)];
        names = Encoding.Latin1.GetString(nameBytes).Split('\0');
        customLists = ListStarts(CustomPropertyTable);
        usualLists = ListStarts(PropertyTable);
    }

    public static bool IsReference(Mat5Array array) =>
        array.Class == Mat5Array.UInt32Class && array.First.Numbers() is [ReferenceMark, _, ..];

    /// <summary>A reference holds a mark, the rank, the sizes, each object's number and last the class.</summary>
    public static long[] NumbersIn(Mat5Array reference)
    {
        var entries = IsReference(reference) ? reference.First.Numbers() : [];
        if (entries is not [_, >= 0 and <= ArrayLimits.MaxRank and var rank, .. var rest] || rest.Length <= rank)
        {
            throw ArrayLimits.Damaged("an object has no reference to its content");
        }

        var count = ArrayLimits.Check(rest[..(int)rank], MaxObjects).Count;
        var numbers = rest[(int)rank..^1];
        return numbers.Length == count
            ? Array.ConvertAll(numbers, number => (long)number)
            : throw ArrayLimits.Damaged("an object's size and data disagree");
    }

    public string ClassOf(long objectNumber)
    {
        var classNumber = Word(Record(objectNumber));
        return NameAt(Start(ClassTable) + (classNumber * WordsPerClass) + 1);
    }

    /// <returns>Null if the object has no such property.</returns>
    public Mat5Array? Property(long objectNumber, string name)
    {
        // A class that chooses what to save, as string does, has its list of properties in a table of its own.
        var record = Record(objectNumber);
        var isCustom = Word(record + 3) != 0;
        var lists = isCustom ? customLists : usualLists;
        var listNumber = Word(record + (isCustom ? 3 : 4));
        var list = listNumber < lists.Count ? lists[(int)listNumber] : throw BadIndex();
        var count = Word(list) <= MaxProperties ? Word(list) : throw BadIndex();

        // Each property has its name, where its value is kept, and the number of the cell.
        for (var i = 0; i < count; i++)
        {
            var entry = list + 1 + (i * WordsPerProperty);
            if (NameAt(entry) == name && Word(entry + 1) == ValueInCell)
            {
                return Cell(FirstValueCell + Word(entry + 2));
            }
        }

        return null;
    }

    private static List<Mat5Element> FindCells(ReadOnlyMemory<byte> file, bool isBigEndian)
    {
        var offset = new ByteCursor(file[OffsetInHeader..], isBigEndian).Unsigned(size: 8);
        if (offset < Mat5File.HeaderBytes || offset >= file.Length)
        {
            throw ArrayLimits.Damaged("the content of its objects is missing");
        }

        var element = Mat5Element.Next(new(file[(int)offset..], isBigEndian)).Unpacked();
        var innerFile = Mat5Array.Read(element.Open()).First.Open();
        innerFile.Take(InnerHeaderBytes);
        var typeSystems = Mat5Array.Read(Mat5Element.Next(innerFile).Open());
        var wrapper = typeSystems.Fields().FirstOrDefault(field => field.Name == "MCOS");
        return wrapper.Class == Mat5Array.OpaqueClass ? wrapper.Opaque().Content().Cells(MaxCells) : throw BadIndex();
    }

    private static FormatException BadIndex() => ArrayLimits.Damaged("the index of its objects is not valid");

    /// <summary>Each list has its count and then its properties, and is padded to an even number of words.</summary>
    private List<long> ListStarts(int table)
    {
        List<long> starts = [];
        for (long start = Start(table); start < Start(table + 1);)
        {
            starts.Add(start);
            var length = 1 + (Word(start) * WordsPerProperty);
            start += length + (length % 2);
        }

        return starts;
    }

    private long Record(long objectNumber)
    {
        var record = Start(ObjectTable) + (objectNumber * WordsPerObject);
        return objectNumber is >= 1 and <= int.MaxValue && record < Start(ObjectTable + 1) ? record : throw BadIndex();
    }

    /// <summary>The word at which a table begins. It ends where the next one begins.</summary>
    private int Start(int table)
    {
        var start = Word(table) / WordBytes;
        return start >= HeaderWords && start <= words.Length ? (int)start : throw BadIndex();
    }

    private long Word(long place) => place >= 0 && place < words.Length ? (long)words[place] : throw BadIndex();

    // Names count from 1.
    private string NameAt(long place) =>
        Word(place) is >= 1 and var number && number <= names.Length ? names[number - 1] : throw BadIndex();

    private Mat5Array Cell(long number) =>
        number < cells.Count ? Mat5Array.Read(cells[(int)number].Open()) : throw BadIndex();
}

using System.Collections;
using System.Globalization;
using System.Reflection;
using PureHDF;
using PureHDF.Filters;

namespace Jcc.Host.Files.Arrays;

/// <summary>Decodes the numbers of an HDF5 dataset, in the order in which the file stores them.</summary>
internal static class Hdf5Numbers
{
    private const int LargestEntryBytes = 16;

    // HDF5's usual form of a complex number is a record of two fields, and each program has its own names for them.
    private static readonly string[] RealNames = ["r", "re", "real"];
    private static readonly string[] ImaginaryNames = ["i", "im", "imag", "imaginary"];

    private static readonly int[] ReadableFilters =
        [DeflateFilter.Id, ShuffleFilter.Id, Fletcher32Filter.Id, ScaleOffsetFilter.Id];

    public static (double[] Real, double[]? Imaginary) Read(IH5Dataset dataset)
    {
        var type = dataset.Type;
        var count = ArrayLimits.Check([.. dataset.Space.Dimensions.Select(size => (double)size)]).Count;
        if (type.Size > LargestEntryBytes)
        {
            throw NotNumbers();
        }

        RefuseOtherFiles(dataset);
        if (dataset.Layout.Class == H5DataLayoutClass.Chunked)
        {
            ArrayLimits.Check([.. dataset.Layout.Chunks.Select(size => (double)size)]);
        }

        CheckFilters(dataset);
        if (type.Class != H5DataTypeClass.Compound)
        {
            var number = TypeOf(type);
            return (number.Decode(Bytes(), count), null);
        }

        var real = Field(type, RealNames);
        var imaginary = Field(type, ImaginaryNames);
        var bytes = Bytes();
        return (Decode(real), Decode(imaginary));

        byte[] Bytes() => count == 0 ? new byte[LargestEntryBytes] : dataset.Read<byte[]>();

        double[] Decode(CompoundMember part) => TypeOf(part.Type).Decode(bytes.AsSpan(part.Offset), count, type.Size);
    }

    public static void RefuseOtherFiles(IH5Dataset dataset)
    {
        if (dataset.Layout.Class == H5DataLayoutClass.VirtualStorage
            || PrivateMember(dataset, "InternalExternalFileList") is not null)
        {
            throw new FormatException("the variable keeps its numbers in other files; save it in one file");
        }
    }

    // PureHDF reports an unknown filter as damage, and has no public list of a dataset's filters.
    private static void CheckFilters(IH5Dataset dataset)
    {
        if (PrivateMember(dataset, "InternalFilterPipeline") is not { } pipeline)
        {
            return;
        }

        foreach (var filter in (IEnumerable)PrivateMember(pipeline, "FilterDescriptions")!)
        {
            var id = Convert.ToInt32(PrivateMember(filter, "Identifier"), CultureInfo.InvariantCulture);
            if (!ReadableFilters.Contains(id))
            {
                var given = PrivateMember(filter, "Name") as string;
                var name = string.IsNullOrEmpty(given) ? $"{id}" : Excerpt.Quoted(given);
                throw new FormatException(
                    $"the variable is compressed with the HDF5 filter {name}, which Jcc cannot read; "
                    + "save it with gzip, as in h5py's compression='gzip'");
            }
        }
    }

    private static CompoundMember Field(IH5DataType record, string[] names)
    {
        var fields = record.Compound.Members;
        var index = Array.FindIndex(fields, field => names.Contains(field.Name, StringComparer.OrdinalIgnoreCase));
        return index >= 0
            ? fields[index]
            : throw new FormatException("the variable holds records that are not complex numbers; save a plain array");
    }

    private static NumberType TypeOf(IH5DataType type) => type.Class switch
    {
        H5DataTypeClass.FloatingPoint => new('f', type.Size, IsBigEndian(type)),
        H5DataTypeClass.FixedPoint => new(type.FixedPoint.IsSigned ? 'i' : 'u', type.Size, IsBigEndian(type)),

        // h5py saves Booleans as an enumeration.
        H5DataTypeClass.Enumerated => TypeOf(type.Enumeration.BaseType),
        _ => throw NotNumbers(),
    };

    // PureHDF hands over raw bytes as they are stored, and has no public member that tells their order.
    private static bool IsBigEndian(IH5DataType type)
    {
        var message = PrivateMember(type, "_dataType")!;
        var bitField = PrivateMember(message, "BitField")!;
        return $"{PrivateMember(bitField, "ByteOrder")}" switch
        {
            "LittleEndian" => false,
            "BigEndian" => true,
            _ => throw new FormatException("its numbers are neither little-endian nor big-endian; save them as double"),
        };
    }

    private static object? PrivateMember(object owner, string name)
    {
        const BindingFlags any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        return owner.GetType().GetMember(name, any) switch
        {
            [FieldInfo field] => field.GetValue(owner),
            [PropertyInfo property] => property.GetValue(owner),
            _ => throw new MissingMemberException(owner.GetType().Name, name),
        };
    }

    private static FormatException NotNumbers() => new("the variable is not an array of numbers");
}

using System.Runtime.CompilerServices;
using PureHDF;
using PureHDF.VOL.Native;

namespace Jcc.Host.Files.Arrays;

/// <summary>Plain HDF5, as h5py writes it: groups, and arrays whose last index runs fastest.</summary>
internal static class Hdf5File
{
    private const int SmallestUserBlock = 512;

    private static ReadOnlySpan<byte> Signature => [0x89, (byte)'H', (byte)'D', (byte)'F', 13, 10, 26, 10];

    public static bool HasSignature(ReadOnlySpan<byte> bytes) => FindSignature(bytes) is not null;

    public static IEnumerable<Variable> Read(byte[] bytes) => Guarded(() => Members(Open(bytes)));

    // PureHDF's own search misses the signature after a user block of more than 512 bytes.
    public static NativeFile Open(byte[] bytes) =>
        H5File.Open(new ReadLimitedStream(bytes) { Position = FindSignature(bytes) ?? 0 });

    /// <summary>PureHDF reports damage with exceptions of many types.</summary>
    public static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not FormatException)
        {
            throw ArrayLimits.Damaged(error.Message);
        }
    }

    // The signature stands at the start, or after a user block of 512, 1024, 2048 or more bytes.
    private static long? FindSignature(ReadOnlySpan<byte> bytes)
    {
        for (var offset = 0L; offset < bytes.Length; offset = long.Max(2 * offset, SmallestUserBlock))
        {
            if (bytes[(int)offset..].StartsWith(Signature))
            {
                return offset;
            }
        }

        return null;
    }

    private static Variable[] Members(IH5Group group) => [.. group.Children().Select(Describe)];

    private static Variable Describe(IH5Object item) => item switch
    {
        IH5Group group => Variable.Struct(item.Name, () => Guarded(() => Members(group))),
        IH5Dataset dataset => new(item.Name, () => Guarded(() => Full(dataset))),
        _ => Variable.Unusable(item.Name, "a broken link or a data type"),
    };

    private static NumericArray Full(IH5Dataset dataset)
    {
        var (real, imaginary) = Hdf5Numbers.Read(dataset);
        int[] shape = [.. dataset.Space.Dimensions.Select(size => (int)size)];
        var isBoolean = dataset.Type.Class == H5DataTypeClass.Enumerated;
        return new(shape, real, imaginary, isColumnMajor: false) { IsBoolean = isBoolean };
    }

    /// <summary>Ends the endless walk that a damaged file's circular links would start.</summary>
    private sealed class ReadLimitedStream(byte[] bytes) : MemoryStream(bytes, writable: false)
    {
        private long readsLeft = 1_000_000 + (10L * bytes.Length);

        // A derived MemoryStream sends reads into a span here too.
        public override int Read(byte[] buffer, int offset, int count) =>
            --readsLeft > 0 && RuntimeHelpers.TryEnsureSufficientExecutionStack()
            ? base.Read(buffer, offset, count)
            : throw new InvalidDataException("its links form a loop");
    }
}

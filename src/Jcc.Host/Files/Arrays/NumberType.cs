namespace Jcc.Host.Files.Arrays;

/// <summary>How a binary file stores one number.</summary>
/// <param name="Kind">As NumPy has it: f, i or u.</param>
/// <param name="Size">In bytes.</param>
internal readonly record struct NumberType(char Kind, int Size, bool IsBigEndian)
{
    /// <summary>Reads numbers that lie <paramref name="stride"/> bytes apart, or else side by side.</summary>
    public double[] Decode(ReadOnlySpan<byte> bytes, int count, int stride = 0)
    {
        if (this is not ({ Kind: 'f', Size: 2 or 4 or 8 } or { Kind: 'i' or 'u', Size: 1 or 2 or 4 or 8 }))
        {
            throw new FormatException($"its numbers are of the type {Kind}{Size}; save them as double");
        }

        stride = int.Max(stride, Size);
        if (count > 0 && bytes.Length < ((long)(count - 1) * stride) + Size)
        {
            throw ArrayLimits.Damaged("an array ends early");
        }

        var values = new double[count];
        for (var i = 0; i < count; i++)
        {
            values[i] = One(bytes.Slice(i * stride, Size));
        }

        return values;
    }

    public double[] Decode(ReadOnlySpan<byte> bytes) => Decode(bytes, bytes.Length / Size);

    private double One(ReadOnlySpan<byte> bytes)
    {
        var bits = 0UL;
        for (var i = 0; i < Size; i++)
        {
            bits = (bits << 8) | bytes[IsBigEndian ? i : Size - 1 - i];
        }

        var unusedBits = 64 - (8 * Size);
        return (Kind, Size) switch
        {
            ('f', 8) => BitConverter.UInt64BitsToDouble(bits),
            ('f', 4) => BitConverter.UInt32BitsToSingle((uint)bits),
            ('f', _) => (double)BitConverter.UInt16BitsToHalf((ushort)bits),
            ('i', _) => (long)(bits << unusedBits) >> unusedBits,
            _ => bits,
        };
    }
}

using Jcc.Actors.Keys;
using Jcc.Actors.Scenarios;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Jcc.Actors.External;

/// <summary>Version 1 of what passes between a run and another process. docs/own-code.md has the layout.</summary>
internal static class Datagram
{
    public const int HeaderBytes = 24;

    private static ReadOnlySpan<byte> MagicAndVersion => "JCC\u0001"u8;

    public static byte[] Request(PeerRole role, long slot, double slotSeconds, ReadOnlySpan<double> values)
    {
        var bytes = new byte[HeaderBytes + (8 * values.Length)];
        MagicAndVersion.CopyTo(bytes);
        WriteUInt16LittleEndian(bytes.AsSpan(4), RequestKind(role));
        WriteUInt16LittleEndian(bytes.AsSpan(6), (ushort)values.Length);
        WriteInt64LittleEndian(bytes.AsSpan(8), slot);
        WriteDoubleLittleEndian(bytes.AsSpan(16), slotSeconds);
        for (var i = 0; i < values.Length; i++)
        {
            WriteDoubleLittleEndian(bytes.AsSpan(HeaderBytes + (8 * i)), values[i]);
        }

        return bytes;
    }

    /// <returns>What is wrong with the answer, or null.</returns>
    public static string? ReadAnswer(ReadOnlySpan<byte> bytes, PeerRole role, Span<double> values, out long slot)
    {
        slot = 0;
        var kind = RequestKind(role) + 1;
        if (bytes.Length < HeaderBytes
            || !bytes.StartsWith(MagicAndVersion)
            || ReadUInt16LittleEndian(bytes[4..]) != kind)
        {
            return $"it did not begin with JCC, version 1 and kind {kind}";
        }

        var count = ReadUInt16LittleEndian(bytes[6..]);
        if (bytes.Length != HeaderBytes + (8 * values.Length) || count != values.Length)
        {
            return $"it had {bytes.Length} bytes and a count of {count}, but the run expects {values.Length} values, "
                + $"which take {HeaderBytes + (8 * values.Length)} bytes with the header";
        }

        slot = ReadInt64LittleEndian(bytes[8..]);
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = ReadDoubleLittleEndian(bytes[(HeaderBytes + (8 * i))..]);
            if (!(double.Abs(values[i]) <= ScenarioLimits.MaxMagnitude))
            {
                return "it held a number that is huge or not finite";
            }
        }

        return null;
    }

    private static ushort RequestKind(PeerRole role) => role == PeerRole.Plant ? (ushort)1 : (ushort)3;
}

using Jcc.Actors.Keys;

namespace Jcc.Host.Files.Arrays;

/// <summary>
/// The largest data file that is read. Each limit is checked before anything of that size is allocated.
/// </summary>
internal static class ArrayLimits
{
    public const int MaxFileMebibytes = 512;
    public const int MaxTextMebibytes = 128;
    public const int MaxUnpackedMebibytes = 512;
    public const int MaxEntries = 1 << 25;
    public const int MaxMatrixEntries = ScenarioLimits.MaxAntennas * ScenarioLimits.MaxAntennas;
    public const int MaxRank = 32;
    public const int MaxTexts = 1024;
    public const int MaxTextBytes = 1 << 20;

    public static FormatException Damaged(string cause) => new($"the file is damaged or cut short: {cause}");

    /// <returns>The sizes, and their product.</returns>
    public static (int[] Shape, int Count) Check(IReadOnlyCollection<double> sizes, int maxEntries = MaxEntries)
    {
        if (sizes.Count > MaxRank || !sizes.All(size => size >= 0 && double.IsInteger(size)))
        {
            throw Damaged("an array's sizes are not valid");
        }

        var count = sizes.Aggregate(1.0, (product, size) => product * double.Max(size, 1));
        if (count > maxEntries)
        {
            throw new FormatException(
                $"the array is {string.Join(" x ", sizes)}, and the limit is {maxEntries:N0} entries");
        }

        return ([.. sizes.Select(size => (int)size)], sizes.Contains(0) ? 0 : (int)count);
    }

    /// <summary>Reads what a compressed stream claims to hold. Memory grows only with what really comes.</summary>
    public static ReadOnlyMemory<byte> Unpack(Stream packed, long claimedBytes)
    {
        if (claimedBytes is < 0 or > MaxUnpackedMebibytes << 20)
        {
            throw new FormatException($"it unpacks to more than the limit of {MaxUnpackedMebibytes} MiB");
        }

        var content = new MemoryStream();
        var chunk = new byte[1 << 16];
        for (int count; (count = packed.Read(chunk)) > 0 && content.Length <= claimedBytes;)
        {
            content.Write(chunk, 0, count);
        }

        return content.Length == claimedBytes
            ? content.GetBuffer().AsMemory(0, (int)claimedBytes)
            : throw Damaged("its compressed data does not have the stated length");
    }
}

namespace Jcc.Host.Files.Arrays;

/// <summary>Tells a binary file's format from its bytes, whatever its name, and finds a variable in it.</summary>
internal static class ArrayFile
{
    public static bool IsBinary(byte[] bytes) => ReaderFor(bytes) is not null;

    /// <param name="variable">Dots or slashes lead into structs and groups. Null suits a file with one.</param>
    /// <exception cref="FormatException">The file is damaged, or has no such array.</exception>
    public static NumericArray Read(byte[] bytes, string? variable) =>
        Open(bytes, variables => VariablePath.Find(variables, variable, wantsArray: true).Variable.Read());

    /// <summary>Variables are read on demand, so damage may show at any time during <paramref name="read"/>.</summary>
    /// <exception cref="FormatException">The file is damaged.</exception>
    public static T Open<T>(byte[] bytes, Func<Variable[], T> read)
    {
        try
        {
            return read([.. ReaderFor(bytes)!(bytes)]);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            throw ArrayLimits.Damaged(error.Message);
        }
    }

    private static Func<byte[], IEnumerable<Variable>>? ReaderFor(ReadOnlySpan<byte> bytes) => bytes switch
    {
        _ when bytes.StartsWith(NumPyFile.Magic) => file => [new("", () => NumPyFile.Read(file))],
        [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] => NumPyFile.ReadArchive,
        { Length: >= Mat5File.HeaderBytes }
            when bytes[124..128] is [0, 1, (byte)'I', (byte)'M'] or [1, 0, (byte)'M', (byte)'I'] =>
            file => Mat5File.Read(file),
        { Length: >= Mat5File.HeaderBytes } when bytes[124..128] is [0, 2, (byte)'I', (byte)'M'] => Mat73File.Read,
        _ when Hdf5File.HasSignature(bytes) => Hdf5File.Read,
        _ when Mat4File.HasHeader(bytes) => file => Mat4File.Read(file),
        _ when bytes.StartsWith("MATLAB "u8) && bytes[..int.Min(40, bytes.Length)].IndexOf("MAT-file"u8) > 0 =>
            _ => throw ArrayLimits.Damaged("its header is incomplete"),
        _ when bytes.StartsWith("# Created by Octave"u8) =>
            _ => throw new FormatException("this is Octave's own format; save with -v7"),
        _ => null,
    };
}

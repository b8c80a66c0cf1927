namespace Jcc.Host.Files.Values;

/// <summary>How scenarios and results spell an enum's members.</summary>
internal static class Words
{
    /// <summary>The member's name in camel case.</summary>
    public static string Of<T>(T value)
        where T : struct, Enum
    {
        var name = value.ToString();
        return char.ToLowerInvariant(name[0]) + name[1..];
    }
}

namespace Jcc.Host.Files;

/// <summary>A mistake in what the user gave, which they can mend from the message alone.</summary>
internal sealed class InputException(Source at, string cause) : Exception($"{at}: {cause}")
{
    /// <summary>The dotted key at fault, if there is one.</summary>
    public string? Key { get; init; }

    /// <summary>The message without its place.</summary>
    public string Cause => cause;

    public static InputException ForKey(Source at, string key, string cause) =>
        new(at, $"{key}: {cause}") { Key = key };

    /// <summary>The same mistake under another section, if its message begins with a key of this one.</summary>
    public InputException Moved(string section, string to) => cause.StartsWith($"{section}.", StringComparison.Ordinal)
        ? new(at, to + cause[section.Length..]) { Key = Key is null ? null : to + Key[section.Length..] }
        : this;
}

namespace Jcc.Host.Files;

/// <summary>The user's own text, cut to fit in a message.</summary>
internal static class Excerpt
{
    private const int MaxLength = 60;

    public static string Of(string text) =>
        (text.Length <= MaxLength ? text : $"{text[..MaxLength]}...").ReplaceLineEndings(" ");

    public static string Quoted(string text) => $"'{Of(text)}'";
}

namespace Jcc.Host.Files.Tables;

/// <summary>What a scenario says of a text file. Whatever is left out is worked out from the text.</summary>
/// <param name="Delimiter">A space stands for any run of spaces.</param>
/// <param name="SkippedLines">Lines at the top to leave out, where a header could pass for numbers.</param>
internal sealed record TableHints(char? Delimiter = null, char? DecimalMark = null, int SkippedLines = 0);

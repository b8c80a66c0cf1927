namespace Jcc.Host.Files;

/// <summary>Where a value was written: a line of a file, or an option on the command line.</summary>
/// <param name="Origin">The file's path, or the option as it was typed.</param>
/// <param name="Line">Counted from 1; 0 for an option, or for a file as a whole.</param>
internal readonly record struct Source(string Origin, int Line = 0, bool IsOption = false)
{
    public static Source Option(string typed) => new(Excerpt.Of(typed), IsOption: true);

    public Source AtLine(long line) => IsOption ? this : this with { Line = (int)line };

    /// <summary>Reads a value that was written here.</summary>
    /// <exception cref="InputException">In the place of the parser's <see cref="FormatException"/>.</exception>
    public T Parse<T>(string text, Func<string, T> parse)
    {
        try
        {
            return parse(text);
        }
        catch (FormatException error)
        {
            throw new InputException(this, error.Message);
        }
    }

    public override string ToString() => Line > 0 ? $"{Origin}:{Line}" : Origin;
}

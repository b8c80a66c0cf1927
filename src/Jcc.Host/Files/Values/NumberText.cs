namespace Jcc.Host.Files.Values;

/// <summary>Numbers at the precision that a reader needs. A dash stands for one that does not exist.</summary>
internal static class NumberText
{
    /// <summary>The most users, rows or columns that text shows; JSON has them all.</summary>
    public const int MostShown = 8;

    public static string Significant(double? value) => value is { } number ? $"{number:g5}" : "-";

    public static string Rough(double? value) => value is { } number ? $"{number:g3}" : "-";

    public static string Hundredths(double? value) =>
        value is { } number ? $"{(double.Abs(number) < 0.005 ? 0 : number):F2}" : "-";

    public static string Percent(double? share) => share is null ? "-" : $"{100 * share:g3} %";

    public static string Count(long count, string thing) => $"{count:N0} {thing}{(count == 1 ? "" : "s")}";

    public static string Time(double seconds) => seconds switch
    {
        >= 1 or 0 => $"{seconds:0.##} s",
        >= 1e-3 => $"{seconds * 1e3:0.##} ms",
        _ => $"{seconds * 1e6:0.#} us",
    };

    public static string[] NoteOnUsers(int users) =>
        users > MostShown ? [$"These are the first {MostShown} of {users} users; --json has them all."] : [];
}

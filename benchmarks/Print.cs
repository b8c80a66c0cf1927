namespace Jcc.Benchmarks;

/// <summary>The lines of the result.</summary>
internal static class Print
{
    public static void Figure(string what, double value, string unit) =>
        Console.WriteLine($"  {what,-58}{(value >= 1000 ? $"{value:N0}" : $"{value:G3}"),10} {unit}");

    public static void AtLeast(string what, double value, double aim, string unit = "times") =>
        Figure(what, value, $"{unit}; the aim is {aim} or more: {(value >= aim ? "met" : "MISSED")}");

    public static void AtMost(string what, double value, double aim, string unit = "times") =>
        Figure(what, value, $"{unit}; the aim is {aim} or less: {(value <= aim ? "met" : "MISSED")}");

    public static void Missing(string peer, string package) =>
        Console.WriteLine($"  {peer} is missing: install Debian's {package}.");
}

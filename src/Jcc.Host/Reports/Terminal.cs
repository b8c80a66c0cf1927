using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace Jcc.Host.Reports;

/// <summary>Where a command writes: results to one stream, everything else to the other.</summary>
/// <param name="IsInteractive">Whether both streams are a screen that can be drawn on.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive = false)
{
    /// <summary>The stream of <see cref="Output"/> for JSON and YAML, whatever the console uses.</summary>
    public TextWriter Utf8Output { get; init; } = Output;

    /// <summary>The time between two lines of progress, where there is no screen; null for no such lines.</summary>
    public TimeSpan? ProgressInterval { get; init; }

    /// <summary>The time since the last note.</summary>
    public Stopwatch Silence { get; } = Stopwatch.StartNew();

    public Progress Progress => new(this, ProgressInterval);

    public static Terminal OfProcess()
    {
        var isInteractive = !Console.IsOutputRedirected && !Console.IsErrorRedirected
            && Environment.GetEnvironmentVariable("TERM") != "dumb";
        var json = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false)) { AutoFlush = true };
        return new(Console.Out, Console.Error, isInteractive)
        {
            Utf8Output = json,
            ProgressInterval = Progress.UsualInterval,
        };
    }

    /// <summary>Writes a line beside the results. It may quote a file, so no control character gets through.</summary>
    public void Note(string message)
    {
        Error.WriteLine(string.Concat(message.Select(letter => char.IsControl(letter) ? '?' : letter)));
        Silence.Restart();
    }

    public void Warn(IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            Note($"warning: {warning}");
        }
    }

    public void Print(JsonObject document) => Utf8Output.WriteLine(Json.Write(document));

    public void Print(TextReport report)
    {
        if (IsInteractive)
        {
            Screen.Draw(Output, report);
        }
        else
        {
            PlainText.Write(Output, report);
        }
    }
}

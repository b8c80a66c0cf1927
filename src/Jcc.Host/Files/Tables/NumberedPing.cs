using System.Text.RegularExpressions;
using Jcc.Host.Files.Arrays;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Files.Tables;

/// <summary>Reads the ping of Linux and macOS, which numbers requests and may print nothing for a lost one.</summary>
internal sealed partial class NumberedPing(string[] lines)
{
    private const int SequenceNumbers = 1 << 16;

    private readonly List<Request> requests = [];
    private int duplicates;
    private int? firstRestartLine;
    private string? disagreement;

    // Where the present ping command's requests begin, and the sequence number of its first.
    private int start;
    private int? firstNumber;

    private int Sent => requests.Count - start;

    /// <exception cref="FormatException">It has too many requests.</exception>
    public static LogColumn Read(string[] lines) => new NumberedPing(lines).Read();

    [GeneratedRegex(@"\bPING6?[ (]")]
    private static partial Regex Heading();

    [GeneratedRegex("unreachable|exceeded|filtered|prohibited", RegexOptions.IgnoreCase)]
    private static partial Regex Refusal();

    private static bool IsDuplicate(string text) => text.Contains("(DUP");

    // A reply may still come after "no answer yet" or "Request timeout".
    private static bool IsFinal(string text) => !double.IsNaN(PingLine.Time(text)) || Refusal().IsMatch(text);

    private LogColumn Read()
    {
        for (var line = 1; line <= lines.Length; line++)
        {
            ReadLine(lines[line - 1], line);
        }

        var restarted = $"the sequence numbers start again at line {firstRestartLine}, so this was read as several "
            + "pings; without their summary lines, packets lost at the end of a ping are not counted";
        string?[] warnings =
        [
            duplicates > 0 ? $"{NumberText.Count(duplicates, "duplicate")} of earlier replies did not count" : null,
            firstRestartLine is null ? null : restarted,
            disagreement,
        ];
        return new([.. requests.Select(request => request.Time)], [.. requests.Select(request => request.Line)])
        {
            Warnings = [.. warnings.OfType<string>()],
        };
    }

    private void ReadLine(string text, int line)
    {
        if (Heading().IsMatch(text))
        {
            // Linux counts from 1. macOS and BusyBox count from 0, and their headings have these forms.
            Begin(text.Contains("): ") || text.Contains("PING6") ? 0 : 1);
        }
        else if (PingLine.SequenceNumber(text) is { } number)
        {
            ReadRequest(number, text, line);
        }
        else if (PingLine.Totals(text) is { } totals)
        {
            ReadSummary(totals.Sent, totals.Received, line);
        }
    }

    private void Begin(int? number)
    {
        start = requests.Count;
        firstNumber = number;
    }

    private void ReadRequest(int number, string text, int line)
    {
        if (StartsAgain(number, text, line))
        {
            // A number near the earlier ping's first means that the requests before it were lost.
            firstRestartLine ??= line;
            Begin(2 * Offset(number) < Sent ? firstNumber : null);
        }

        var index = IndexOf(number);
        Extend(index + 1L, line);
        var time = PingLine.Time(text);
        if (double.IsNaN(requests[index].Time))
        {
            requests[index] = new(time, line, requests[index].IsSettled || IsFinal(text));
        }
        else if (!double.IsNaN(time))
        {
            duplicates++;
        }
    }

    private void ReadSummary(int sent, int received, int line)
    {
        // A log whose beginning was cut off does not say where its last request is.
        var isWhole = firstNumber is null or <= 1;
        if (isWhole)
        {
            Extend(start + (long)sent, line);
        }

        var replies = requests.Skip(start).Count(request => !double.IsNaN(request.Time));
        if (Sent != sent || replies != received)
        {
            disagreement ??= $"the summary at line {line} counts {sent:N0} sent and {received:N0} received, "
                + $"but the lines above it give {Sent:N0} and {replies:N0}";
        }

        Begin(isWhole ? firstNumber : null);
    }

    /// <summary>Ping marks each duplicate, so a number that comes again without the mark is another ping's.</summary>
    private bool StartsAgain(int number, string text, int line)
    {
        if (Sent == 0 || Offset(number) >= Sent || IsDuplicate(text) || !IsFinal(text))
        {
            return false;
        }

        if (IsSettled(number))
        {
            var isDoubledLine = number > 1 && Offset(number) == Sent - 1;
            return !isDoubledLine;
        }

        // This could be a late reply, unless the next line goes on counting from it.
        var next = lines.ElementAtOrDefault(line) ?? "";
        return PingLine.SequenceNumber(next) is { } after
            && after > number && IsSettled(after) && IsFinal(next) && !IsDuplicate(next);
    }

    private bool IsSettled(int number) =>
        Offset(number) is >= 0 and var offset && offset < Sent && requests[start + offset].IsSettled;

    /// <summary>A request's place in the present ping. Sequence numbers wrap round.</summary>
    private int Offset(int number)
    {
        var offset = number - firstNumber!.Value;
        var turns = (int)double.Round((double)(Sent - offset) / SequenceNumbers);
        return offset + (SequenceNumbers * int.Max(turns, 0));
    }

    private int IndexOf(int number)
    {
        firstNumber = Sent == 0 ? int.Min(firstNumber ?? number, number) : firstNumber;
        var offset = Offset(number);
        if (offset < 0)
        {
            // A log without its heading began with a reply that had overtaken this one.
            requests.InsertRange(start, Enumerable.Repeat(new Request(double.NaN, requests[start].Line), -offset));
            firstNumber = number;
        }

        return start + int.Max(offset, 0);
    }

    private void Extend(long count, int line)
    {
        if (count > ArrayLimits.MaxEntries)
        {
            throw new FormatException($"line {line}: the limit is {ArrayLimits.MaxEntries:N0} requests");
        }

        requests.AddRange(Enumerable.Repeat(new Request(double.NaN, line), (int)long.Max(count - requests.Count, 0)));
    }

    /// <param name="IsSettled">Whether it has had its reply, or an error that rules one out.</param>
    private readonly record struct Request(double Time, int Line, bool IsSettled = false);
}

using System.Text.RegularExpressions;

namespace Jcc.Host.Files.Tables;

/// <summary>Reads the ping of Windows, which prints one line for each request, in its user's language.</summary>
internal sealed partial class WindowsPing
{
    private readonly List<(double Time, int Line)> requests = [];
    private readonly List<int> skipped = [];
    private string? disagreement;

    // Since the last summary: where the requests begin, and the lines that are not understood.
    private readonly List<int> unknown = [];
    private int start;
    private int lastSent;

    private int Counted => requests.Count - start;

    public static LogColumn Read(string[] lines)
    {
        var log = new WindowsPing();
        foreach (var (index, text) in lines.Index())
        {
            log.ReadLine(text, index + 1);
        }

        return log.Finish();
    }

    // "Pinging robot with 32 bytes of data:", in any language.
    [GeneratedRegex(@"\s[0-9]+ ?\p{L}[^0-9]*[:：]$")]
    private static partial Regex Heading();

    // The rest of a summary, a shell's prompt, or the key that ended the ping.
    [GeneratedRegex(@"[:：]$| = |\([0-9]+ ?%|[A-Z]:\\.*>|(\^|-|\+)(C|Break)$")]
    private static partial Regex NoRequest();

    // Three letters in a row, which a time stamp alone does not have.
    [GeneratedRegex(@"\p{L}{3}")]
    private static partial Regex Word();

    private void ReadLine(string text, int line)
    {
        var time = PingLine.Time(text);
        if (!double.IsNaN(time))
        {
            requests.Add((time, line));
        }
        else if (PingLine.WindowsSent(text) is { } sent)
        {
            ReadSummary(sent, line);
        }
        else if (Counted == 0 && Heading().IsMatch(text))
        {
            unknown.Clear();
        }
        else if (Word().IsMatch(text) && !NoRequest().IsMatch(text))
        {
            ReadMessage(text, line);
        }
    }

    private void ReadMessage(string text, int line)
    {
        if (PingLine.IsFailure(text))
        {
            requests.Add((double.NaN, line));
        }
        else
        {
            unknown.Add(line);
        }
    }

    /// <summary>The count tells whether the unknown lines are failures in another language.</summary>
    private void ReadSummary(int sent, int line)
    {
        // Ctrl+Break prints a summary and goes on, so the next one counts the same requests again.
        int[] expected = [sent, sent - lastSent];
        if (!expected.Contains(Counted) && expected.Contains(Counted + unknown.Count))
        {
            requests.AddRange(unknown.Select(lost => (double.NaN, lost)));
        }
        else if (!expected.Contains(Counted))
        {
            skipped.AddRange(unknown);
            disagreement ??= $"the summary at line {line} counts {sent:N0} sent, "
                + $"but the lines above it give {Counted:N0}";
        }

        unknown.Clear();
        start = requests.Count;
        lastSent = sent;
    }

    private LogColumn Finish()
    {
        skipped.AddRange(Counted > 0 ? unknown : []);
        var warning = SkippedRows.Warning(skipped, "neither a reply nor a known failure");
        string?[] warnings =
        [
            warning is null ? null : $"{warning}; write 'Request timed out' there if a packet was lost",
            disagreement,
        ];
        var inOrder = requests.OrderBy(request => request.Line).ToArray();
        return new([.. inOrder.Select(request => request.Time)], [.. inOrder.Select(request => request.Line)])
        {
            Warnings = [.. warnings.OfType<string>()],
        };
    }
}

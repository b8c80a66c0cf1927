using System.Diagnostics;
using MathNet.Numerics.Statistics;

namespace Jcc.Benchmarks;

/// <summary>What the command takes of memory, and of time to start.</summary>
internal static class Footprint
{
    public static async Task MemoryAsync()
    {
        var shorter = await PeakMegabytesAsync(1_000_000);
        var longer = await PeakMegabytesAsync(10_000_000);
        Print.Figure("Peak resident memory, 1 million slots", shorter, "MB");
        Print.AtMost("10 million", longer, 200, "MB");
        Print.AtMost("Growth", longer / shorter, 1.1);
    }

    /// <summary>The summary of a one-slot run comes after its slot, so this is an upper bound.</summary>
    public static async Task StartAsync()
    {
        var seconds = await StartSecondsAsync(Programs.TableOne);
        Print.AtMost("To the first slot of Table I, paced, with its dashboard", seconds, 1, "s");
        Print.Figure("The same for the demo", await StartSecondsAsync(), "s");
    }

    private static async Task<double> StartSecondsAsync(params string[] scenario)
    {
        List<double> seconds = [];
        for (var round = 0; round < 9; round++)
        {
            var watch = Stopwatch.StartNew();
            using var run = Programs.StartJcc("run", [.. scenario, "--slots", "1"]);
            await run.StandardOutput.ReadLineAsync();
            seconds.Add(watch.Elapsed.TotalSeconds);
            await run.WaitForExitAsync();
        }

        return seconds.Median();
    }

    public static async Task<double> PeakMegabytesAsync(long slots, params string[] args)
    {
        using var run = Programs.StartJcc("run", [Programs.TableOne, "--speed", "max", "--slots", $"{slots}", .. args]);
        var summary = Programs.SummaryAsync(run);
        var peak = 0L;
        try
        {
            for (; !summary.IsCompleted; await Task.Delay(20))
            {
                run.Refresh();
                peak = long.Max(peak, long.Max(run.PeakWorkingSet64, run.WorkingSet64));
            }
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
        }

        await summary;
        return peak / 1e6;
    }
}

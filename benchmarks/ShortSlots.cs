using System.Diagnostics;
using Jcc.Actors.Timing;

namespace Jcc.Benchmarks;

/// <summary>A minute of 125 µs slots with the dashboard open, beside a loop that only spins to each deadline.</summary>
/// <remarks>
/// The empty loop has the same priority, and the same page drawing beside it, from a run that is far too slow to
/// matter.
/// </remarks>
internal static class ShortSlots
{
    private const long Slots = 480_000;
    private const double SlotSeconds = 125e-6;

    public static async Task MeasureAsync()
    {
        var ours = await WatchedAsync(
            "125us", async run => (await Programs.SummaryAsync(run)).Number("timing.overruns"));
        var empty = await WatchedAsync(
            "50ms", _ => Task.Factory.StartNew(EmptyLoopMisses, TaskCreationOptions.LongRunning));
        if (ours is null || empty is null)
        {
            Print.Missing("Chromium", "chromium");
            return;
        }

        Print.Figure("jcc's overruns", 100 * ours.Value / Slots, "%");
        Print.Figure("An empty loop's misses", 100 * empty.Value / Slots, "%");
        Print.AtMost("More", 100 * (ours.Value - empty.Value) / Slots, 0.05, "points");
    }

    private static async Task<double?> WatchedAsync(string slot, Func<Process, Task<double>> measure)
    {
        using var run = Programs.StartJcc(
            "run", Programs.TableOne, "--set", $"slot={slot}", "--duration", "60s",
            "--paused", "--listen", "127.0.0.1:0");
        var address = await Viewer.AddressAsync(run);
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
        try
        {
            return await Viewer.WithBrowserAsync(http.BaseAddress, async () =>
            {
                (await http.PostAsync("api/resume", null)).EnsureSuccessStatusCode();
                return await measure(run);
            });
        }
        finally
        {
            run.Kill();
        }
    }

    private static double EmptyLoopMisses()
    {
        ThreadPriorities.RaiseOwn();
        var origin = Stopwatch.GetTimestamp();
        var period = SlotSeconds * Stopwatch.Frequency;
        var misses = 0;
        for (var slot = 0; slot < Slots; slot++)
        {
            long now;
            do
            {
                now = Stopwatch.GetTimestamp() - origin;
            }
            while (now < slot * period);
            misses += now > (slot + 1) * period ? 1 : 0;
        }

        return misses;
    }
}

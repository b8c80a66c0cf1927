using System.Diagnostics;

namespace Jcc.Host.Reports;

/// <summary>Shows that slow work goes on: as a bar on a screen, and otherwise as a line now and then.</summary>
/// <param name="lineInterval">The time between two lines; null writes none.</param>
internal sealed class Progress(Terminal terminal, TimeSpan? lineInterval)
{
    public static readonly TimeSpan UsualInterval = TimeSpan.FromSeconds(3);

    // Work that goes on for hours should not fill a log, so the lines after these come ten times more slowly.
    private const int FrequentLines = 20;

    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(0.7);

    /// <summary>Does work that cannot be interrupted on another thread, so that a stop ends the wait at once.</summary>
    /// <param name="doing">Such as "Designing the beams".</param>
    public async Task<T> RunAsync<T>(string doing, Func<T> work, CancellationToken stop)
    {
        var task = Task.Run(work, stop).WaitAsync(stop);
        await FollowAsync(task, doing);
        return await task;
    }

    /// <summary>For work of unknown length. It returns when the work ends, however that ends.</summary>
    public async Task FollowAsync(Task work, string doing)
    {
        var elapsed = Stopwatch.StartNew();
        if (!terminal.IsInteractive)
        {
            await WriteLinesAsync(work, () => $"{doing}, for {elapsed.Elapsed.TotalSeconds:F0} s so far.");
        }
        else if (!await EndsWithinAsync(work, QuietTime))
        {
            await ProgressBar.FollowAsync(terminal.Error, work, doing);
        }
    }

    /// <summary>The same for work that can be counted.</summary>
    /// <param name="things">What is counted, in the plural.</param>
    /// <param name="total">Null for work without an end.</param>
    public Task FollowAsync(Task work, string things, long? total, Func<long> done) => total switch
    {
        { } all when terminal.IsInteractive =>
            ProgressBar.FollowAsync(terminal.Error, work, $"{all:N0} {things}", all, done),
        { } all => WriteLinesAsync(work, () => $"{done():N0} of {all:N0} {things} are done."),
        null => WriteLinesAsync(work, () => $"{done():N0} {things} are done."),
    };

    /// <summary>For work that writes notes of its own, which would break a bar.</summary>
    public async Task WriteLinesAsync(Task work, Func<string> line)
    {
        if (lineInterval is not { } interval)
        {
            await Task.WhenAny(work);
            return;
        }

        // Several short steps in a row must not add up to a long silence.
        var wait = interval - terminal.Silence.Elapsed;
        wait = wait > interval / 10 ? wait : interval / 10;
        for (var lines = 1; !await EndsWithinAsync(work, wait); lines++)
        {
            terminal.Note(line());
            wait = lines < FrequentLines ? interval : 10 * interval;
        }
    }

    private static async Task<bool> EndsWithinAsync(Task work, TimeSpan time) =>
        await Task.WhenAny(work, Task.Delay(time)) == work;
}

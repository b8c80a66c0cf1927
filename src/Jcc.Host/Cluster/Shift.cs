using System.Collections.Concurrent;
using System.Diagnostics;
using System.Threading.Channels;
using Jcc.Actors.Sweeps;

namespace Jcc.Host.Cluster;

/// <summary>A worker's time with one leader: keeps the cores fed, and hands in what they finish.</summary>
internal static class Shift
{
    private const int MostInOneMessage = 500;

    // Jobs are fetched this far ahead, to hide the round trip. Longer ones are not, so that none waits while another worker idles.
    private const double ReserveSeconds = 0.5;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(300), GatherTime = TimeSpan.FromMilliseconds(5);

    public static async Task WorkAsync(
        LeaderLine line, SweepPlan plan, LocalExecutor executor, Action<int> handedIn, CancellationToken stop)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var (jobs, finished) = (new BlockingCollection<SweepJob>(), Channel.CreateUnbounded<SweepResult>());
        var (runner, token) = (new JobRunner(plan), ending.Token);
        var cores = executor.RunAsync(
            jobs.GetConsumingEnumerable(token), (job, emulator) => finished.Writer.TryWrite(runner.Run(job, emulator, token)), token);
        var (watch, done, held) = (Stopwatch.StartNew(), 0L, 0);
        try
        {
            for (var round = 1L; ; round++)
            {
                var results = Drain(finished.Reader);
                (done, held) = (done + results.Length, held - results.Length);
                var reserve = (int)double.Min(ReserveSeconds * done / watch.Elapsed.TotalSeconds, 4 * MostInOneMessage);
                var wanted = int.Min(executor.Cores + reserve - held, MostInOneMessage);
                var answer = await line.AskAsync(new Exchange(round, results, wanted), stop);
                handedIn(results.Length);
                if (answer is not Assignment { Jobs: var given })
                {
                    return;
                }

                Array.ForEach(given, jobs.Add);
                held += given.Length;
                await WaitForResultsAsync(finished.Reader, cores, stop);
                await Task.Delay(
                    jobs.Count > executor.Cores && finished.Reader.Count < MostInOneMessage ? GatherTime : TimeSpan.Zero, stop);
            }
        }
        finally
        {
            await ending.CancelAsync();
        }
    }

    private static SweepResult[] Drain(ChannelReader<SweepResult> finished)
    {
        List<SweepResult> results = [];
        while (results.Count < MostInOneMessage && finished.TryRead(out var result))
        {
            results.Add(result);
        }

        return [.. results];
    }

    // An idle worker asks now and then, since another's jobs may come back.
    private static async Task WaitForResultsAsync(ChannelReader<SweepResult> finished, Task cores, CancellationToken stop)
    {
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(stop);
        waiting.CancelAfter(PollInterval);
        await Task.WhenAny(finished.WaitToReadAsync(waiting.Token).AsTask(), cores);
        await (cores.IsCompleted ? cores : Task.CompletedTask);
    }
}

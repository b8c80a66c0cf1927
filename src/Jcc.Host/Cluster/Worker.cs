using System.Diagnostics;
using System.Net;
using System.Security.Authentication;
using Jcc.Actors.Sweeps;
using Jcc.Host.Files.Values;
using Jcc.Host.Recording;
using Jcc.Host.Sweeps;

namespace Jcc.Host.Cluster;

/// <summary>Takes runs from a leader until its sweep is done. If the leader goes, it waits for the next.</summary>
internal sealed class Worker(NodeSettings node, IPEndPoint leader, LocalExecutor executor, Action<string> note)
{
    private static readonly TimeSpan ProbeInterval = TimeSpan.FromMilliseconds(300);

    private readonly Stopwatch withoutLeader = new();

    /// <summary>How long to wait for a leader that is not there, or has gone.</summary>
    public TimeSpan LeaderTimeout { get; init; } = TimeSpan.FromMinutes(1);

    public string Version { get; init; } = Platform.Version;

    public long RunsDone { get; private set; }

    /// <summary>What it is doing, for a line of progress.</summary>
    public string Activity => withoutLeader.IsRunning
        ? $"Waiting for a leader at {leader}, for {withoutLeader.Elapsed.TotalSeconds:F0} s so far."
        : $"This worker has finished {NumberText.Count(RunsDone, "run")}.";

    /// <returns>Why it gave up; null if the sweep is done, or it was asked to stop.</returns>
    public async Task<string?> RunAsync(CancellationToken stop)
    {
        withoutLeader.Restart();
        try
        {
            do
            {
                try
                {
                    if (await LeaderProbe.IsListeningAsync(leader, node.Credentials, stop))
                    {
                        return await ServeAsync(stop);
                    }
                }
                catch (LeaderLostException)
                {
                    var message = withoutLeader.IsRunning
                        ? $"A program is listening at {leader}, but this worker could not join it."
                        : "The connection to the leader is lost. Waiting for a leader.";
                    note(message);
                    withoutLeader.Start();
                }

                await Task.Delay(ProbeInterval, stop);
            }
            while (withoutLeader.Elapsed < LeaderTimeout);
            return $"No leader answered at {leader} within {NumberText.Time(LeaderTimeout.TotalSeconds)}. "
                + $"Check its address, and that it can reach this machine at {node.Address.Address}. "
                + "If one of the two uses TLS, the other must use it too.";
        }
        catch (AuthenticationException error)
        {
            return error.Message;
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return null;
        }
    }

    /// <returns>Null if the sweep ended meanwhile.</returns>
    private static async Task<SweepDefinition?> FetchAsync(
        LeaderConnection connection, int length, CancellationToken stop)
    {
        var bytes = new MemoryStream();
        while (bytes.Length < length
            && await connection.AskAsync(new PartWanted((int)bytes.Length), stop) is Part part)
        {
            bytes.Write(part.Bytes);
        }

        return bytes.Length == length ? SweepSerializer.Unpack(bytes.ToArray(), stop) : null;
    }

    private async Task<string?> ServeAsync(CancellationToken stop)
    {
        await using var connection = new LeaderConnection(node, leader);
        await connection.JoinAsync(stop);
        try
        {
            var greeting = await connection.AskAsync(new Hello(Version, $"{Platform.Here}"), stop);
            withoutLeader.Reset();
            if (greeting is Welcome welcome && await FetchAsync(connection, welcome.StudyBytes, stop) is { } sweep)
            {
                note($"Joined the sweep at {leader}, with {NumberText.Count(executor.Cores, "core")}.");
                await WorkerSession.WorkAsync(connection, sweep.Plan, executor, count => RunsDone += count, stop);
            }

            return (greeting as Refused)?.Reason;
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            await connection.LeaveAsync();
            throw;
        }
    }
}

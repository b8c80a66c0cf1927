using Jcc.Actors.Sweeps;

namespace Jcc.Host.Sweeps;

/// <summary>A sweep's results so far, from any thread. Each goes into the folder as it comes.</summary>
internal sealed class SweepResults(SweepPlan plan, SweepFolder? folder, CancellationToken stop) : IDisposable
{
    private readonly List<SweepResult> results = [.. folder?.Earlier ?? []];
    private readonly CancellationTokenSource cancellation = CancellationTokenSource.CreateLinkedTokenSource(stop);
    private readonly Lock gate = new();
    private bool isClosed;

    /// <summary>Ctrl-C, or a folder that can take no more.</summary>
    public CancellationToken Cancellation => cancellation.Token;

    public string? Failure { get; private set; }

    public int Count => results.Count;

    /// <summary>The jobs that no earlier command finished.</summary>
    public SweepJob[] Missing { get; } =
        [.. plan.Jobs.Except((folder?.Earlier ?? []).Select(result => result.Job))];

    public void Add(IReadOnlyList<SweepResult> finished)
    {
        lock (gate)
        {
            if (isClosed || Failure is not null)
            {
                return;
            }

            try
            {
                folder?.Append(finished);
            }
            catch (IOException error)
            {
                Failure = $"cannot write the results: {error.Message.TrimEnd('.')}. "
                    + "Repeat the command to resume from the results that were written.";
                _ = cancellation.CancelAsync();
            }

            results.AddRange(finished);
        }
    }

    /// <summary>A job that was in hand at the end may still finish, and is left out.</summary>
    public SweepResult[] Close()
    {
        lock (gate)
        {
            isClosed = true;
            return [.. results];
        }
    }

    public void Dispose() => cancellation.Dispose();
}

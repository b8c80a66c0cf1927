namespace Jcc.Actors.Sweeps;

/// <summary>
/// Who has which job. A job is waiting, with one worker, or done; so none is lost, and each counts once.
/// </summary>
internal sealed class JobQueue(IEnumerable<SweepJob> jobs)
{
    private readonly Queue<SweepJob> waiting = new(jobs);
    private readonly Dictionary<string, HashSet<SweepJob>> held = [];

    public bool IsDone => waiting.Count == 0 && held.Values.All(share => share.Count == 0);

    public SweepJob[] Give(string worker, int wanted)
    {
        SweepJob[] given = [.. Enumerable.Range(0, int.Clamp(wanted, 0, waiting.Count)).Select(_ => waiting.Dequeue())];
        held.TryAdd(worker, []);
        held[worker].UnionWith(given);
        return given;
    }

    /// <returns>Those that count: the results of jobs that this worker still held.</returns>
    public SweepResult[] Accept(string worker, SweepResult[] results) =>
        held.TryGetValue(worker, out var share) ? Array.FindAll(results, result => share.Remove(result.Job)) : [];

    /// <summary>Puts a worker's jobs back, for others to take.</summary>
    /// <returns>How many there were.</returns>
    public int TakeBack(string worker)
    {
        held.Remove(worker, out var share);
        foreach (var job in share ?? [])
        {
            waiting.Enqueue(job);
        }

        return share?.Count ?? 0;
    }
}

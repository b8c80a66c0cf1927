using Jcc.Actors.Events;
using Jcc.Actors.Feed;
using Jcc.Actors.Impacts;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Sweeps;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Reports;

namespace Jcc.Host.Commands;

/// <summary>Notes what a live run met, so that a short one can end with what each of its faults cost.</summary>
internal sealed class RunImpact(ScenarioFile file) : ISlotSink
{
    private const long MostSlots = 1_000_000;
    private const int MostInputs = 100_000;
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(10);

    private readonly List<RecordedInput> inputs = [];

    public void Add(ReadOnlySpan<double> row)
    {
    }

    public void Add(RunEvent happened)
    {
        if (happened is RecordedInput input && inputs.Count < MostInputs && !file.Scenario.HasExternalPeer)
        {
            inputs.Add(input);
        }
    }

    /// <summary>Is called once the run has ended.</summary>
    /// <returns>The table, or a note on how to get it. Null if there is nothing to compare.</returns>
    public async Task<TextReport?> FindAsync(RunSummary summary, CancellationToken stop)
    {
        var faults = file.Scenario.Faults.Length + inputs.OfType<FaultAdded>().Count();
        if (faults == 0 || summary.Slots == 0 || file.Scenario.HasExternalPeer)
        {
            return null;
        }

        var impact = (faults + 1) * summary.Slots <= MostSlots && inputs.Count < MostInputs
            ? await TryAsync(summary, stop)
            : null;
        const string Title = "What each fault cost";
        const string Advice = "To find what each fault cost, run 'jcc impact' on the scenario or the run folder.";
        return impact is null ? new(Title, true, [], [Advice]) : new ImpactReport(impact, file).ToText(Title);
    }

    private async Task<ImpactSummary?> TryAsync(RunSummary summary, CancellationToken stop)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        limit.CancelAfter(LongestWait);
        try
        {
            var study = new ImpactStudy(file.Scenario, new(summary.Slots, inputs));
            return await study.RunAsync(LocalExecutor.OnAllCores, limit.Token);
        }
        catch (Exception error) when (error is OperationCanceledException or ScenarioException)
        {
            // The run's own results stand without the table.
            return null;
        }
    }
}

using Jcc.Actors.Commands;
using Jcc.Actors.Designs;
using Jcc.Actors.Events;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Sweeps;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Impacts;

/// <summary>Plays a run with all its faults, and then once without each of them.</summary>
internal sealed class ImpactStudy
{
    // The full run is kept in memory, and this is 400 MB of it.
    private const long MostNumbers = 50_000_000;

    private readonly Scenario scenario;
    private readonly Replay? replay;
    private readonly long length;
    private int finishedRuns;

    /// <param name="scenario">A valid scenario.</param>
    /// <param name="replay">What a recorded run met beside it. Its inputs are read once for each run.</param>
    /// <exception cref="ScenarioException">This run cannot be studied.</exception>
    public ImpactStudy(Scenario scenario, Replay? replay)
    {
        if (scenario.HasExternalPeer)
        {
            var owner = scenario.Plant.External is null ? "controller" : "plant";
            var key = scenario.HasPlantList ? "plants" : $"{owner}.external";
            throw new ScenarioException(
                key,
                "another process cannot be played again on the same noise, "
                    + "and the impact of a fault is found by repeating the run without it");
        }

        var longest = MostNumbers / FullRun.WidthFor(scenario);
        length = replay?.Slots ?? scenario.Length ?? long.MaxValue;
        if (length > longest)
        {
            throw new ScenarioException("duration", $"must be {longest:N0} slots at most for runs to be compared");
        }

        // No requirement is judged, so that one on the timing does not stand in the way.
        this.scenario = scenario with
        {
            Requirements = [],
            Plants = [.. scenario.Plants.Select(item => item with { Requirements = [] })],
        };
        this.replay = replay;
        Runs = 1 + scenario.Faults.Length + (replay?.Inputs.OfType<FaultAdded>().Count() ?? 0);
    }

    public int Runs { get; }

    public int FinishedRuns => Volatile.Read(ref finishedRuns);

    public async Task<ImpactSummary> RunAsync(LocalExecutor executor, CancellationToken stop)
    {
        var initial = await Task.Run(() => new InitialDesign(scenario), stop).WaitAsync(stop);
        var full = new FullRun(scenario, length);
        var options = new RunOptions { Replay = replay, NeedsPrediction = false, NeedsInterval = false };
        using var first = new Emulator();
        var withAll = options with { InitialDesign = initial, Observers = [full] };
        var summary = await first.RunAsync(scenario, withAll, stop).WaitAsync(stop);
        stop.ThrowIfCancellationRequested();
        finishedRuns = 1;

        var impacts = new FaultImpact[summary.Slots == 0 ? 0 : full.Faults.Count];
        await executor.RunAsync(Enumerable.Range(0, impacts.Length), PlayWithout, stop);
        return new(summary, impacts.Freeze());

        void PlayWithout(int index, Lazy<Emulator> emulator)
        {
            var (id, fault) = full.Faults[index];
            var comparison = new RunComparison(full);
            var without = options with { InitialDesign = initial.Again(), OmittedFault = id, Observers = [comparison] };
            var status = emulator.Value.RunAsync(scenario, without, stop).GetAwaiter().GetResult().Status;
            stop.ThrowIfCancellationRequested();
            impacts[index] = comparison.Result(id, fault, divergesWithout: status == RunStatus.Diverged);
            Interlocked.Increment(ref finishedRuns);
        }
    }
}

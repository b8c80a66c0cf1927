using System.Text.Json;
using Jcc.Actors.Events;
using Jcc.Actors.Faults;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Tests.Runs;

public class RandomFaultTests : RunTestKit
{
    private const int Scenarios = 400;

    [Fact]
    public async Task Any_mix_of_faults_ends_in_a_stated_status_and_repeats_its_digest()
    {
        var failures = new List<string>();
        var traces = new List<Trace>();
        for (var seed = 0; seed < Scenarios && failures.Count < 10; seed++)
        {
            var scenario = new RandomScenarios(seed).Next();
            if (await Record.ExceptionAsync(async () => traces.Add(await Check(scenario))) is { } failure)
            {
                var faults = string.Join("; ", scenario.Faults.Select(fault => fault.Description));
                failures.Add($"Seed {seed}, with {faults}:\n{failure}");
            }
        }

        Assert.True(failures.Count == 0, string.Join('\n', failures));
        Assert.InRange(traces.Count(trace => trace.Summary.Status == RunStatus.Completed), Scenarios / 2, Scenarios);
        Assert.Contains(traces, trace => trace.Summary.Status == RunStatus.Diverged);
        var starts = traces.SelectMany(trace => trace.Events<FaultStarted>());
        var restarts = traces.SelectMany(trace => trace.Events<ActorRestarted>());
        Assert.Equal(9, starts.DistinctBy(started => started.Fault.Kind).Count());
        Assert.Equal(8, restarts.DistinctBy(restart => restart.Actor).Count());
    }

    [Fact]
    public async Task So_does_any_mix_on_several_plants()
    {
        const int Fleets = 150;
        var failures = new List<string>();
        var traces = new List<Trace>();
        for (var seed = 0; seed < Fleets && failures.Count < 10; seed++)
        {
            var scenario = new RandomScenarios(seed).NextFleet();
            if (await Record.ExceptionAsync(async () => traces.Add(await Check(scenario))) is { } failure)
            {
                failures.Add($"Seed {seed}:\n{failure}");
            }
        }

        Assert.True(failures.Count == 0, string.Join('\n', failures));
        Assert.InRange(traces.Count(trace => trace.Summary.Status == RunStatus.Completed), Fleets / 3, Fleets);
        var diverged = traces.Select(trace => trace.Summary).Where(summary => summary.Status == RunStatus.Diverged);
        Assert.NotEmpty(diverged);
        Assert.All(diverged, summary => Assert.Matches("cart|tank", summary.Reason));
    }

    private static IEnumerable<ActorName> ActorsOf(Scenario scenario, ActorName actor) =>
        scenario.HasPlantList && actor.BelongsToPlant
            ? scenario.PerPlant().Called(actor.PlantName).Select(plant => actor.Of(plant.Member!.Name))
            : [actor];

    private static void HasOnlyFiniteNumbers(Trace trace)
    {
        // The serialiser refuses NaN and infinity.
        JsonSerializer.Serialize(trace.Summary);
        Assert.DoesNotContain("NaN", string.Concat([trace.Summary.Reason, .. trace.Summary.Warnings]));
        Assert.Empty(trace.SlotsWhere(slot => !double.IsFinite(
            slot.State.Sum() + slot.Estimate.Sum() + slot.Input.Sum() + slot.Cost
            + slot.Plant.Power + slot.BaseStation.Power
            + slot.Users.Sum(user => user.SignalPower + user.DisturbancePower))));
    }

    private async Task<Trace> Check(Scenario scenario)
    {
        var trace = await Play(scenario, new RunOptions());
        var summary = trace.Summary;
        RunStatus[] allowed = [RunStatus.Completed, RunStatus.Diverged, RunStatus.Infeasible, RunStatus.Unstable];
        Assert.Contains(summary.Status, allowed);
        Assert.Equal(summary.Status == RunStatus.Completed, summary.Reason is null);
        Assert.Equal(summary.Status == RunStatus.Completed ? scenario.Slots : trace.Slots.Count, summary.Slots);
        HasOnlyFiniteNumbers(trace);

        var crashes = scenario.Faults.OfType<CrashFault>().Where(crash => crash.FromSlot < summary.Slots)
            .SelectMany(crash => ActorsOf(scenario, crash.Actor), (crash, actor) => (crash.FromSlot, actor))
            .Select(crash => new ActorRestarted(crash.FromSlot, crash.actor))
            .ToHashSet();
        Assert.Equal(crashes, trace.Events<ActorRestarted>().ToHashSet());
        Assert.Equal(crashes.Count, summary.Restarts);

        var again = (await Play(scenario, new RunOptions())).Summary;
        Assert.Equal((summary.Status, summary.Digest), (again.Status, again.Digest));
        if (scenario.Seed % 8 == 0)
        {
            // Whatever the wall clock makes of slots this short, the recording repeats it.
            var paced = await Play(scenario, new RunOptions { Speed = 20 });
            HasOnlyFiniteNumbers(paced);
            var replayed = await Play(scenario, new RunOptions { Replay = paced.Recording });
            Assert.Equal(paced.Summary.Digest, replayed.Summary.Digest);
        }

        return trace;
    }
}

using System.Text.Json;
using Jcc.Actors.Events;
using Jcc.Actors.Faults;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Tests.Runs;

public class RandomFaultTests : RunTestKit
{
    [Fact]
    public Task Any_mix_of_faults_ends_in_a_stated_status_and_repeats_its_digest() => CheckSinglePlants(130);

    [Fact]
    [Trait("Size", "Long")]
    public Task So_do_many_more_mixes() => CheckSinglePlants(400);

    [Fact]
    public Task So_does_any_mix_on_several_plants() => CheckFleets(50);

    [Fact]
    [Trait("Size", "Long")]
    public Task So_do_many_more_mixes_on_several_plants() => CheckFleets(150);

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

    private async Task CheckSinglePlants(int count)
    {
        var traces = await CheckEach(count, random => random.Next());

        Assert.InRange(traces.Count(trace => trace.Summary.Status == RunStatus.Completed), count / 2, count);
        Assert.Contains(traces, trace => trace.Summary.Status == RunStatus.Diverged);
        var starts = traces.SelectMany(trace => trace.Events<FaultStarted>());
        var restarts = traces.SelectMany(trace => trace.Events<ActorRestarted>());
        Assert.Equal(9, starts.DistinctBy(started => started.Fault.Kind).Count());
        Assert.Equal(8, restarts.DistinctBy(restart => restart.Actor).Count());
    }

    private async Task CheckFleets(int count)
    {
        var traces = await CheckEach(count, random => random.NextFleet());

        Assert.InRange(traces.Count(trace => trace.Summary.Status == RunStatus.Completed), count / 3, count);
        var diverged = traces.Select(trace => trace.Summary).Where(summary => summary.Status == RunStatus.Diverged);
        Assert.NotEmpty(diverged);
        Assert.All(diverged, summary => Assert.Matches("cart|tank", summary.Reason));
    }

    private async Task<List<Trace>> CheckEach(int count, Func<RandomScenarios, Scenario> draw)
    {
        var failures = new List<string>();
        var traces = new List<Trace>();
        for (var seed = 0; seed < count && failures.Count < 10; seed++)
        {
            var scenario = draw(new RandomScenarios(seed));
            if (await Record.ExceptionAsync(async () => traces.Add(await Check(scenario))) is { } failure)
            {
                var faults = string.Join("; ", scenario.Faults.Select(fault => fault.Description));
                failures.Add($"Seed {seed}, with {faults}:\n{failure}");
            }
        }

        Assert.True(failures.Count == 0, string.Join('\n', failures));
        return traces;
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

using System.Collections.Immutable;
using Jcc.Actors.Events;
using Jcc.Actors.Faults;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Tests.Runs;

public class FleetTests : RunTestKit
{
    private static readonly Scenario Three = Calm with
    {
        Plant = new(),
        Plants = [new() { Name = "cart", Count = 2, Plant = Calm.Plant }, new() { Name = "tank", Plant = Calm.Plant }],
    };

    [Theory]
    [InlineData(Coding.Analogue)]
    [InlineData(Coding.Digital)]
    public async Task A_list_of_one_gives_the_digest_of_that_plant(Coding coding)
    {
        var alone = new Scenario
        {
            Slots = 200,
            Radio = new() { Coding = coding },
            Channel = new() { CoherenceSlots = 50 },
        };
        var loss = new LossFault(Link.Downlink, 0.1);

        var plain = await Play(alone, loss);
        var listed = await Play(alone with { Plants = [new() { Name = "only" }] }, loss);

        Assert.Equal(RunStatus.Completed, plain.Summary.Status);
        Assert.Equal(plain.Summary.Digest, listed.Summary.Digest);
    }

    [Fact]
    public async Task Copies_have_their_own_noise()
    {
        var trace = await Play(Three);

        Assert.Equal(["cart1", "cart2", "tank"], trace.Summary.Plants.Select(plant => plant.PlantName));
        Assert.Equal(3, trace.Slots[^1].Plants.DistinctBy(plant => plant.State[0]).Count());
    }

    [Fact]
    public async Task Crashing_one_filter_leaves_the_other_plants_as_they_were()
    {
        // A packet's signal does not depend on its values, so the others cannot even hear a difference.
        var digital = Three with { Radio = new() { Coding = Coding.Digital } };
        var filter = ActorName.Kalman.Of("cart2");

        var calm = await Play(digital);
        var crashed = await Play(digital, new CrashFault(filter) { FromSlot = 10, DurationSlots = 5 });

        Assert.Equal([new ActorRestarted(10, filter)], crashed.Events<ActorRestarted>());
        Assert.Equal(StatesOf(calm, 0), StatesOf(crashed, 0));
        Assert.Equal(StatesOf(calm, 2), StatesOf(crashed, 2));
        Assert.NotEqual(StatesOf(calm, 1), StatesOf(crashed, 1));
    }

    [Theory]
    [InlineData("cart2", new[] { false, true, false })]
    [InlineData("cart", new[] { true, true, false })]
    [InlineData(null, new[] { true, true, true })]
    public async Task A_fault_reaches_the_plants_that_it_names(string? name, bool[] areCut)
    {
        var trace = await Play(Three, new OutageFault(name is null ? Link.Downlink : Link.Downlink.Of(name)));

        Assert.Equal(areCut, trace.Slots[5].Plants.Select(plant => plant.IsInputLost));
    }

    [Theory]
    [InlineData(Coding.Analogue, false)]
    [InlineData(Coding.Digital, true)]
    public async Task A_neighbour_s_fault_makes_only_an_analogue_prediction_inexact(Coding coding, bool isExact)
    {
        var outage = new OutageFault(Link.Downlink.Of("tank")) { FromSlot = 5, DurationSlots = 10 };

        var summary = (await Play(Three with { Radio = new() { Coding = coding } }, outage)).Summary;

        Assert.Equal(isExact, summary.Plants[0].IsPredictionExact);
    }

    [Fact]
    public void A_setpoint_for_all_plants_is_refused_with_the_name_of_one_that_lacks_the_state()
    {
        var change = new SettingsChange { Setpoint = ImmutableDictionary<string, double>.Empty.Add("height", 1) };

        var error = Assert.Throws<ScenarioException>(() => change.Check(Three));

        Assert.StartsWith("plants.cart.setpoint", error.Key);
    }

    [Fact]
    public async Task A_run_that_diverges_names_the_plant()
    {
        var scenario = Three with { Slots = 500, Plants = Three.Plants.Add(new() { Name = "rocket" }) };

        var summary = (await Play(scenario, new OutageFault(Link.Downlink))).Summary;

        Assert.Equal(RunStatus.Diverged, summary.Status);
        Assert.Contains("rocket", summary.Reason);
        Assert.Equal("rocket", summary.DivergedPlant);
    }

    [Fact]
    public async Task The_prediction_holds_only_with_scrambling()
    {
        var slow = new NamedPlant
        {
            Count = 8,
            Plant = new()
            {
                A = RealMatrix.FromRows([1.02]),
                B = RealMatrix.FromRows([1]),
                ProcessNoise = RealMatrix.FromRows([0.02]),
                Antennas = 1,
            },
            Cost = new() { Q = RealMatrix.FromRows([1]), D = RealMatrix.FromRows([20]) },
        };
        var scenario = new Scenario { Slots = 30_000, Plants = [slow], BaseStation = new() { TransmitAntennas = 4 } };

        var scrambled = (await Play(scenario, new RunOptions())).Summary;
        var plain = (await Play(scenario, new RunOptions { Scrambles = false })).Summary;

        Assert.InRange(scrambled.MeasuredCost!.Value / scrambled.PredictedCost!.Value, 0.96, 1.04);
        Assert.True(plain.Status == RunStatus.Diverged || plain.MeasuredCost > 1.2 * scrambled.PredictedCost);
    }

    private static double[] StatesOf(Trace trace, int plant) =>
        [.. trace.Slots.SelectMany(slot => slot.Plants[plant].State)];
}

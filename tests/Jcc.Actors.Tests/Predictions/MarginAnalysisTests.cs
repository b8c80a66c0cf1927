using Jcc.Actors.Faults;
using Jcc.Actors.Predictions;
using Jcc.Actors.Scenarios;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Tests.Predictions;

public sealed class MarginAnalysisTests
{
    [Fact]
    public void The_cost_grows_without_bound_toward_each_limit_of_random_plants() => CheckRandomPlants(7);

    [Fact]
    [Trait("Size", "Long")]
    public void So_it_does_for_many_more_plants() => CheckRandomPlants(20);

    [Fact]
    public void A_scalar_loop_on_ideal_links_has_its_closed_forms()
    {
        var open = ScalarLoop.Growth * ScalarLoop.Growth;
        var closed = double.Pow(ScalarLoop.Growth - ScalarLoop.Gain, 2);
        var doubling = Enumerable.Range(0, 9).First(slots => ScalarLoop.CostWithDelay(slots) >= 2 * ScalarLoop.Riccati);

        var margins = MarginAnalysis.OfEachPlant(ScalarLoop.Scenario, burstSlots: null)[0].Margins;

        Near.Equal((1 - closed) / (open - closed), margins[0].Limit, 1e-4);
        Near.Equal(1 / open, margins[1].Limit, 2e-3);
        Assert.Null(margins[3].Limit);
        Assert.Equal(doubling, margins[3].Doubling);
    }

    [Theory]
    [InlineData(1.001)]
    [InlineData(1.01)]
    public void The_approximate_limit_for_lost_reports_never_passes_that_of_ideal_links(double growth)
    {
        var plant = ScalarLoop.Scenario.Plant with { A = RealMatrix.Diagonal(growth), Noise = 1 };
        var scenario = ScalarLoop.Scenario with { Plant = plant, BaseStation = new() { Power = 1e6 } };

        var limit = MarginAnalysis.OfEachPlant(scenario, burstSlots: null)[0].Margins[1].Limit;

        Assert.InRange(limit!.Value, 0.9, 1 / (growth * growth));
    }

    [Fact]
    public void A_lasting_fault_is_replaced_on_its_own_row_and_kept_on_the_others()
    {
        var calm = new Scenario { Radio = new() { GainControlSlots = 10 } };

        var without = MarginAnalysis.OfEachPlant(calm, null)[0].Margins;
        var with =
            MarginAnalysis.OfEachPlant(calm with { Faults = [new LossFault(Link.Downlink, 0.2)] }, null)[0].Margins;

        Assert.Equal(without[0].Limit, with[0].Limit);
        Assert.True(with[1].Limit < without[1].Limit);
        Assert.True(with[3].Limit < without[3].Limit);
    }

    [Fact]
    public void Table_I_survives_no_bursts_that_last_two_slots()
    {
        Assert.Equal(0, MarginAnalysis.OfEachPlant(new Scenario(), burstSlots: 2)[0].Margins[0].Limit);
        Assert.True(MarginAnalysis.OfEachPlant(new Scenario(), burstSlots: 1.7)[0].Margins[0].Limit > 0);
    }

    private static void CheckRandomPlants(int count)
    {
        var seen = new List<string>();
        for (var seed = 1; seed <= count; seed++)
        {
            var scenario = new RandomLoops(seed).WithoutFaults();
            var analysis = ScenarioAnalysis.OfFirstDesign(new(scenario))![0];
            foreach (var margin in MarginAnalysis.OfEachPlant(scenario, seed % 4 == 0 ? 3 : null)[0].Margins)
            {
                if (margin.Limit is > 0 and var limit)
                {
                    AssertEndsAt(limit, margin, value => analysis.Predict(margin.Axis.At(value)));
                    seen.Add(margin.Axis.Name);
                }
            }
        }

        Assert.Equal(4, seen.CountBy(name => name).Count(axis => axis.Value >= count / 6));
    }

    private static void AssertEndsAt(double limit, Margin margin, Func<double, FaultPrediction> predict)
    {
        if (margin.Axis.IsWhole)
        {
            Assert.True(predict(limit).Cost > predict(limit - 1).Cost);
            Assert.False(predict(limit + 1).IsStable);
            return;
        }

        // The cost has a simple pole at the limit, so its rise grows fivefold when the distance shrinks fivefold.
        var distance = margin.IsExact ? 2e-5 : 2e-3;
        var far = predict(limit * (1 - (5 * distance))).Cost - margin.AtStart.Cost;
        var near = predict(limit * (1 - distance)).Cost - margin.AtStart.Cost;
        Assert.True(near > (margin.IsExact ? 4 : 2) * far, $"{margin}: {far}, then {near}");
        Assert.False(predict(limit * (1 + distance)).IsStable);
        Near.Equal(2 * margin.AtStart.Cost!.Value, predict(margin.Doubling!.Value).Cost, 0.01);
    }
}

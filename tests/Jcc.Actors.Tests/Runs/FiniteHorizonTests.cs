using Jcc.Actors.Channels;
using Jcc.Actors.Measurement;
using Jcc.Actors.Predictions;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Math.Beamforming;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Tests.Runs;

public class FiniteHorizonTests
{
    [Fact]
    public Task Theorem_1_is_the_mean_of_the_emulated_totals() =>
        CheckMeanTotal(horizon: 12, terminalWeight: 2, noise: 1, startsOffCentre: true);

    [Theory]
    [InlineData(2, 5.0, 1.0)]
    [InlineData(6, 0.0, 10.0)]
    [Trait("Size", "Long")]
    public Task So_it_is_over_other_horizons(int horizon, double terminalWeight, double noise) =>
        CheckMeanTotal(horizon, terminalWeight, noise, startsOffCentre: false);

    private static async Task CheckMeanTotal(int horizon, double terminalWeight, double noise, bool startsOffCentre)
    {
        var (users, downlink, uplink) = new ChannelSource(new()).At(0);
        var scenario = new Scenario
        {
            Plant = new()
            {
                Noise = noise,
                InitialCovariance = 0.1 * RealMatrix.Identity(2),
                InitialState = startsOffCentre ? [1, -2] : null,
            },
            Cost = new() { HorizonSlots = horizon, S = terminalWeight * RealMatrix.Identity(2) },
            Channel = new() { Users = users, Downlink = downlink, Uplink = uplink },
            Beamforming = new() { Method = BeamformingMethods.ZeroForcing },
        };
        using var emulator = new Emulator();
        var predicted = ScenarioAnalysis.Design(scenario).FiniteHorizonCost!.Value;

        var totals = new double[1500];
        for (var seed = 0; seed < totals.Length; seed++)
        {
            var summary = await emulator.RunAsync(scenario with { Seed = seed });
            Assert.Equal(
                (RunStatus.Completed, horizon, predicted),
                (summary.Status, summary.Slots, summary.PredictedCost));
            totals[seed] = summary.MeasuredCost!.Value;
        }

        var (low, high) = Statistics.IntervalAround(totals.Average(), totals, confidence: 0.999)!.Value;
        Assert.InRange(predicted, low, high);
        Assert.InRange(high / low, 1, 1.2);
    }
}

using Jcc.Actors.Faults;
using Jcc.Actors.Scenarios;
using Jcc.Math.Beamforming;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Tests.Predictions;

/// <summary>Slightly unstable plants on a noisy radio, and lasting faults that the model covers exactly.</summary>
internal sealed class RandomLoops(int seed) : RandomChoices(seed)
{
    private const double SlotsPerSecond = 1000;

    public Scenario WithoutFaults()
    {
        var states = Random.Next(1, 4);
        var inputs = Random.Next(1, 3);
        var isContinuous = Chance(0.4);
        var drift = 0.12 * Matrix(states, states);
        var a = isContinuous ? SlotsPerSecond * drift : RealMatrix.Identity(states) + drift;
        return new()
        {
            Seed = Seed,
            Plant = new()
            {
                Time = isContinuous ? PlantTime.Continuous : PlantTime.Discrete,
                A = a,
                B = (isContinuous ? 0.3 * SlotsPerSecond : 0.3) * Matrix(states, inputs),
                ProcessNoise = 0.02 * (RealMatrix.Identity(states) + Matrix(states, states).Gram()),
                Antennas = 3,
                Noise = Pick(1, 5),
                OnLoss = Pick(Enum.GetValues<LossPolicy>()),
            },
            Cost = new() { Q = RealMatrix.Identity(states), D = Pick(1, 5) * RealMatrix.Identity(inputs) },
            BaseStation = new() { Noise = Pick(1, 5) },
            Beamforming = new() { Method = BeamformingMethods.ZeroForcing },
            Radio = new() { GainControlSlots = Pick<long?>(null, 4, 20), IsAcknowledged = Chance(0.5) },
        };
    }

    public Scenario WithFaults()
    {
        var scenario = WithoutFaults();
        var inputDelay = Pick(0, 0, 0.5, 1, 1.5, 2);
        Fault[] faults =
        [
            Pick(
                new LossFault(Link.Downlink, 0.2),
                new LossFault(Link.Downlink, 0.1) { BurstSlots = 2 },
                new LossFault(Link.Downlink, 0.2) { BurstSlots = 3, InBurst = 0.5, BetweenBursts = 0.1 }),
            new DelayFault(Link.Downlink, inputDelay),
            new DelayFault(Link.Uplink, Pick(0, 1, 3)),
        ];
        return scenario with
        {
            BaseStation = scenario.BaseStation with { CompensatedDelaySlots = Pick(0, 1, (long)inputDelay) },
            Faults = [.. faults],
        };
    }
}

using System.Collections.Immutable;
using Jcc.Math.Control;
using Jcc.Math.Estimation;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Loop;

/// <summary>Runs the Kalman filter slot by slot. It never sees the true state or the applied input.</summary>
internal sealed class StateTracker(LinearPlant plant, RealMatrix firstPrior)
{
    private readonly KalmanFilter filter = new(plant);
    private Belief belief = new(new double[plant.States].Freeze(), firstPrior);

    /// <param name="input">Null before the first slot.</param>
    public ImmutableArray<double> Advance(InputSent? input, ReportsDelivered delivery)
    {
        if (input is not null)
        {
            belief = filter.Predict(belief, input.Input, input.ActuationNoise);
        }

        foreach (var packet in delivery.Packets)
        {
            belief = filter.Correct(belief, packet.Codec.Observation, packet.Codec.Combiner.RealPartOfTimes(packet.Samples.AsSpan()));
        }

        return belief.Mean;
    }
}

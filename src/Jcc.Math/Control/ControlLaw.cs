using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Control;

/// <summary>One slot's gain, and the price that it puts on each kind of noise.</summary>
internal sealed class ControlLaw
{
    private readonly double processCost;

    /// <param name="nextRiccati">Θ of the slot after this one.</param>
    public ControlLaw(LinearPlant plant, CostWeights weights, RealMatrix nextRiccati, RealMatrix gain)
    {
        Gain = gain;
        ClosedLoop = plant.A - (plant.B * gain);
        InputWeight = weights.D + plant.B.Transpose().Sandwich(nextRiccati);
        ErrorWeight = gain.Transpose().Sandwich(InputWeight);
        processCost = nextRiccati.Dot(plant.ProcessNoise);
    }

    /// <summary>K0.</summary>
    public RealMatrix Gain { get; }

    /// <summary>A − B K0.</summary>
    public RealMatrix ClosedLoop { get; }

    /// <summary>D + BᵀΘB, the price of noise on the input.</summary>
    public RealMatrix InputWeight { get; }

    /// <summary>K0ᵀ (D + BᵀΘB) K0, the price of an error in the estimate.</summary>
    public RealMatrix ErrorWeight { get; }

    public LoopCost Cost(RealMatrix actuationNoise, RealMatrix errorCovariance) =>
        new(processCost, InputWeight.Dot(actuationNoise), ErrorWeight.Dot(errorCovariance));
}

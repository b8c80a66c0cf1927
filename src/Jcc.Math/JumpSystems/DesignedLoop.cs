using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.JumpSystems;

/// <summary>A loop as it was designed without faults, and how it behaves when one strikes.</summary>
/// <param name="OnLoss">
/// m × m. Without a new input, the plant applies this times the input that it last applied.
/// </param>
internal sealed record DesignedLoop(Regulator Regulator, SteadyState Steady, RealMatrix OnLoss)
{
    private readonly Lazy<double> radius = new(() => Factorisations.SpectralRadius(Regulator.Plant.A));

    /// <summary>The slots of input delay that the controller aims ahead by.</summary>
    public int CompensatedDelay { get; init; }

    /// <summary>Whether the filter learns of each lost input.</summary>
    public bool IsAcknowledged { get; init; }

    public GainControlModel? GainControl { get; init; }

    /// <summary>For a continuous plant: the B of an input that arrives after this fraction of the slot.</summary>
    public Func<double, RealMatrix>? LateInputMatrix { get; init; }

    public LinearPlant Plant => Regulator.Plant;

    /// <summary>ρ(A).</summary>
    public double OpenLoopRadius => radius.Value;

    /// <summary>Σe.</summary>
    public RealMatrix ActuationNoise => Steady.Moments.Input.ActuationNoise;

    /// <summary>The usual size of each state. The analysis counts in these, so that units do not matter.</summary>
    public double[] StateSizes => Sizes(Steady.StateCovariance);

    /// <summary>The same for each input.</summary>
    public double[] InputSizes => Sizes(Regulator.Gain.Sandwich(Steady.Moments.EstimateCovariance) + ActuationNoise);

    public static double[] Sizes(RealMatrix covariance)
    {
        var largest = covariance.MaxNorm() > 0 ? covariance.MaxNorm() : 1;
        return Array.ConvertAll(
            covariance.DiagonalEntries(), variance => double.Sqrt(variance > 1e-24 * largest ? variance : largest));
    }
}

/// <summary>
/// Each transmitter's level follows rₙ = rₙ₋₁ + (pₙ − rₙ₋₁) / W, and its link's noise is rₙ times as large.
/// </summary>
/// <param name="WindowSlots">W.</param>
/// <param name="InputPower">m × m. The base station's pₙ is uᵀ · InputPower · u.</param>
/// <param name="ReportPower">p × p. The plant's pₙ is yᵀ · ReportPower · y.</param>
internal sealed record GainControlModel(double WindowSlots, RealMatrix InputPower, RealMatrix ReportPower);

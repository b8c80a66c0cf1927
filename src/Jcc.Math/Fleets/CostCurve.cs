using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Fleets;

/// <summary>A quick model of what one plant's downlink adds to the weighted cost. The beams minimise it.</summary>
/// <remarks>
/// The plant's streams have the ratios zₛ = 1 / SINRₛ, and its noise is x = Σ aₛ zₛ. The added cost rises with x, and
/// has a pole where the loop becomes unstable. The model is fitted again as the beams move.
/// </remarks>
internal abstract class CostCurve
{
    /// <summary>a, with one entry for each stream.</summary>
    public abstract double[] StreamWeights { get; }

    /// <summary>The x at which the plant can no longer be held.</summary>
    public abstract double Limit { get; }

    /// <summary>The weighted cost over a perfect downlink.</summary>
    public abstract double Floor { get; }

    /// <summary>Streams × the plant's beams. It puts the plant's values on its streams, each with unit power.</summary>
    public abstract ComplexMatrix Mix { get; }

    /// <summary>Whether the streams' weights follow a new fit only halfway.</summary>
    public bool IsDamped { get; set; }

    /// <summary>The loop at the last fit, or near it.</summary>
    public virtual SteadyState? Steady => null;

    /// <returns>Null if the plant cannot be held even over a perfect downlink.</returns>
    public static CostCurve? First(WeightedPlant plant, SteadyState? warmStart) =>
        plant.Problem.Packets is null ? AnalogueCurve.Start(plant, warmStart) : DigitalCurve.Start(plant);

    /// <summary>The added cost, for an x below the limit.</summary>
    public abstract double At(double noise);

    /// <summary>Fits the model again at the present beams.</summary>
    /// <param name="ratios">z, for the plant's own streams.</param>
    /// <param name="step">From 0 to 1: how far the mix follows the new fit.</param>
    /// <returns>The true weighted cost of these beams; null if they leave the loop unstable.</returns>
    public abstract double? Refit(RealMatrix controlSnr, ReadOnlySpan<double> ratios, double step);
}

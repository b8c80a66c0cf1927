using Jcc.Math.Beamforming.Auto;
using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Fleets;

/// <summary>
/// For analogue links, x is tr(W T⁻¹) with W = ∂J/∂(T⁻¹), and the added cost is c x / (1 − x / limit). The fit has the
/// true cost's value and gradient, so the model's optimum is one of the true cost once the fits have settled.
/// </summary>
/// <remarks>Each stream carries two of W's directions, in phase and in quadrature.</remarks>
internal sealed class AnalogueCurve : CostCurve
{
    private const double PerfectSnr = 1e12;
    private const double LargestScale = 1e9;

    // A loop that settles more slowly than this is at the edge of stability.
    private const int TrialCycles = 40;

    private readonly WeightedPlant plant;
    private readonly double perfectCost;
    private readonly double[] streamWeights;
    private RealMatrix mixWeight;
    private RealMatrix mix;
    private SteadyState steady;
    private double slope = 1;
    private double limit = double.PositiveInfinity;

    private AnalogueCurve(WeightedPlant plant, SteadyState perfect)
    {
        this.plant = plant;
        var shape = plant.Problem.Shape;
        var streams = int.Min((shape.Inputs + 1) / 2, int.Min(shape.PlantAntennas, shape.TransmitAntennas));
        streamWeights = new double[streams];
        steady = perfect;
        perfectCost = perfect.Cost.Objective;
        var gradient = Gradient();
        mixWeight = 1 / gradient.Trace() * gradient;
        mix = PairDirections(gradient);
    }

    public override double[] StreamWeights => streamWeights;

    public override double Limit => limit;

    public override double Floor => plant.Weight * perfectCost;

    public override ComplexMatrix Mix => MaxSnrBeam.Quadrature(mix);

    public override SteadyState Steady => steady;

    public static AnalogueCurve? Start(WeightedPlant plant, SteadyState? warmStart)
    {
        var controlSnr = PerfectSnr * RealMatrix.Identity(plant.Problem.Shape.Inputs);
        return plant.Problem.Evaluate(controlSnr, warmStart) is { } perfect ? new(plant, perfect) : null;
    }

    public override double At(double noise) => plant.Weight * slope * noise / (1 - (noise / limit));

    public override double? Refit(RealMatrix controlSnr, ReadOnlySpan<double> ratios, double step)
    {
        var (found, scale) = NearestStable(controlSnr);
        if (found is null)
        {
            limit = double.Epsilon;
            return null;
        }

        steady = found;
        var gradient = Gradient();
        double[] lastWeights = [.. streamWeights];
        PairDirections(gradient);
        var noise = Kernels.Dot(streamWeights, ratios) / scale;

        // The secant's slope over the tangent's tells how near the pole is. It lies before any unstable point.
        var added = found.Cost.Objective - perfectCost;
        var isResolved = added > 1e-6 * perfectCost;
        var secant = isResolved ? double.Clamp(added / noise, 0.01, 1) : 1;
        secant = scale > 1 ? double.Min(secant, 1 - (1.01 / scale)) : secant;
        slope = secant * secant;
        limit = noise / (1 - secant);

        mixWeight = ((1 - step) * mixWeight).PlusScaled(step / gradient.Trace(), gradient);
        mix = PairDirections(gradient);
        if (IsDamped && scale == 1 && streamWeights.Length > 1)
        {
            DampWeights(lastWeights);
        }

        return scale == 1 ? plant.Weight * found.Cost.Objective : null;
    }

    /// <summary>A weak stream's weight can fall as its power rises, and the fits would then swing for ever.</summary>
    private void DampWeights(double[] lastWeights)
    {
        for (var stream = 0; stream < streamWeights.Length; stream++)
        {
            streamWeights[stream] = double.Sqrt(lastWeights[stream] * streamWeights[stream]);
        }
    }

    private RealMatrix Gradient()
    {
        // A plant that no noise moves has no gradient, and must still get a beam.
        var gradient = CostGradient.InverseSnrGradient(plant.Problem.Regulator, steady);
        return CostDescent.MakeDefinite(gradient.Trace() > 0 ? gradient : gradient.PlusIdentity(1e-12));
    }

    /// <summary>Shares a stream's power between its two directions as √weight, and sets each stream's weight.</summary>
    /// <returns>The real mix, with two rows for each stream.</returns>
    private RealMatrix PairDirections(RealMatrix gradient)
    {
        var eigen = new SymmetricEigen(mixWeight);
        var inputs = mixWeight.Rows;
        var order = Enumerable.Range(0, inputs).OrderByDescending(direction => eigen.Values[direction]);
        int[] carried = [.. order.Take(2 * streamWeights.Length)];
        var floor = 1e-13 * mixWeight.Trace();
        var roots = Array.ConvertAll(carried, direction => double.Sqrt(double.Max(eigen.Values[direction], floor)));
        double[] shares = [.. roots.Chunk(2).SelectMany(pair => pair, (pair, root) => root / pair.Sum())];
        Array.Clear(streamWeights);
        for (var row = 0; row < carried.Length; row++)
        {
            streamWeights[row / 2] += gradient.QuadraticForm(eigen.Axes.Row(carried[row])) / (2 * shares[row]);
        }

        return RealMatrix.Create(carried.Length, inputs, (row, input) =>
            double.Sqrt(shares[row]) * eigen.Axes[carried[row], input]);
    }

    /// <summary>The loop at T, or else at a multiple of T that is a little above the least stable one.</summary>
    private (SteadyState? Steady, double Scale) NearestStable(RealMatrix controlSnr)
    {
        for (var scale = 1.0; scale < LargestScale; scale *= scale < 3 ? 1.25 : 3)
        {
            if (plant.Problem.CostModel.Evaluate(scale * controlSnr, steady, TrialCycles) is { } found)
            {
                return (found, scale);
            }
        }

        return (null, LargestScale);
    }
}

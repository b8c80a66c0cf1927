using Jcc.Math.LinearAlgebra;
using Jcc.Math.Optimisation;

namespace Jcc.Math.Control;

/// <summary>The gradient of Theorem 2's cost, by the adjoint method.</summary>
/// <remarks>
/// It runs <see cref="StationaryLoop"/>'s step backwards, to a fixed point of the n × n gradients ∂J/∂C⁻ and ∂J/∂Ω.
/// One such solve gives every entry, where central differences need m(m+1) costs.
/// </remarks>
internal sealed class CostGradient : IPairIteration
{
    private const double Tolerance = 1e-8;
    private const double LargeTolerance = 1e-5;
    private const int MaxCycles = 60;

    private readonly Regulator regulator;
    private readonly LoopMoments moments;
    private readonly double[] weights;
    private readonly RealMatrix aTransposed;
    private readonly RealMatrix bTransposed;
    private readonly RealMatrix gainTransposed;
    private readonly RealMatrix closedLoopTransposed;
    private readonly RealMatrix errorTransitionTransposed;

    // For a large plant, each step goes through all of the filter's past at once, so slow modes do not slow it.
    private readonly LyapunovSolver? filter;

    private CostGradient(Regulator regulator, SteadyState steady)
    {
        this.regulator = regulator;
        moments = steady.Moments;
        weights = Array.ConvertAll(steady.StateCovariance.DiagonalEntries(), variance =>
            variance > 0 && steady.Cost.Objective > 0 ? double.Sqrt(variance / steady.Cost.Objective) : 0);
        aTransposed = regulator.Plant.A.Transpose();
        bTransposed = regulator.Plant.B.Transpose();
        gainTransposed = regulator.Gain.Transpose();
        closedLoopTransposed = regulator.Law.ClosedLoop.Transpose();
        errorTransitionTransposed = moments.Report.Update.ErrorTransition.Transpose();
        filter = regulator.Plant.IsLarge ? LyapunovSolver.For(errorTransitionTransposed * aTransposed) : null;
    }

    /// <summary>W = ∂J/∂(T⁻¹), m × m. On a strong link, J is close to a constant plus tr(W T⁻¹).</summary>
    public static RealMatrix InverseSnrGradient(Regulator regulator, SteadyState steady)
    {
        var adjoint = new CostGradient(regulator, steady);
        var zero = RealMatrix.Zero(regulator.Plant.States, regulator.Plant.States);
        var start = new MatrixPair(zero, zero);
        var result = adjoint.filter is null
            ? FixedPoint.Solve(adjoint, start, Tolerance, MaxCycles)
            : Anderson.Solve(adjoint, start, LargeTolerance);
        var gradients = result?.Point ?? start;
        return steady.Moments.Input.InverseSnrGradient(adjoint.ActuationNoiseGradient(gradients.First));
    }

    public MatrixPair? Advance(MatrixPair point)
    {
        var (byPrior, byState) = point;
        var byCommand = moments.Input.CommandGradient(ActuationNoiseGradient(byPrior));
        var byReduction = regulator.AdjointLyapunov.Solve(
            gainTransposed.Sandwich(byCommand) + closedLoopTransposed.Sandwich(byState));
        if (filter is not null)
        {
            var direct = errorTransitionTransposed.Sandwich(regulator.Law.ErrorWeight - byReduction);
            byPrior = filter.Solve(direct + byReduction + byState);
        }

        var byError = regulator.Law.ErrorWeight + aTransposed.Sandwich(byPrior) - byReduction;
        byState = moments.Report.StateGradient(byError);
        if (filter is null)
        {
            byPrior = errorTransitionTransposed.Sandwich(byError) + byReduction + byState;
        }

        return byPrior.IsFinite ? new(byPrior, byState) : null;
    }

    public (double[] First, double[] Second) Weights(MatrixPair point) => (weights, weights);

    public bool Admits(MatrixPair point) => true;

    /// <summary>∂J/∂Σe = D + BᵀΘB + Bᵀ (∂J/∂C⁻) B.</summary>
    private RealMatrix ActuationNoiseGradient(RealMatrix byPrior) =>
        regulator.Law.InputWeight + bTransposed.Sandwich(byPrior);
}

using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Control;

/// <summary>How slowly the mean of a run's costs settles, in the loop without faults.</summary>
internal static class CostMemory
{
    /// <summary>
    /// The L for which the mean of N slots has the variance 2 J² L / N, as if it were the mean of N / L independent
    /// squares. Where one slow mode carries the cost, L is that mode's time constant in slots.
    /// </summary>
    /// <remarks>
    /// Stack z = (x̂, x − x̂). It is Gaussian with covariance S = diag(X̂, C), moves by z⁺ = F z + noise, and costs
    /// zᵀWz. Two costs k slots apart then have the covariance 2 tr(W Fᵏ S W S Fᵏᵀ), and one Lyapunov solve of size 2n
    /// sums those over k. The input's own noise is white, and is left out.
    /// </remarks>
    /// <returns>Null if the loop has no noise, or the filter does not follow every mode.</returns>
    public static double? SlotsPerSample(Regulator regulator, SteadyState steady)
    {
        var update = steady.Moments.Report.Update;
        var a = regulator.Plant.A;
        var q = regulator.Weights.Q;
        var zero = RealMatrix.Zero(a.Rows, a.Rows);
        var errorStep = update.ErrorTransition * a;
        var transition = Blocks(regulator.Law.ClosedLoop, a - errorStep, zero, errorStep);
        var covariance = Blocks(steady.Moments.EstimateCovariance, zero, zero, update.Posterior);
        var mixed = regulator.Weights.N is { } cross ? q - (cross * regulator.Gain) : q;
        var weight = Blocks(regulator.Weights.UnderGain(regulator.Gain), mixed.Transpose(), mixed, q);
        var cost = weight.Dot(covariance);
        var isOnlyAssumed = regulator.Plant is { Padding: not null, Sensors: null } && steady.Cost.Process == 0;
        if (!(cost > 0) || isOnlyAssumed || LyapunovSolver.For(transition) is not { } lyapunov)
        {
            return null;
        }

        var sameSlot = covariance.Sandwich(weight);
        var slots = ((2 * weight.Dot(lyapunov.Solve(sameSlot))) - weight.Dot(sameSlot)) / (cost * cost);
        return double.IsFinite(slots) && slots > 0 ? slots : null;
    }

    private static RealMatrix Blocks(
        RealMatrix topLeft, RealMatrix topRight, RealMatrix bottomLeft, RealMatrix bottomRight)
    {
        RealMatrix[] blocks = [topLeft, topRight, bottomLeft, bottomRight];
        var size = topLeft.Rows;
        return RealMatrix.Create(2 * size, 2 * size, (row, column) =>
            blocks[(2 * (row / size)) + (column / size)][row % size, column % size]);
    }
}

using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Optimisation;

/// <summary>Two symmetric matrices over the states, iterated together.</summary>
internal readonly record struct MatrixPair(RealMatrix First, RealMatrix Second);

/// <summary>An iteration x ← f(x) on a pair of matrices.</summary>
internal interface IPairIteration
{
    /// <returns>Null once the iteration has clearly diverged.</returns>
    MatrixPair? Advance(MatrixPair point);

    /// <summary>
    /// For each matrix, a weight w for each state, such that wᵢ wⱼ makes entry (i, j) a pure number of about 1.
    /// </summary>
    (double[] First, double[] Second) Weights(MatrixPair point);

    /// <summary>Whether the iteration may go on from an extrapolated point.</summary>
    bool Admits(MatrixPair point);
}

/// <summary>How far an iteration has come.</summary>
/// <param name="Change">The size of its last step, in its own weights.</param>
internal readonly record struct FixedPointResult(MatrixPair Point, double Change, bool HasConverged);

/// <summary>Iterates to a fixed point, and every few steps jumps ahead by reduced-rank extrapolation.</summary>
internal static class FixedPoint
{
    private const int StepsPerCycle = 5;

    // Rounding can hold an ill-conditioned iteration above its tolerance for good.
    private const double RoundingLevel = 1e-7;
    private const int CyclesWithoutProgress = 4;

    // Much larger rounding errors differ from slow divergence in that the point stays put for many cycles.
    private const double CoarseLevel = 1e-2;
    private const int StagnantCycles = 20;

    /// <returns>Null if the iteration diverged.</returns>
    public static FixedPointResult? Solve(IPairIteration iteration, MatrixPair start, double tolerance, int maxCycles)
    {
        var points = new MatrixPair[StepsPerCycle + 1];
        var changes = new double[StepsPerCycle][];
        var change = double.PositiveInfinity;
        var leastChange = double.PositiveInfinity;
        var stalled = 0;
        var best = start;
        points[0] = start;
        for (var cycle = 0; cycle < maxCycles; cycle++)
        {
            var weights = iteration.Weights(points[0]);
            for (var step = 0; step < StepsPerCycle; step++)
            {
                if (iteration.Advance(points[step]) is not { } next)
                {
                    return null;
                }

                points[step + 1] = next;
                changes[step] = Extrapolation.Difference(next, points[step], weights);
                change = changes[step].Norm();
                if (change <= tolerance)
                {
                    return new(next, change, HasConverged: true);
                }
            }

            stalled++;
            if (change < leastChange)
            {
                best = points[^1];
                leastChange = change;
                stalled = 0;
            }

            var isAtRoundingLevel = stalled >= CyclesWithoutProgress && change < RoundingLevel;
            var isStagnant = stalled >= StagnantCycles
                && change < CoarseLevel
                && Extrapolation.Difference(points[^1], best, weights).Norm() < 3 * change;
            if (isAtRoundingLevel || isStagnant)
            {
                return new(points[^1], change, HasConverged: true);
            }

            points[0] = StepFromExtrapolation(iteration, points, changes, weights) ?? points[^1];
        }

        return new(points[0], change, HasConverged: false);
    }

    /// <returns>Null unless the step from the extrapolated point is shorter than the last plain step.</returns>
    private static MatrixPair? StepFromExtrapolation(
        IPairIteration iteration, MatrixPair[] points, double[][] changes, (double[] First, double[] Second) weights)
    {
        if (Extrapolation.From(points.AsSpan(1), changes) is not { } extrapolated || !iteration.Admits(extrapolated))
        {
            return null;
        }

        if (iteration.Advance(extrapolated) is not { } next)
        {
            return null;
        }

        return Extrapolation.Difference(next, extrapolated, weights).Norm() < changes[^1].Norm() ? next : null;
    }
}

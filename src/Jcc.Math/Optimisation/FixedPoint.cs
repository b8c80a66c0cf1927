using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Optimisation;

/// <summary>Two symmetric matrices over the states, iterated together.</summary>
internal readonly record struct MatrixPair(RealMatrix First, RealMatrix Second);

/// <summary>An iteration x ← f(x) on a pair of matrices.</summary>
internal interface IPairIteration
{
    /// <returns>Null once the iteration has clearly diverged.</returns>
    MatrixPair? Advance(MatrixPair point);

    /// <summary>A weight w for each state, such that wᵢ wⱼ makes entry (i, j) a pure number of about 1.</summary>
    double[] Weights(MatrixPair point);

    /// <summary>Whether the iteration may go on from an extrapolated point.</summary>
    bool Admits(MatrixPair point);
}

/// <summary>Iterates to a fixed point, and every few steps jumps ahead by reduced-rank extrapolation.</summary>
internal static class FixedPoint
{
    private const int StepsPerCycle = 5;

    // Rounding can hold an ill-conditioned iteration above its tolerance for good.
    private const double RoundingLevel = 1e-7;
    private const int CyclesWithoutProgress = 4;

    /// <returns>The last point and whether it has settled, or null if the iteration diverged.</returns>
    public static (MatrixPair Point, bool HasSettled)? Solve(IPairIteration iteration, MatrixPair start, double tolerance, int maxCycles)
    {
        var points = new MatrixPair[StepsPerCycle + 1];
        var changes = new double[StepsPerCycle][];
        var (leastChange, stalled) = (double.PositiveInfinity, 0);
        points[0] = start;
        for (var cycle = 0; cycle < maxCycles; cycle++)
        {
            var weights = iteration.Weights(points[0]);
            var change = 0.0;
            for (var step = 0; step < StepsPerCycle; step++)
            {
                if (iteration.Advance(points[step]) is not { } next)
                {
                    return null;
                }

                points[step + 1] = next;
                changes[step] = Difference(next, points[step], weights);
                change = changes[step].Norm();
                if (change <= tolerance)
                {
                    return (next, true);
                }
            }

            (leastChange, stalled) = change < leastChange ? (change, 0) : (leastChange, stalled + 1);
            if (stalled >= CyclesWithoutProgress && change < RoundingLevel)
            {
                return (points[^1], true);
            }

            points[0] = Extrapolate(points, changes) is { } jump && iteration.Admits(jump)
                && iteration.Advance(jump) is { } landed && Difference(landed, jump, weights).Norm() < change
                ? landed
                : points[^1];
        }

        return (points[0], false);
    }

    /// <summary>The mix of the points, with shares that sum to 1, whose mix of changes is shortest.</summary>
    private static MatrixPair? Extrapolate(MatrixPair[] points, double[][] changes)
    {
        var products = RealMatrix.Create(changes.Length, changes.Length, (i, j) =>
            Kernels.Dot(changes[i], changes[j]) * (i == j ? 1 + 1e-13 : 1));
        if (Elimination.Solve(products, RealMatrix.Create(changes.Length, 1, (_, _) => 1)) is not { } shares)
        {
            return null;
        }

        var total = shares.Entries.ToArray().Sum();
        var (first, second) = points[^1];
        for (var i = 0; i < changes.Length - 1; i++)
        {
            first = first.PlusScaled(shares[i, 0] / total, points[i + 1].First - points[^1].First);
            second = second.PlusScaled(shares[i, 0] / total, points[i + 1].Second - points[^1].Second);
        }

        return first.IsFinite && second.IsFinite ? new(first, second) : null;
    }

    private static double[] Difference(MatrixPair to, MatrixPair from, double[] weights)
    {
        var difference = new double[weights.Length * (weights.Length + 1)];
        var next = 0;
        for (var row = 0; row < weights.Length; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                var weight = weights[row] * weights[column];
                difference[next++] = weight * (to.First[row, column] - from.First[row, column]);
                difference[next++] = weight * (to.Second[row, column] - from.Second[row, column]);
            }
        }

        return difference;
    }
}

using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Optimisation;

/// <summary>Anderson acceleration: iterates to a fixed point, and extrapolates after every step.</summary>
/// <remarks>
/// It needs far fewer steps than <see cref="FixedPoint"/> where many modes are slow, and more work between them. So it
/// suits large matrices.
/// </remarks>
internal static class Anderson
{
    private const int Memory = 12;
    private const int StepsBeforeRestart = 4;
    private const int MaxSteps = 200;
    private const int StepsWithoutProgress = 40;

    // Rounding can hold an ill-conditioned iteration above its tolerance for good.
    private const double RoundingLevel = 1e-7;
    private const int StepsAtRoundingLevel = 3;

    /// <returns>Null if plain steps diverged. An iteration that makes no progress is left unconverged.</returns>
    public static FixedPointResult? Solve(IPairIteration iteration, MatrixPair start, double tolerance)
    {
        List<(MatrixPair From, MatrixPair To)> steps = [];
        var point = start;
        var isExtrapolated = false;
        var best = new FixedPointResult(start, double.PositiveInfinity, HasConverged: false);
        for (int step = 0, stalled = 0; step < MaxSteps && stalled < StepsWithoutProgress; step++)
        {
            if (iteration.Advance(point) is not { } next)
            {
                if (!isExtrapolated)
                {
                    return null;
                }

                point = steps[^1].To;
                isExtrapolated = false;
                steps.Clear();
                continue;
            }

            steps.Add((point, next));
            steps.RemoveRange(0, int.Max(0, steps.Count - Memory));
            var weights = iteration.Weights(next);
            double[][] changes = [.. steps.Select(each => Extrapolation.Difference(each.To, each.From, weights))];
            var change = changes[^1].Norm();

            stalled = change < 0.9 * best.Change ? 0 : stalled + 1;
            best = stalled == 0 ? new(next, change, HasConverged: false) : best;
            if (change <= tolerance || (change < RoundingLevel && stalled >= StepsAtRoundingLevel))
            {
                return new(next, change, HasConverged: true);
            }

            // Steps from far away mislead, because the iteration is not linear.
            if (stalled > 0 && stalled % StepsBeforeRestart == 0)
            {
                steps.RemoveRange(0, steps.Count - 1);
            }

            var ahead = Ahead(iteration, [.. steps.Select(each => each.To)], changes[^steps.Count..]);
            isExtrapolated = ahead is not null;
            point = ahead ?? next;
        }

        return best;
    }

    /// <summary>Leaves out the older steps until the iteration admits the result.</summary>
    private static MatrixPair? Ahead(IPairIteration iteration, MatrixPair[] ends, double[][] changes)
    {
        for (var count = ends.Length; count > 1; count /= 2)
        {
            if (Extrapolation.From(ends.AsSpan(^count..), changes[^count..]) is { } point && iteration.Admits(point))
            {
                return point;
            }
        }

        return null;
    }
}

using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Optimisation;

/// <summary>Guesses where an iteration ends, from some of its steps.</summary>
internal static class Extrapolation
{
    /// <summary>Σ γᵢ f(xᵢ), for the γ that minimises ‖Σ γᵢ (f(xᵢ) − xᵢ)‖ subject to Σ γᵢ = 1.</summary>
    /// <param name="ends">Each step's f(xᵢ), the newest last.</param>
    /// <param name="changes">Each step's f(xᵢ) − xᵢ, weighted.</param>
    public static MatrixPair? From(ReadOnlySpan<MatrixPair> ends, double[][] changes)
    {
        var products = RealMatrix.Create(changes.Length, changes.Length, (i, j) =>
            Kernels.Dot(changes[i], changes[j]) * (i == j ? 1 + 1e-13 : 1));
        if (Elimination.Solve(products, RealMatrix.Create(changes.Length, 1, (_, _) => 1)) is not { } shares)
        {
            return null;
        }

        var total = shares.Entries.ToArray().Sum();
        var (first, second) = ends[^1];
        for (var i = 0; i < changes.Length - 1; i++)
        {
            first = first.PlusScaled(shares[i, 0] / total, ends[i].First - ends[^1].First);
            second = second.PlusScaled(shares[i, 0] / total, ends[i].Second - ends[^1].Second);
        }

        return first.IsFinite && second.IsFinite ? new(first, second) : null;
    }

    /// <summary>The lower triangles of the difference, each entry times the weights of its row and column.</summary>
    public static double[] Difference(MatrixPair to, MatrixPair from, (double[] First, double[] Second) weights)
    {
        var (first, second) = weights;
        var difference = new double[first.Length * (first.Length + 1)];
        var next = 0;
        for (var row = 0; row < first.Length; row++)
        {
            var toFirst = to.First.Row(row);
            var toSecond = to.Second.Row(row);
            var fromFirst = from.First.Row(row);
            var fromSecond = from.Second.Row(row);
            for (var column = 0; column <= row; column++)
            {
                difference[next++] = first[row] * first[column] * (toFirst[column] - fromFirst[column]);
                difference[next++] = second[row] * second[column] * (toSecond[column] - fromSecond[column]);
            }
        }

        return difference;
    }
}

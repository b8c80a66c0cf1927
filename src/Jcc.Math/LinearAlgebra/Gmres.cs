namespace Jcc.Math.LinearAlgebra;

/// <summary>Solves M x = b by the generalised minimal residual method, given only products with M.</summary>
/// <remarks>If M is the identity plus a matrix of rank r, it needs r + 1 products at most.</remarks>
internal static class Gmres
{
    /// <param name="multiply">Gives M v as a new array.</param>
    /// <param name="tolerance">It stops when ‖b − M x‖ is below this.</param>
    /// <returns>The best x found, and its ‖b − M x‖ as the method itself counts it.</returns>
    public static (double[] Solution, double Residual) Solve(
        Func<double[], double[]> multiply, double[] rightSide, double tolerance, int maxSteps)
    {
        List<double[]> basis = [];
        List<double[]> triangle = [];
        List<(double Cosine, double Sine)> rotations = [];
        var next = rightSide;
        var nextNorm = next.Norm();
        List<double> projected = [nextNorm];
        while (double.Abs(projected[^1]) > tolerance && basis.Count < maxSteps)
        {
            basis.Add(Array.ConvertAll(next, entry => entry / nextNorm));
            next = multiply(basis[^1]);
            var column = Orthogonalise(next, basis);
            nextNorm = next.Norm();
            Rotate(column, rotations);
            var length = double.Hypot(column[^1], nextNorm);
            if (!(length > 0 && double.IsFinite(length)))
            {
                break;
            }

            var cosine = column[^1] / length;
            var sine = nextNorm / length;
            column[^1] = length;
            triangle.Add(column);
            rotations.Add((cosine, sine));
            projected.Add(-sine * projected[^1]);
            projected[^2] *= cosine;
        }

        return (Combine(basis, triangle, projected, rightSide.Length), double.Abs(projected[^1]));
    }

    /// <summary>Takes the basis out of the vector, by modified Gram–Schmidt.</summary>
    /// <returns>How much of each basis vector it held.</returns>
    private static double[] Orthogonalise(double[] vector, List<double[]> basis)
    {
        var parts = new double[basis.Count];

        // The second pass takes out what rounding left in the first.
        for (var pass = 0; pass < 2; pass++)
        {
            for (var i = 0; i < parts.Length; i++)
            {
                var part = Kernels.Dot(vector, basis[i]);
                Kernels.AddScaled(vector, -part, basis[i]);
                parts[i] += part;
            }
        }

        return parts;
    }

    private static void Rotate(double[] column, List<(double Cosine, double Sine)> rotations)
    {
        for (var i = 0; i < rotations.Count; i++)
        {
            var (cosine, sine) = rotations[i];
            var upper = (cosine * column[i]) + (sine * column[i + 1]);
            column[i + 1] = (cosine * column[i + 1]) - (sine * column[i]);
            column[i] = upper;
        }
    }

    /// <summary>Solves the triangular system for the basis vectors' weights, and adds them up.</summary>
    private static double[] Combine(List<double[]> basis, List<double[]> triangle, List<double> projected, int length)
    {
        var solution = new double[length];
        var left = projected.ToArray();
        for (var i = triangle.Count - 1; i >= 0; i--)
        {
            var weight = left[i] / triangle[i][i];
            Kernels.AddScaled(left.AsSpan(0, i), -weight, triangle[i]);
            Kernels.AddScaled(solution, weight, basis[i]);
        }

        return solution;
    }
}

using System.Numerics;
using System.Runtime.InteropServices;

namespace Jcc.Math.LinearAlgebra;

/// <summary>S = V diag(λ) Vᵀ for a real symmetric S, by Jacobi rotations.</summary>
/// <remarks>
/// Jacobi keeps small eigenvalues accurate when states differ in scale by many orders, which the QR algorithm does not,
/// and it solves a 2 × 2 matrix in one rotation. An eigenvalue lost in the rounding of its own diagonal entries becomes
/// exactly 0, so roots and inverses work on the range.
/// </remarks>
internal sealed class SymmetricEigen
{
    private const int MaxSweeps = 60;
    private const double NegligibleCoupling = 1e-16;

    // Turning a matrix to other axes leaves this much rounding in it.
    private const double NegligibleAfterTurning = 1e-14;
    private const double NegligibleEigenvalue = 1e-14;

    private readonly double[] values;

    /// <param name="near">That of a similar matrix. Starting from its axes saves most of the rotations.</param>
    public SymmetricEigen(RealMatrix symmetric, SymmetricEigen? near = null)
    {
        Shapes.Require(symmetric.Rows == symmetric.Columns);
        var size = symmetric.Rows;
        var work = (near?.Axes.Sandwich(symmetric) ?? symmetric).Entries.ToArray();
        var axes = near?.Axes.Entries.ToArray() ?? new double[size * size];
        for (var i = 0; near is null && i < axes.Length; i += size + 1)
        {
            axes[i] = 1;
        }

        var sweeps = 0;
        var negligible = near is null ? NegligibleCoupling : NegligibleAfterTurning;
        while (Sweep(work, axes, size, negligible) && sweeps < MaxSweeps)
        {
            sweeps++;
        }

        Axes = new(size, size, axes);
        Vectors = Axes.Transpose();
        values = new double[size];
        for (var i = 0; i < size; i++)
        {
            var scale = 0.0;
            for (var j = 0; j < size; j++)
            {
                scale += Axes[i, j] * Axes[i, j] * double.Abs(symmetric[j, j]);
            }

            var value = work[i * (size + 1)];
            values[i] = double.Abs(value) <= NegligibleEigenvalue * size * scale ? 0 : value;
        }
    }

    /// <summary>λ, in no particular order.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>V: an eigenvector in each column.</summary>
    public RealMatrix Vectors { get; }

    /// <summary>Vᵀ: an eigenvector in each row.</summary>
    public RealMatrix Axes { get; }

    /// <summary>Whether no eigenvalue is negative by more than six-digit entries explain, in any units.</summary>
    public static bool IsPositiveSemidefinite(RealMatrix symmetric)
    {
        const double tolerance = 1e-6;
        var diagonal = symmetric.DiagonalEntries();
        var floor = 1e-30 * symmetric.MaxNorm();
        var scales = Array.ConvertAll(diagonal, entry => floor > 0 ? 1 / double.Sqrt(double.Max(entry, floor)) : 1);
        var correlation = symmetric.Scaled(scales, scales).PlusIdentity(tolerance);
        return Elimination.Solve(correlation, RealMatrix.Zero(scales.Length, 0)) is not null;
    }

    /// <summary>V diag(f(λ)) Vᵀ.</summary>
    public RealMatrix Map(Converter<double, double> function) =>
        Vectors.Sandwich(RealMatrix.Diagonal(Array.ConvertAll(values, function)));

    public RealMatrix Root() => Map(value => value > 0 ? double.Sqrt(value) : 0);

    public RealMatrix InverseRoot() => Map(value => value > 0 ? 1 / double.Sqrt(value) : 0);

    public RealMatrix PseudoInverse() => Map(value => value > 0 ? 1 / value : 0);

    /// <summary>
    /// How the root R moves when S moves by <paramref name="change"/>: solves R X + X R = change on the range.
    /// </summary>
    public RealMatrix RootDerivative(RealMatrix change)
    {
        var rotated = Axes.Sandwich(change);
        var roots = Array.ConvertAll(values, value => value > 0 ? double.Sqrt(value) : 0);
        return Vectors.Sandwich(RealMatrix.Create(roots.Length, roots.Length, (i, j) =>
            roots[i] + roots[j] > 0 ? rotated[i, j] / (roots[i] + roots[j]) : 0));
    }

    /// <returns>Whether any rotation was needed.</returns>
    private static bool Sweep(double[] work, double[] axes, int size, double negligible)
    {
        var rotated = false;
        for (var p = 0; p < size; p++)
        {
            for (var q = p + 1; q < size; q++)
            {
                var first = work[(p * size) + p];
                var second = work[(q * size) + q];
                var coupling = work[(p * size) + q];
                if (!(double.Abs(coupling) > negligible * double.Sqrt(double.Abs(first * second))))
                {
                    continue;
                }

                var cotangent = (second - first) / (2 * coupling);
                var cosecant = double.Sqrt(1 + (cotangent * cotangent));
                var tangent = double.CopySign(1, cotangent) / (double.Abs(cotangent) + cosecant);
                var cosine = 1 / double.Sqrt(1 + (tangent * tangent));
                Rotate(work.AsSpan(p * size, size), work.AsSpan(q * size, size), cosine, tangent * cosine);
                Rotate(axes.AsSpan(p * size, size), axes.AsSpan(q * size, size), cosine, tangent * cosine);
                work[(p * size) + p] = first - (tangent * coupling);
                work[(q * size) + q] = second + (tangent * coupling);
                work[(p * size) + q] = 0;
                work[(q * size) + p] = 0;
                CopyRowToColumn(work, q, size);
                rotated = true;
            }

            // No rotation above has read this column.
            CopyRowToColumn(work, p, size);
        }

        return rotated;
    }

    private static void CopyRowToColumn(double[] work, int index, int size)
    {
        var at = index;
        foreach (var entry in work.AsSpan(index * size, size))
        {
            work[at] = entry;
            at += size;
        }
    }

    private static void Rotate(Span<double> first, Span<double> second, double cosine, double sine)
    {
        var firsts = MemoryMarshal.Cast<double, Vector<double>>(first);
        var seconds = MemoryMarshal.Cast<double, Vector<double>>(second);
        for (var i = 0; i < firsts.Length; i++)
        {
            var x = firsts[i];
            var y = seconds[i];
            firsts[i] = (cosine * x) - (sine * y);
            seconds[i] = (sine * x) + (cosine * y);
        }

        for (var i = firsts.Length * Vector<double>.Count; i < first.Length; i++)
        {
            var x = first[i];
            var y = second[i];
            first[i] = (cosine * x) - (sine * y);
            second[i] = (sine * x) + (cosine * y);
        }
    }
}

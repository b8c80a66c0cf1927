using System.Numerics;
using System.Runtime.InteropServices;

namespace Jcc.Math.LinearAlgebra;

/// <summary>The operations on covariances and weights that the model is written in.</summary>
internal static class RealMatrixOperations
{
    /// <summary>X S Xᵀ for a symmetric S. The result is exactly symmetric.</summary>
    public static RealMatrix Sandwich(this RealMatrix outer, RealMatrix symmetric) =>
        SymmetricProduct(outer * symmetric, outer);

    /// <summary>X Xᵀ.</summary>
    public static RealMatrix Gram(this RealMatrix matrix) => SymmetricProduct(matrix, matrix);

    /// <summary>(X + Xᵀ) / 2.</summary>
    public static RealMatrix Symmetrised(this RealMatrix matrix) => 0.5 * (matrix + matrix.Transpose());

    public static double Trace(this RealMatrix matrix)
    {
        var sum = 0.0;
        for (var i = 0; i < matrix.Rows; i++)
        {
            sum += matrix[i, i];
        }

        return sum;
    }

    /// <summary>tr(Xᵀ Y), the sum of the entries' products.</summary>
    public static double Dot(this RealMatrix left, RealMatrix right) => Kernels.Dot(left.Entries, right.Entries);

    /// <summary>The largest entry by size, or NaN if there is one.</summary>
    public static double MaxNorm(this RealMatrix matrix)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(matrix.Entries);
        var largestOfLane = Vector<double>.Zero;
        foreach (var vector in vectors)
        {
            largestOfLane = Vector.Max(largestOfLane, Vector.Abs(vector));
        }

        var largest = 0.0;
        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            largest = double.Max(largest, largestOfLane[lane]);
        }

        foreach (var entry in matrix.Entries[(vectors.Length * Vector<double>.Count)..])
        {
            largest = double.Max(largest, double.Abs(entry));
        }

        return largest;
    }

    public static double[] DiagonalEntries(this RealMatrix matrix)
    {
        var diagonal = new double[matrix.Rows];
        for (var i = 0; i < diagonal.Length; i++)
        {
            diagonal[i] = matrix[i, i];
        }

        return diagonal;
    }

    /// <summary>diag(rowFactors) X diag(columnFactors). An empty list of factors leaves that side alone.</summary>
    public static RealMatrix Scaled(
        this RealMatrix matrix, ReadOnlySpan<double> rowFactors, ReadOnlySpan<double> columnFactors)
    {
        var result = matrix.Entries.ToArray();
        for (var row = 0; row < matrix.Rows; row++)
        {
            var rowFactor = rowFactors.IsEmpty ? 1 : rowFactors[row];
            for (var column = 0; column < matrix.Columns; column++)
            {
                var factor = columnFactors.IsEmpty ? rowFactor : rowFactor * columnFactors[column];
                result[(row * matrix.Columns) + column] *= factor;
            }
        }

        return new(matrix.Rows, matrix.Columns, result);
    }

    /// <summary>The largest difference of two covariances, each entry on the scale of its own two variances.</summary>
    public static double RelativeDistance(this RealMatrix covariance, RealMatrix other)
    {
        var largest = 0.0;
        for (var row = 0; row < covariance.Rows; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                var difference = double.Abs(covariance[row, column] - other[row, column]);
                if (difference != 0)
                {
                    var scale = double.Sqrt(double.Abs(covariance[row, row] * covariance[column, column]));
                    largest = double.Max(largest, difference / scale);
                }
            }
        }

        return largest;
    }

    private static RealMatrix SymmetricProduct(RealMatrix left, RealMatrix right)
    {
        if (left is { Rows: 2, Entries: [var a, var b, var c, var d] } && right.Entries is [var e, var f, var g, var h])
        {
            var corner = (c * e) + (d * f);
            return new(2, 2, [(a * e) + (b * f), corner, corner, (c * g) + (d * h)]);
        }

        if (left is { Rows: > BlockKernels.SmallSize, Columns: > 0 })
        {
            return new(left.Rows, left.Rows, BlockKernels.SymmetricProduct(left.Entries, right.Entries, left.Rows));
        }

        var size = left.Rows;
        var result = new double[size * size];
        for (var row = 0; row < size; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                var entry = Kernels.Dot(left.Row(row), right.Row(column));
                result[(row * size) + column] = entry;
                result[(column * size) + row] = entry;
            }
        }

        return new(size, size, result);
    }
}

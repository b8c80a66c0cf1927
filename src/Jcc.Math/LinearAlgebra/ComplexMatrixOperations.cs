using System.Numerics;

namespace Jcc.Math.LinearAlgebra;

/// <summary>Cutting, joining and scaling complex matrices.</summary>
internal static class ComplexMatrixOperations
{
    public static ComplexMatrix ToComplex(this RealMatrix matrix) =>
        ComplexMatrix.Create(matrix.Rows, matrix.Columns, (row, column) => matrix[row, column]);

    public static RealMatrix RealPart(this ComplexMatrix matrix) =>
        RealMatrix.Create(matrix.Rows, matrix.Columns, (row, column) => matrix[row, column].Real);

    public static double Power(this Complex value) => (value.Real * value.Real) + (value.Imaginary * value.Imaginary);

    public static ComplexMatrix TakeRows(this ComplexMatrix matrix, int first, int count) =>
        new(count, matrix.Columns, matrix.Entries.Slice(first * matrix.Columns, count * matrix.Columns).ToArray());

    public static ComplexMatrix PickRows(this ComplexMatrix matrix, int[] rows) =>
        ComplexMatrix.Create(rows.Length, matrix.Columns, (row, column) => matrix[rows[row], column]);

    public static ComplexMatrix TakeColumns(this ComplexMatrix matrix, int first, int count)
    {
        var result = new Complex[matrix.Rows * count];
        for (var row = 0; row < matrix.Rows; row++)
        {
            var entries = matrix.Row(row);
            for (var column = 0; column < count; column++)
            {
                result[(row * count) + column] = entries[first + column];
            }
        }

        return new(matrix.Rows, count, result);
    }

    public static ComplexMatrix Above(this ComplexMatrix top, ComplexMatrix bottom) =>
        new(top.Rows + bottom.Rows, top.Columns, [.. top.Entries, .. bottom.Entries]);

    /// <summary>At least one matrix, each below the one before it.</summary>
    public static ComplexMatrix Stacked(this IEnumerable<ComplexMatrix> matrices)
    {
        ComplexMatrix[] parts = [.. matrices];
        var entries = new Complex[parts.Sum(part => part.Entries.Length)];
        var filled = 0;
        foreach (var part in parts)
        {
            part.Entries.CopyTo(entries.AsSpan(filled));
            filled += part.Entries.Length;
        }

        return new(parts.Sum(part => part.Rows), parts[0].Columns, entries);
    }

    /// <summary>At least one matrix, each to the right of the one before it.</summary>
    public static ComplexMatrix SideBySide(this IEnumerable<ComplexMatrix> matrices) =>
        matrices.Select(matrix => matrix.Adjoint()).Stacked().Adjoint();

    public static ComplexMatrix Beside(this ComplexMatrix left, ComplexMatrix right) =>
        ComplexMatrix.Create(left.Rows, left.Columns + right.Columns, (row, column) =>
            column < left.Columns ? left[row, column] : right[row, column - left.Columns]);

    public static ComplexMatrix ScaleRows(this ComplexMatrix matrix, double[] factors)
    {
        var result = matrix.Entries.ToArray();
        for (var row = 0; row < matrix.Rows; row++)
        {
            Kernels.Scale(result.AsSpan(row * matrix.Columns, matrix.Columns), factors[row]);
        }

        return new(matrix.Rows, matrix.Columns, result);
    }

    public static ComplexMatrix ScaleColumns(this ComplexMatrix matrix, double[] factors)
    {
        var result = matrix.Entries.ToArray();
        for (var start = 0; start < result.Length; start += matrix.Columns)
        {
            for (var column = 0; column < matrix.Columns; column++)
            {
                result[start + column] *= factors[column];
            }
        }

        return new(matrix.Rows, matrix.Columns, result);
    }

    public static double[] ColumnPowers(this ComplexMatrix matrix)
    {
        var powers = new double[matrix.Columns];
        for (var row = 0; row < matrix.Rows; row++)
        {
            var entries = matrix.Row(row);
            for (var column = 0; column < entries.Length; column++)
            {
                powers[column] += entries[column].Power();
            }
        }

        return powers;
    }

    /// <summary>Scales each column to length 1. A column of zeros stays as it is.</summary>
    public static ComplexMatrix UnitColumns(this ComplexMatrix matrix) =>
        matrix.ScaleColumns(Array.ConvertAll(matrix.ColumnPowers(), power => power > 0 ? 1 / double.Sqrt(power) : 0));
}

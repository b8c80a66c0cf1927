using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Jcc.Math.LinearAlgebra;

/// <summary>Matrices applied to vectors: all the arithmetic that a slot does.</summary>
internal static class VectorOperations
{
    /// <summary>Hands an array over as immutable, without a copy. The caller must not change it afterwards.</summary>
    public static ImmutableArray<T> Freeze<T>(this T[] values) => ImmutableCollectionsMarshal.AsImmutableArray(values);

    public static double[] Times(this RealMatrix matrix, ReadOnlySpan<double> vector)
    {
        var result = new double[matrix.Rows];
        matrix.AddTimes(vector, result);
        return result;
    }

    /// <summary>target += matrix · vector.</summary>
    public static void AddTimes(this RealMatrix matrix, ReadOnlySpan<double> vector, Span<double> target)
    {
        if (matrix.Entries is [var a, var b, var c, var d] && vector is [var first, var second])
        {
            target[1] += (c * first) + (d * second);
            target[0] += (a * first) + (b * second);
            return;
        }

        for (var row = 0; row < matrix.Rows; row++)
        {
            target[row] += Kernels.Dot(matrix.Row(row), vector);
        }
    }

    /// <summary>xᵀ W x.</summary>
    public static double QuadraticForm(this RealMatrix weight, ReadOnlySpan<double> vector)
    {
        if (weight.Entries is [var a, var b, var c, var d] && vector is [var first, var second])
        {
            return (first * ((a * first) + (b * second))) + (second * ((c * first) + (d * second)));
        }

        var sum = 0.0;
        for (var row = 0; row < weight.Rows; row++)
        {
            sum += vector[row] * Kernels.Dot(weight.Row(row), vector);
        }

        return sum;
    }

    public static Complex[] Times(this ComplexMatrix matrix, ReadOnlySpan<Complex> vector)
    {
        var result = new Complex[matrix.Rows];
        if (matrix.Columns == 2)
        {
            Kernels.TimesTwo(matrix.Entries, vector, result);
            return result;
        }

        var done = BlockKernels.Times(matrix.Entries, vector, result);
        for (var row = done; row < result.Length; row++)
        {
            result[row] = Kernels.Dot(matrix.Row(row), vector);
        }

        return result;
    }

    /// <summary>target += matrix · vector, for a real vector.</summary>
    public static void AddTimes(this ComplexMatrix matrix, ReadOnlySpan<double> vector, Span<Complex> target)
    {
        if (matrix.Columns == 2)
        {
            Kernels.AddTimesTwo(matrix.Entries, vector[0], vector[1], target[..matrix.Rows]);
            return;
        }

        if (matrix.Columns == 1)
        {
            var parts = MemoryMarshal.Cast<Complex, double>(target[..matrix.Rows]);
            Kernels.AddScaled(parts, vector[0], MemoryMarshal.Cast<Complex, double>(matrix.Entries));
            return;
        }

        for (var row = 0; row < matrix.Rows; row++)
        {
            var entries = matrix.Row(row);
            var real = target[row].Real;
            var imaginary = target[row].Imaginary;
            for (var column = 0; column < entries.Length; column++)
            {
                real += entries[column].Real * vector[column];
                imaginary += entries[column].Imaginary * vector[column];
            }

            target[row] = new(real, imaginary);
        }
    }

    /// <summary>Re{matrix · vector}.</summary>
    public static double[] RealPartOfTimes(this ComplexMatrix matrix, ReadOnlySpan<Complex> vector)
    {
        var result = new double[matrix.Rows];
        for (var row = 0; row < result.Length; row++)
        {
            result[row] = Kernels.Dot(matrix.Row(row), vector).Real;
        }

        return result;
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Jcc.Math.LinearAlgebra;

/// <summary>Products of larger matrices, a block of the result at a time, which stays in registers.</summary>
/// <remarks>Each entry is summed in the same order as in <see cref="Kernels"/>, so it has the same bits.</remarks>
internal static class BlockKernels
{
    /// <summary>Up to this many rows, a symmetric product is not worth blocks.</summary>
    public const int SmallSize = 16;

    private const int BlockRows = 4;
    private const int RealColumns = 8;
    private const int ComplexColumns = 4;

    public static bool PayForReal(int rows, int columns) =>
        Vector256.IsHardwareAccelerated && rows >= BlockRows && columns >= RealColumns;

    public static bool PayForComplex(int rows, int columns) =>
        Vector256.IsHardwareAccelerated && rows >= 2 && columns >= 2 * ComplexColumns;

    /// <remarks>The last block in each direction overlaps the one before it, so that no edge is left over.</remarks>
    public static double[] Product(double[] left, double[] right, int rows, int inner, int columns)
    {
        var result = GC.AllocateUninitializedArray<double>(rows * columns);
        var panel = GC.AllocateUninitializedArray<Vector256<double>>(2 * inner);
        for (var next = 0; next < columns; next += RealColumns)
        {
            var column = int.Min(next, columns - RealColumns);
            Pack(right, column, columns, panel);
            for (var nextRow = 0; nextRow < rows; nextRow += BlockRows)
            {
                var row = int.Min(nextRow, rows - BlockRows);
                RealBlock(left.AsSpan(row * inner), panel, result.AsSpan((row * columns) + column), columns);
            }
        }

        return result;
    }

    /// <summary>X Yᵀ where that is symmetric, from the blocks of its lower half. Both have this many rows.</summary>
    /// <remarks>It adds in another order than <see cref="Kernels"/>, so the last bits differ.</remarks>
    public static double[] SymmetricProduct(ReadOnlySpan<double> left, ReadOnlySpan<double> right, int size)
    {
        var inner = left.Length / size;
        var result = GC.AllocateUninitializedArray<double>(size * size);
        var panel = GC.AllocateUninitializedArray<Vector256<double>>(2 * inner);
        for (var next = 0; next < size; next += RealColumns)
        {
            var column = int.Min(next, size - RealColumns);
            PackRows(right.Slice(column * inner, RealColumns * inner), panel);
            for (var nextRow = next; nextRow < size; nextRow += BlockRows)
            {
                var row = int.Min(nextRow, size - BlockRows);
                RealBlock(left[(row * inner)..], panel, result.AsSpan((row * size) + column), size);
            }
        }

        for (var row = 1; row < size; row++)
        {
            var at = row;
            foreach (var entry in result.AsSpan(row * size, row))
            {
                result[at] = entry;
                at += size;
            }
        }

        return result;
    }

    public static Complex[] Product(Complex[] left, Complex[] right, int rows, int inner, int columns)
    {
        var result = GC.AllocateUninitializedArray<Complex>(rows * columns);
        var targets = MemoryMarshal.Cast<Complex, double>(result.AsSpan());
        var panel = GC.AllocateUninitializedArray<Vector256<double>>(2 * inner);
        for (var next = 0; next < columns; next += ComplexColumns)
        {
            var column = int.Min(next, columns - ComplexColumns);
            Pack(MemoryMarshal.Cast<Complex, double>(right), 2 * column, 2 * columns, panel);
            for (var nextRow = 0; nextRow < rows; nextRow += 2)
            {
                var row = int.Min(nextRow, rows - 2);
                ComplexBlock(left.AsSpan(row * inner), panel, targets[(2 * ((row * columns) + column))..], 2 * columns);
            }
        }

        return result;
    }

    /// <summary>A matrix times a vector, four rows at a time, so that no sum waits for the one before it.</summary>
    /// <returns>The number of rows that are done. Up to three are left.</returns>
    public static int Times(ReadOnlySpan<Complex> entries, ReadOnlySpan<Complex> vector, Span<Complex> result)
    {
        if (!Vector256.IsHardwareAccelerated || result.Length < BlockRows)
        {
            return 0;
        }

        var columns = entries.Length / result.Length;
        var factors = MemoryMarshal.Cast<Complex, Vector128<double>>(vector)[..columns];
        var pairs = MemoryMarshal.Cast<Complex, Vector128<double>>(entries);
        var row = 0;
        for (; row + BlockRows <= result.Length; row += BlockRows)
        {
            var first = pairs.Slice(row * columns, factors.Length);
            var second = pairs.Slice((row + 1) * columns, factors.Length);
            var third = pairs.Slice((row + 2) * columns, factors.Length);
            var fourth = pairs.Slice((row + 3) * columns, factors.Length);
            Vector256<double> upper = default, upperCrossed = default, lower = default, lowerCrossed = default;
            for (var i = 0; i < factors.Length; i++)
            {
                var factor = Vector256.Create(factors[i], factors[i]);
                var swapped = Vector256.Shuffle(factor, Vector256.Create(1, 0, 3, 2L));
                var upperEntries = Vector256.Create(first[i], second[i]);
                var lowerEntries = Vector256.Create(third[i], fourth[i]);
                upper += upperEntries * factor;
                upperCrossed += upperEntries * swapped;
                lower += lowerEntries * factor;
                lowerCrossed += lowerEntries * swapped;
            }

            result[row] = new(upper[0] - upper[1], upperCrossed[0] + upperCrossed[1]);
            result[row + 1] = new(upper[2] - upper[3], upperCrossed[2] + upperCrossed[3]);
            result[row + 2] = new(lower[0] - lower[1], lowerCrossed[0] + lowerCrossed[1]);
            result[row + 3] = new(lower[2] - lower[3], lowerCrossed[2] + lowerCrossed[3]);
        }

        return row;
    }

    /// <summary>Copies eight numbers from each row, so that the blocks read them in sequence.</summary>
    private static void Pack(ReadOnlySpan<double> matrix, int first, int stride, Span<Vector256<double>> panel)
    {
        for (var row = 0; row < panel.Length / 2; row++)
        {
            var eight = matrix.Slice((row * stride) + first, RealColumns);
            panel[2 * row] = Vector256.Create(eight);
            panel[(2 * row) + 1] = Vector256.Create(eight[4..]);
        }
    }

    /// <summary>The same for the transpose: eight rows become the panel's columns.</summary>
    private static void PackRows(ReadOnlySpan<double> rows, Span<Vector256<double>> panel)
    {
        var target = MemoryMarshal.Cast<Vector256<double>, double>(panel);
        var length = panel.Length / 2;
        for (var row = 0; row < RealColumns; row++)
        {
            var at = row;
            foreach (var entry in rows.Slice(row * length, length))
            {
                target[at] = entry;
                at += RealColumns;
            }
        }
    }

    private static void RealBlock(
        ReadOnlySpan<double> left, ReadOnlySpan<Vector256<double>> panel, Span<double> target, int stride)
    {
        var inner = panel.Length / 2;
        var first = left[..inner];
        var second = left.Slice(inner, inner);
        var third = left.Slice(2 * inner, inner);
        var fourth = left.Slice(3 * inner, inner);
        Vector256<double> low1 = default, low2 = default, low3 = default, low4 = default;
        Vector256<double> high1 = default, high2 = default, high3 = default, high4 = default;
        for (var k = 0; k < inner; k++)
        {
            var low = panel[2 * k];
            var high = panel[(2 * k) + 1];
            Add(ref low1, ref high1, low, high, first[k]);
            Add(ref low2, ref high2, low, high, second[k]);
            Add(ref low3, ref high3, low, high, third[k]);
            Add(ref low4, ref high4, low, high, fourth[k]);
        }

        Store(low1, high1, target);
        Store(low2, high2, target[stride..]);
        Store(low3, high3, target[(2 * stride)..]);
        Store(low4, high4, target[(3 * stride)..]);
    }

    /// <summary>Sums the products with the left's real and imaginary parts apart, and joins them at the end.</summary>
    private static void ComplexBlock(
        ReadOnlySpan<Complex> left, ReadOnlySpan<Vector256<double>> panel, Span<double> target, int stride)
    {
        var inner = panel.Length / 2;
        var first = left[..inner];
        var second = left.Slice(inner, inner);
        Vector256<double> low1 = default, lowTurned1 = default, low2 = default, lowTurned2 = default;
        Vector256<double> high1 = default, highTurned1 = default, high2 = default, highTurned2 = default;
        for (var k = 0; k < inner; k++)
        {
            var low = panel[2 * k];
            var high = panel[(2 * k) + 1];
            Add(ref low1, ref high1, low, high, first[k].Real);
            Add(ref lowTurned1, ref highTurned1, low, high, first[k].Imaginary);
            Add(ref low2, ref high2, low, high, second[k].Real);
            Add(ref lowTurned2, ref highTurned2, low, high, second[k].Imaginary);
        }

        Store(low1 + TimesI(lowTurned1), high1 + TimesI(highTurned1), target);
        Store(low2 + TimesI(lowTurned2), high2 + TimesI(highTurned2), target[stride..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(
        ref Vector256<double> lowSum,
        ref Vector256<double> highSum,
        Vector256<double> low,
        Vector256<double> high,
        double factor)
    {
        var factors = Vector256.Create(factor);
        lowSum += low * factors;
        highSum += high * factors;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> TimesI(Vector256<double> pairs) =>
        Vector256.Create(-1, 1, -1, 1.0) * Vector256.Shuffle(pairs, Vector256.Create(1, 0, 3, 2L));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector256<double> low, Vector256<double> high, Span<double> target)
    {
        low.CopyTo(target);
        high.CopyTo(target[4..]);
    }
}

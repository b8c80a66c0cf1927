using System.Numerics;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Tests.LinearAlgebra;

/// <summary>A single row is too small for blocks, so it gives the plain kernel's result.</summary>
public class BlockKernelsTests
{
    private readonly Random random = new(1);

    public static TheoryData<int, int, int> Sizes => new() { { 4, 1, 8 }, { 5, 7, 9 }, { 13, 30, 23 }, { 16, 16, 16 } };

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_real_product_has_the_bits_of_its_rows(int rows, int inner, int columns)
    {
        double[] left = [.. Enumerable.Range(0, rows * inner).Select(_ => Next())];
        double[] right = [.. Enumerable.Range(0, inner * columns).Select(_ => Next())];

        var byRows = left.Chunk(inner).SelectMany(row => Kernels.Product(row, right, 1, inner, columns));

        Assert.Equal(byRows, BlockKernels.Product(left, right, rows, inner, columns));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_complex_product_has_the_bits_of_its_rows(int rows, int inner, int columns)
    {
        Complex[] left = [.. Enumerable.Range(0, rows * inner).Select(_ => new Complex(Next(), Next()))];
        Complex[] right = [.. Enumerable.Range(0, inner * columns).Select(_ => new Complex(Next(), Next()))];

        var byRows = left.Chunk(inner).SelectMany(row => Kernels.Product(row, right, 1, inner, columns));

        Assert.Equal(byRows, BlockKernels.Product(left, right, rows, inner, columns));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_product_with_a_vector_has_the_bits_of_its_rows(int rows, int columns, int scale)
    {
        Complex[] entries = [.. Enumerable.Range(0, rows * columns).Select(_ => new Complex(Next(), Next()))];
        Complex[] vector = [.. Enumerable.Range(0, columns).Select(_ => new Complex(Next(), scale * Next()))];

        var byRows = entries.Chunk(columns).Select(row => Kernels.Dot(row, vector));

        Assert.Equal(byRows, new ComplexMatrix(rows, columns, entries).Times(vector));
    }

    private double Next() => random.NextDouble() - 0.5;
}

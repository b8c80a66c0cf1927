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

    [Theory]
    [InlineData(17, 1)]
    [InlineData(24, 24)]
    [InlineData(31, 9)]
    public void A_symmetric_product_is_the_plain_one_and_exactly_symmetric(int rows, int columns)
    {
        var matrix = RealMatrix.Create(rows, columns, (_, _) => Next());

        var gram = matrix.Gram();

        Assert.InRange((gram - (matrix * matrix.Transpose())).MaxNorm(), 0, 1e-14);
        Assert.Equal(gram.Entries, gram.Transpose().Entries);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(8)]
    public void An_entry_that_is_no_number_is_found_in_any_place(int place)
    {
        var matrix = RealMatrix.Create(3, 3, (row, column) => (3 * row) + column == place ? double.NaN : 1);

        Assert.False(matrix.IsFinite);
    }

    private double Next() => random.NextDouble() - 0.5;
}

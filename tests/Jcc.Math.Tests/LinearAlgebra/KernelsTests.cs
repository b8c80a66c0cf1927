using CsCheck;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Tests.LinearAlgebra;

/// <summary>Every hand-written kernel against MathNet, at sizes on both sides of the vector width.</summary>
public class KernelsTests
{
    private static readonly Gen<(int Rows, int Inner, int Columns)> Sizes = Gen.OneOf(
        Gen.Select(Gen.Int[1, 3], Gen.Int[1, 3], Gen.Int[1, 3]),
        Gen.Select(Gen.Int[1, 21], Gen.Int[1, 21], Gen.Int[1, 21]));

    private static readonly Gen<(RealMatrix Left, RealMatrix Right)> RealPairs =
        Sizes.SelectMany(size =>
            Gen.Select(Matrices.Real(size.Rows, size.Inner), Matrices.Real(size.Inner, size.Columns)));

    private static readonly Gen<(ComplexMatrix Left, ComplexMatrix Right)> ComplexPairs =
        Sizes.SelectMany(size =>
            Gen.Select(Matrices.Rayleigh(size.Rows, size.Inner), Matrices.Rayleigh(size.Inner, size.Columns)));

    [Fact]
    public void Real_products() => Property.Holds(RealPairs, 200, pair =>
    {
        var product = pair.Left.ToMathNet() * pair.Right.ToMathNet();

        Assert.InRange(((pair.Left * pair.Right).ToMathNet() - product).FrobeniusNorm(), 0, 1e-12);
        var sandwich = pair.Left.Sandwich(pair.Right.Gram()).ToMathNet();
        Assert.InRange((sandwich - (product * product.Transpose())).FrobeniusNorm(), 0, 1e-10);
        var firstColumn = pair.Left.Times(pair.Right.Transpose().Row(0));
        Assert.Equal(product.Column(0), firstColumn, (a, b) => double.Abs(a - b) < 1e-12);
    });

    [Fact]
    public void Quadratic_forms_and_conjugate_products() =>
        Property.Holds(Gen.Select(RealPairs, ComplexPairs), 200, pairs =>
        {
            var weight = pairs.Item1.Right.Gram();
            var vector = pairs.Item1.Left.ToMathNet().Row(0);
            var left = pairs.Item2.Left.ToMathNet().Row(0);
            var right = pairs.Item2.Right.ToMathNet().Column(0);
            Assert.Equal(vector * weight.ToMathNet() * vector, weight.QuadraticForm(vector.ToArray()), 1e-9);
            var conjugateDot = Kernels.ConjugateDot(left.ToArray(), right.ToArray());
            Assert.InRange((left.ConjugateDotProduct(right) - conjugateDot).Magnitude, 0, 1e-12);
        });

    [Fact]
    public void Complex_products() => Property.Holds(ComplexPairs, 200, pair =>
    {
        var product = pair.Left.ToMathNet() * pair.Right.ToMathNet();
        var column = pair.Right.TakeColumns(0, 1);

        Assert.InRange(((pair.Left * pair.Right).ToMathNet() - product).FrobeniusNorm(), 0, 1e-12);
        Assert.Equal(product.Column(0), pair.Left.Times(column.Entries), (a, b) => (a - b).Magnitude < 1e-12);
        Assert.Equal(product.Column(0).Select(entry => entry.Real), pair.Left.RealPartOfTimes(column.Entries), (a, b) =>
            double.Abs(a - b) < 1e-12);
    });

    [Fact]
    public void Elimination_solves_definite_systems() =>
        Property.Holds(Gen.Select(RealPairs, ComplexPairs), 200, pairs =>
        {
            var (real, complex) = pairs;
            var definite = real.Left.Transpose().Gram().PlusIdentity();
            var interference = complex.Left.Adjoint() * complex.Left;
            var withNoise = interference + RealMatrix.Identity(interference.Rows).ToComplex();

            var realError = Elimination.Solve(definite, real.Right)!.ToMathNet()
                - definite.ToMathNet().Solve(real.Right.ToMathNet());
            var complexError = Elimination.SolveIdentityPlus(interference, complex.Right).ToMathNet()
                - withNoise.ToMathNet().Solve(complex.Right.ToMathNet());

            Assert.InRange(realError.FrobeniusNorm() + complexError.FrobeniusNorm(), 0, 1e-11);
            Assert.Null(Elimination.Solve(-1 * definite, real.Right));
        });

    [Fact]
    public void Jacobi_finds_the_eigenvalues_and_the_exact_rank() => Property.Holds(RealPairs, 200, pair =>
    {
        var matrix = pair.Left.Gram();

        var eigen = new SymmetricEigen(matrix);

        var expected = matrix.ToMathNet().Evd().EigenValues.Select(value => value.Real).Order();
        Assert.Equal(expected, eigen.Values.ToArray().Order(), (a, b) => double.Abs(a - b) < 1e-11);
        Assert.Equal(int.Min(pair.Left.Rows, pair.Left.Columns), eigen.Values.ToArray().Count(value => value != 0));
        Near.Equal(matrix, eigen.Root().Gram(), 1e-12);
    });

    [Fact]
    public void The_row_space_is_orthonormal_and_holds_every_row() => Property.Holds(ComplexPairs, 100, pair =>
    {
        var matrix = pair.Left * pair.Right;

        var basis = RowSpace.Basis(matrix);

        Assert.Equal(int.Min(pair.Left.Rows, int.Min(pair.Right.Rows, pair.Right.Columns)), basis.Columns);
        Near.Equal(RealMatrix.Identity(basis.Columns), (basis.Adjoint() * basis).RealPart(), 1e-12);
        Assert.InRange(((matrix * basis * basis.Adjoint()) - matrix).SquaredNorm, 0, 1e-20);
    });
}

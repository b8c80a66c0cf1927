using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Providers.LinearAlgebra;

namespace Jcc.Math.LinearAlgebra;

/// <summary>LU, eigenvalue and singular value decompositions, from MathNet. They never run in a slot.</summary>
/// <remarks>
/// MathNet's matrix classes use the provider that the process has chosen, and search for a native one if it has not.
/// This class calls the managed provider directly. Its routines for these decompositions use one thread and read no
/// setting, so the results are the same on any number of cores and under any settings.
/// </remarks>
internal static class Factorisations
{
    private static ManagedLinearAlgebraProvider Provider => ManagedLinearAlgebraProvider.Instance;

    public static Matrix<double> ToMathNet(this RealMatrix matrix) =>
        Matrix<double>.Build.Dense(matrix.Rows, matrix.Columns, (row, column) => matrix[row, column]);

    public static Matrix<Complex> ToMathNet(this ComplexMatrix matrix) =>
        Matrix<Complex>.Build.Dense(matrix.Rows, matrix.Columns, (row, column) => matrix[row, column]);

    /// <summary>Solves A X = B with pivoting. A singular A gives entries that are not finite.</summary>
    public static RealMatrix Solve(RealMatrix matrix, RealMatrix rightSide) => Solver(matrix)(rightSide);

    /// <summary>The same, for several right sides.</summary>
    public static Func<RealMatrix, RealMatrix> Solver(RealMatrix matrix)
    {
        Shapes.Require(matrix.Rows == matrix.Columns);
        var size = matrix.Rows;
        var factors = ColumnMajor(matrix);
        var pivots = new int[size];
        Provider.LUFactor(factors, size, pivots);
        return rightSide => Substitute(factors, pivots, rightSide);
    }

    public static Complex[] Eigenvalues(RealMatrix matrix)
    {
        RequireFinite(matrix.IsFinite);
        var scales = Balancing.Scales(matrix);
        var balanced = ColumnMajor(matrix.Scaled(Balancing.Inverses(scales), scales));
        var values = new Complex[matrix.Rows];
        var vectors = new double[balanced.Length];
        var blockDiagonal = new double[balanced.Length];
        Provider.EigenDecomp(isSymmetric: false, matrix.Rows, balanced, vectors, values, blockDiagonal);
        return values;
    }

    /// <summary>ρ(A), the largest magnitude of an eigenvalue.</summary>
    public static double SpectralRadius(RealMatrix matrix) => Eigenvalues(matrix).Max(mode => mode.Magnitude);

    public static double SmallestSingularValue(ComplexMatrix matrix)
    {
        RequireFinite(matrix.IsFinite);
        var values = new Complex[int.Min(matrix.Rows, matrix.Columns)];
        var left = new Complex[matrix.Rows * matrix.Rows];
        var right = new Complex[matrix.Columns * matrix.Columns];
        Provider.SingularValueDecomposition(
            computeVectors: false, ColumnMajor(matrix), matrix.Rows, matrix.Columns, values, left, right);
        return values[^1].Real;
    }

    /// <summary>
    /// The eigenvalues of a Hermitian positive semidefinite matrix, largest first, with a column for each.
    /// </summary>
    public static (double[] Values, ComplexMatrix Vectors) HermitianEigen(ComplexMatrix hermitian)
    {
        RequireFinite(hermitian.IsFinite);
        var size = hermitian.Rows;
        var scale = hermitian.RealPart().Trace();
        if (size == 1 || !(scale > 0))
        {
            return ([.. Enumerable.Repeat(double.Max(scale, 0), size)], RealMatrix.Identity(size).ToComplex());
        }

        var normalised = ColumnMajor(0.5 / scale * (hermitian + hermitian.Adjoint()));
        var values = new Complex[size];
        var vectors = ColumnMajor(RealMatrix.Identity(size).ToComplex());
        var blockDiagonal = new Complex[size * size];
        Provider.EigenDecomp(isSymmetric: true, size, normalised, vectors, values, blockDiagonal);
        var order = Enumerable.Range(0, size).OrderByDescending(i => values[i].Real).ToArray();
        return (
            Array.ConvertAll(order, i => double.Max(0, values[i].Real * scale)),
            ComplexMatrix.Create(size, size, (row, column) => vectors[(order[column] * size) + row]));
    }

    /// <summary>MathNet's own steps, but on whole rows at a time, which is several times quicker.</summary>
    /// <param name="factors">L and U, column after column.</param>
    private static RealMatrix Substitute(double[] factors, int[] pivots, RealMatrix rightSide)
    {
        var size = pivots.Length;
        var width = rightSide.Columns;
        var solution = rightSide.Entries.ToArray();
        for (var row = 0; row < size; row++)
        {
            for (var column = 0; pivots[row] != row && column < width; column++)
            {
                (Row(row)[column], Row(pivots[row])[column]) = (Row(pivots[row])[column], Row(row)[column]);
            }
        }

        for (var known = 0; known < size; known++)
        {
            Eliminate(known, known + 1, size);
        }

        for (var known = size - 1; known >= 0; known--)
        {
            foreach (ref var entry in Row(known))
            {
                entry /= factors[known * (size + 1)];
            }

            Eliminate(known, 0, known);
        }

        return new(size, width, solution);

        Span<double> Row(int row) => solution.AsSpan(row * width, width);

        void Eliminate(int known, int firstRow, int endRow)
        {
            for (var row = firstRow; row < endRow; row++)
            {
                Kernels.AddScaled(Row(row), -factors[(known * size) + row], Row(known));
            }
        }
    }

    private static double[] ColumnMajor(RealMatrix matrix) =>
        Shapes.Fill(matrix.Columns, matrix.Rows, (column, row) => matrix[row, column]);

    private static Complex[] ColumnMajor(ComplexMatrix matrix) =>
        Shapes.Fill(matrix.Columns, matrix.Rows, (column, row) => matrix[row, column]);

    // MathNet's iterations need not end on NaN.
    private static void RequireFinite(bool isFinite)
    {
        if (!isFinite)
        {
            throw new ArithmeticException("A matrix overflowed.");
        }
    }
}

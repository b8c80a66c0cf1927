using Jcc.Math.Beamforming;
using Jcc.Math.LinearAlgebra;
using static System.FormattableString;
using static Jcc.Actors.Keys.ScenarioLimits;

namespace Jcc.Actors.Keys;

/// <summary>The checks that types and rules share. Each throws a <see cref="KeyException"/> for its key.</summary>
internal static class Require
{
    public static void That(bool holds, string key, string cause)
    {
        if (!holds)
        {
            throw new KeyException(key, cause);
        }
    }

    public static void AtMostItems(int most, int items, string key) =>
        That(items <= most, key, $"may have {most} items at most, but has {items}");

    public static void OnePer(Dimension dimension, int entries, SystemShape shape, string key)
    {
        var size = dimension.SizeIn(shape);
        That(entries == size, key, $"must have {size} entries, one per {dimension.Name[..^1]}, but has {entries}");
    }

    public static void Size(
        int foundRows, int foundColumns, Dimension rows, Dimension columns, SystemShape shape, string key)
    {
        if (foundRows != rows.SizeIn(shape) || foundColumns != columns.SizeIn(shape))
        {
            var wanted = $"{rows.SizeIn(shape)} × {columns.SizeIn(shape)} ({rows.Name} × {columns.Name})";
            throw new KeyException(key, $"must be {wanted}, but is {foundRows} × {foundColumns}");
        }
    }

    public static void Finite(ReadOnlySpan<double> values, string key)
    {
        foreach (var value in values)
        {
            if (!(double.Abs(value) <= MaxMagnitude))
            {
                throw new KeyException(
                    key, Invariant($"must hold finite numbers up to {MaxMagnitude} in size, but holds {value}"));
            }
        }
    }

    public static void Semidefinite(RealMatrix matrix, string key)
    {
        Symmetric(matrix, key);
        if (!SymmetricEigen.IsPositiveSemidefinite(matrix.Symmetrised()))
        {
            var lowest = new SymmetricEigen(matrix.Symmetrised()).Values.ToArray().Min();
            throw new KeyException(
                key, Invariant($"must be positive semidefinite, but has the eigenvalue {lowest:G4}"));
        }
    }

    public static void Symmetric(RealMatrix matrix, string key)
    {
        for (var row = 0; row < matrix.Rows; row++)
        {
            for (var column = 0; column < row; column++)
            {
                var below = matrix[row, column];
                var above = matrix[column, row];
                var scale = double.Sqrt(double.Abs(matrix[row, row] * matrix[column, column])) + double.Abs(below);
                if (double.Abs(below - above) > 1e-6 * scale)
                {
                    var lower = Invariant($"({row + 1}, {column + 1}) is {below}");
                    var upper = Invariant($"({column + 1}, {row + 1}) is {above}");
                    throw new KeyException(key, $"must be symmetric, but entry {lower} and {upper}");
                }
            }
        }
    }
}

using System.Numerics;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Files.Values;

/// <summary>A matrix as it was written, before the scenario's sizes are known.</summary>
/// <param name="Rows">Null where the notation leaves the size open, as one number does.</param>
/// <param name="Entries">All entries row after row, or only the diagonal, or the one number on the diagonal.</param>
internal sealed record WrittenMatrix(string Key, Source At, int? Rows, int? Columns, Complex[] Entries)
{
    /// <summary>Whether this is one row from a file that stores a flat array in the same way.</summary>
    public bool MayBeFlat { get; init; }

    /// <summary>The header of the table that it is the whole of; empty if there is none.</summary>
    public string[] ColumnNames { get; init; } = [];

    /// <summary>Takes such a row as a column, if it has the length that a column is known to need.</summary>
    public WrittenMatrix AsColumnIfLength(long? length) =>
        MayBeFlat && Columns == length ? this with { Rows = Columns, Columns = 1 } : this;

    /// <summary>Spells the matrix out, at sizes that agree with <see cref="Rows"/> and <see cref="Columns"/>.</summary>
    public ComplexMatrix ToComplex(int rows, int columns)
    {
        if (Entries.Length == rows * columns)
        {
            return new(rows, columns, Entries);
        }

        if (Rows is null && Entries[0] == 0)
        {
            return ComplexMatrix.Zero(rows, columns);
        }

        if (rows != columns)
        {
            throw new InputException(
                At,
                $"{Key}: one number can stand only for a square matrix, but this one is {rows} x {columns}; "
                    + "write out its rows");
        }

        return ComplexMatrix.Create(rows, rows, (row, column) => row == column ? Diagonal(row) : 0);

        Complex Diagonal(int row) => Entries[Rows is null ? 0 : row];
    }

    public RealMatrix ToReal(int rows, int columns) => Array.Exists(Entries, entry => entry.Imaginary != 0)
        ? throw InputException.ForKey(At, Key, "the entries must be real")
        : ToComplex(rows, columns).RealPart();
}

namespace Jcc.Math.LinearAlgebra;

/// <summary>An immutable dense real matrix, made for the many small products of a control loop.</summary>
public sealed class RealMatrix
{
    private readonly double[] entries;

    /// <summary>
    /// Takes over <paramref name="entries"/>, row after row. The caller must not change them afterwards.
    /// </summary>
    internal RealMatrix(int rows, int columns, double[] entries)
    {
        Shapes.Require(entries.Length == rows * columns);
        Rows = rows;
        Columns = columns;
        this.entries = entries;
    }

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of columns.</summary>
    public int Columns { get; }

    /// <summary>All entries, row after row.</summary>
    public ReadOnlySpan<double> Entries => entries;

    internal bool IsFinite => double.IsFinite(this.MaxNorm());

    /// <summary>The entry at a row and a column, both counted from 0.</summary>
    public double this[int row, int column] => Row(row)[column];

    /// <summary>Builds a matrix from a function of the row and the column, called row after row.</summary>
    public static RealMatrix Create(int rows, int columns, Func<int, int, double> entry) =>
        new(rows, columns, Shapes.Fill(rows, columns, entry));

    /// <summary>Copies rows of equal length.</summary>
    public static RealMatrix FromRows(params double[][] rows) =>
        Create(rows.Length, Shapes.CommonLength(rows), (row, column) => rows[row][column]);

    /// <summary>The square matrix with these values on its diagonal.</summary>
    public static RealMatrix Diagonal(params ReadOnlySpan<double> values)
    {
        var result = new double[values.Length * values.Length];
        for (var i = 0; i < values.Length; i++)
        {
            result[i * (values.Length + 1)] = values[i];
        }

        return new(values.Length, values.Length, result);
    }

    /// <summary>The identity matrix.</summary>
    public static RealMatrix Identity(int size) => Zero(size, size).PlusIdentity();

    /// <summary>The matrix of zeros.</summary>
    public static RealMatrix Zero(int rows, int columns) => new(rows, columns, new double[rows * columns]);

    /// <summary>The sum.</summary>
    public static RealMatrix operator +(RealMatrix left, RealMatrix right) => left.PlusScaled(1, right);

    /// <summary>The difference.</summary>
    public static RealMatrix operator -(RealMatrix left, RealMatrix right) => left.PlusScaled(-1, right);

    /// <summary>Every entry times a factor.</summary>
    public static RealMatrix operator *(double factor, RealMatrix matrix)
    {
        var result = new double[matrix.entries.Length];
        Kernels.AddScaled(result, factor, matrix.entries);
        return new(matrix.Rows, matrix.Columns, result);
    }

    /// <summary>The matrix product.</summary>
    public static RealMatrix operator *(RealMatrix left, RealMatrix right)
    {
        Shapes.Require(left.Columns == right.Rows);
        var product = Kernels.Product(left.entries, right.entries, left.Rows, left.Columns, right.Columns);
        return new(left.Rows, right.Columns, product);
    }

    /// <summary>The transpose.</summary>
    public RealMatrix Transpose()
    {
        var result = new double[entries.Length];
        for (var row = 0; row < Rows; row++)
        {
            for (var column = 0; column < Columns; column++)
            {
                result[(column * Rows) + row] = entries[(row * Columns) + column];
            }
        }

        return new(Columns, Rows, result);
    }

    internal ReadOnlySpan<double> Row(int row) => entries.AsSpan(row * Columns, Columns);

    internal RealMatrix PlusScaled(double factor, RealMatrix other)
    {
        Shapes.Require(Rows == other.Rows && Columns == other.Columns);
        var result = Entries.ToArray();
        Kernels.AddScaled(result, factor, other.entries);
        return new(Rows, Columns, result);
    }

    internal RealMatrix PlusIdentity(double factor = 1)
    {
        Shapes.Require(Rows == Columns);
        var result = Entries.ToArray();
        for (var i = 0; i < result.Length; i += Columns + 1)
        {
            result[i] += factor;
        }

        return new(Rows, Columns, result);
    }
}

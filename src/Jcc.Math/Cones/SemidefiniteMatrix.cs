using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Cones;

/// <summary>The lower triangle of a positive semidefinite matrix, which factors as LDLᵀ without pivoting.</summary>
internal sealed class SemidefiniteMatrix(int size)
{
    private const double LostPivot = 1e-15;
    private const double SmallestPivot = 1e-13;

    private readonly double[] entries = new double[size * (size + 1) / 2];
    private readonly double[] inversePivots = new double[size];

    public void Clear() => Array.Clear(entries);

    /// <summary>Adds weight · aaᵀ, touching only the block where a is not zero.</summary>
    public void AddSquare(AffineRow row, double weight)
    {
        for (var i = 0; i < row.Coefficients.Length; i++)
        {
            Kernels.AddScaled(Row(row.Start + i)[row.Start..], weight * row.Coefficients[i], row.Coefficients);
        }
    }

    /// <summary>
    /// Factors in place. A pivot that dependent rows or rounding have wiped out becomes a small positive one.
    /// </summary>
    public void Factor()
    {
        for (var i = 0; i < size; i++)
        {
            var row = Row(i);
            Substitute(row[..i]);
            var pivot = row[i];
            var terms = 0.0;
            for (var j = 0; j < i; j++)
            {
                var term = row[j] * row[j] * inversePivots[j];
                pivot -= term;
                terms += double.Abs(term);
                row[j] *= inversePivots[j];
            }

            var isUsable = pivot > LostPivot * terms;
            var replacement = SmallestPivot * (terms > 0 ? terms : 1);
            inversePivots[i] = isUsable ? 1 / pivot : 1 / replacement;
        }
    }

    /// <summary>Replaces a right side by the solution, once factored.</summary>
    public void Solve(Span<double> value)
    {
        Substitute(value);
        for (var i = 0; i < size; i++)
        {
            value[i] *= inversePivots[i];
        }

        for (var i = size - 1; i > 0; i--)
        {
            Kernels.AddScaled(value[..i], -value[i], Row(i));
        }
    }

    private Span<double> Row(int row) => entries.AsSpan(row * (row + 1) / 2, row + 1);

    private void Substitute(Span<double> value)
    {
        for (var i = 1; i < value.Length; i++)
        {
            value[i] -= Kernels.Dot(value[..i], Row(i));
        }
    }
}

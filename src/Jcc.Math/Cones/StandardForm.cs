using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Cones;

/// <summary>A program as matrices: minimise ½xᵀPx + cᵀx, where s = Ax + b lies in the cones.</summary>
internal sealed class StandardForm
{
    public StandardForm(ConeProgram program)
    {
        Squares = program.Squares;
        Rows = [.. program.Cones.SelectMany(cone => cone)];
        Offsets = Array.ConvertAll(Rows, row => row.Offset);
        Linear = [.. program.Linear];
        foreach (var square in Squares)
        {
            square.AddTo(Linear, square.Offset);
        }

        Cones = new Range[program.Cones.Length];
        var start = 0;
        for (var cone = 0; cone < Cones.Length; cone++)
        {
            var end = start + program.Cones[cone].Length;
            Cones[cone] = start..end;
            start = end;
        }
    }

    public int Variables => Linear.Length;

    public AffineRow[] Squares { get; }

    public AffineRow[] Rows { get; }

    /// <summary>The rows of each cone.</summary>
    public Range[] Cones { get; }

    /// <summary>b.</summary>
    public double[] Offsets { get; }

    /// <summary>c.</summary>
    public double[] Linear { get; }

    /// <summary>Ax.</summary>
    public double[] Slopes(double[] point) => Array.ConvertAll(Rows, row => row.Slope(point));

    /// <summary>Aᵀz.</summary>
    public double[] Combine(double[] multipliers)
    {
        var sum = new double[Variables];
        for (var row = 0; row < Rows.Length; row++)
        {
            Rows[row].AddTo(sum, multipliers[row]);
        }

        return sum;
    }

    /// <summary>Px.</summary>
    public double[] Curvature(double[] point)
    {
        var sum = new double[Variables];
        foreach (var square in Squares)
        {
            square.AddTo(sum, square.Slope(point));
        }

        return sum;
    }

    /// <summary>cᵀx + bᵀz, the linear part of the duality gap.</summary>
    public double LinearGap(double[] point, double[] multipliers) =>
        Kernels.Dot(Linear, point) + Kernels.Dot(Offsets, multipliers);
}

using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Cones;

/// <summary>Solves Px − Aᵀz = u and Ax + W²z = −v.</summary>
/// <remarks>The multipliers z are eliminated, which leaves the matrix P + AᵀW⁻²A.</remarks>
internal sealed class KktSystem(StandardForm form)
{
    private const int MaxRefinements = 3;
    private const double Accuracy = 1e-12;

    private readonly SemidefiniteMatrix matrix = new(form.Variables);

    public NesterovToddScaling[] Scalings { get; private set; } = [];

    /// <summary>Scales the cones at an iterate and factors the system.</summary>
    public void Factor(Iterate at)
    {
        Scalings = Array.ConvertAll(
            form.Cones, cone => new NesterovToddScaling(at.Slacks.AsSpan(cone), at.Multipliers.AsSpan(cone)));
        matrix.Clear();
        foreach (var square in form.Squares)
        {
            matrix.AddSquare(square, 1);
        }

        foreach (var (cone, scaling) in form.Cones.Zip(Scalings))
        {
            AddCone(form.Rows.AsSpan(cone), scaling);
        }

        matrix.Factor();
    }

    /// <remarks>
    /// Elimination squares the condition number, so what it leaves of the right side is solved for again.
    /// </remarks>
    public (double[] Point, double[] Multipliers) Solve(double[] dualSide, double[] primalSide)
    {
        var (point, multipliers) = Eliminate(dualSide, primalSide);
        for (var refinement = 0; refinement < MaxRefinements; refinement++)
        {
            var dualResidual = dualSide.Plus(-1, form.Curvature(point)).Plus(1, form.Combine(multipliers));
            if (dualResidual.Norm() <= Accuracy * (dualSide.Norm() + primalSide.Norm()))
            {
                break;
            }

            var correction = Eliminate(dualResidual, new double[primalSide.Length]);
            point = point.Plus(1, correction.Point);
            multipliers = multipliers.Plus(1, correction.Multipliers);
        }

        return (point, multipliers);
    }

    private void AddCone(ReadOnlySpan<AffineRow> rows, NesterovToddScaling scaling)
    {
        if (rows.Length == 1)
        {
            matrix.AddSquare(rows[0], scaling.Weight);
            return;
        }

        var alongAxis = new double[form.Variables];
        for (var i = 0; i < rows.Length; i++)
        {
            rows[i].AddTo(alongAxis, scaling.Axis[i]);
            matrix.AddSquare(rows[i], -NesterovToddScaling.Sign(i) * scaling.Weight);
        }

        matrix.AddSquare(new(0, 0, alongAxis), 2 * scaling.Weight);
    }

    private (double[] Point, double[] Multipliers) Eliminate(double[] dualSide, double[] primalSide)
    {
        var point = dualSide.Plus(-1, form.Combine(Weighted(primalSide)));
        matrix.Solve(point);
        var multipliers = Weighted(primalSide.Plus(1, form.Slopes(point))).Times(-1);
        return (point, multipliers);
    }

    private double[] Weighted(double[] values)
    {
        double[] weighted = [.. values];
        for (var cone = 0; cone < Scalings.Length; cone++)
        {
            Scalings[cone].ApplyWeight(weighted.AsSpan(form.Cones[cone]));
        }

        return weighted;
    }
}

using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Cones;

/// <summary>The embedding linearised at one iterate. Both of Mehrotra's directions share its factorisation.</summary>
internal sealed class NewtonStep
{
    private readonly StandardForm form;
    private readonly KktSystem system;
    private readonly Iterate at;
    private readonly Residuals residuals;
    private readonly (double[] Point, double[] Multipliers) perScale;
    private readonly double gapPerScale;

    public NewtonStep(StandardForm form, KktSystem system, Iterate at, Residuals residuals)
    {
        this.form = form;
        this.system = system;
        this.at = at;
        this.residuals = residuals;
        system.Factor(at);
        perScale = system.Solve(form.Linear.Times(-1), form.Offsets);
        gapPerScale = GapChange(perScale.Point, perScale.Multipliers)
            - ((at.Surplus + (Kernels.Dot(residuals.Curvature, at.Point) / at.Scale)) / at.Scale);
    }

    /// <summary>The affine-scaling direction, which aims straight at a solution.</summary>
    public Iterate Predictor() => Direction(1, at.Slacks, at.Scale * at.Surplus);

    /// <summary>
    /// Aims at the central path, where μ is <paramref name="centring"/> times what it is, along the predictor's curve.
    /// </summary>
    public Iterate Corrector(Iterate predictor, double centring)
    {
        var target = centring * at.Complementarity(form);
        double[] slacks = [.. predictor.Slacks];
        double[] multipliers = [.. predictor.Multipliers];
        var excess = new double[slacks.Length];
        foreach (var (cone, scaling) in form.Cones.Zip(system.Scalings))
        {
            var part = excess.AsSpan(cone);
            scaling.Unscale(slacks.AsSpan(cone));
            scaling.Scale(multipliers.AsSpan(cone));
            part[0] = -target;
            SecondOrderCone.AddProduct(part, slacks.AsSpan(cone), multipliers.AsSpan(cone));
            SecondOrderCone.Divide(part, scaling.ScaledPoint);
            scaling.Scale(part);
        }

        var scaleExcess = (at.Scale * at.Surplus) + (predictor.Scale * predictor.Surplus) - target;
        return Direction(1 - centring, at.Slacks.Plus(1, excess), scaleExcess);
    }

    /// <summary>Removes a share of the residuals, with Δs + W²Δz = −slackExcess and κΔτ + τΔκ = −scaleExcess.</summary>
    private Iterate Direction(double share, double[] slackExcess, double scaleExcess)
    {
        var primalSide = slackExcess.Plus(-share, residuals.Primal);
        var (point, multipliers) = system.Solve(residuals.Dual.Times(-share), primalSide);
        var scale = ((scaleExcess / at.Scale) - (share * residuals.Gap) - GapChange(point, multipliers)) / gapPerScale;
        point = point.Plus(scale, perScale.Point);
        var slacks = form.Slopes(point).Plus(scale, form.Offsets).Plus(-share, residuals.Primal);
        var surplus = -(scaleExcess + (at.Surplus * scale)) / at.Scale;
        return new(point, slacks, multipliers.Plus(scale, perScale.Multipliers), scale, surplus);
    }

    private double GapChange(double[] point, double[] multipliers) =>
        form.LinearGap(point, multipliers) + (2 * Kernels.Dot(residuals.Curvature, point) / at.Scale);
}

namespace Jcc.Math.Cones;

/// <summary>Minimise cᵀx + ½ Σ square(x)², while each cone holds.</summary>
/// <param name="Linear">c, with an entry for each variable.</param>
internal sealed record ConeProgram(double[] Linear)
{
    /// <summary>The quadratic part of the objective. Every convex one is such a sum of squares.</summary>
    public AffineRow[] Squares { get; init; } = [];

    /// <summary>
    /// Second-order cones: the first row is at least the length of the rest. A cone of one row is nonnegative.
    /// </summary>
    public AffineRow[][] Cones { get; init; } = [];

    /// <summary>
    /// A length that no feasible point can exceed. A tight one lets a narrow miss be proved infeasible.
    /// </summary>
    public double Radius { get; init; } = 1e8;
}

namespace Jcc.Math.Cones;

internal enum ConeStatus
{
    Solved,

    /// <summary>The multipliers prove that no point within the program's radius meets the constraints.</summary>
    Infeasible,

    /// <summary>The point is a direction along which the objective falls for ever and no constraint tightens.</summary>
    Unbounded,

    /// <summary>The iterations ran out or rounding stopped them, which says nothing about the program.</summary>
    NotConverged,
}

/// <summary>
/// How far a point is from the Karush–Kuhn–Tucker conditions, each relative to the size of its terms, or to 1.
/// </summary>
internal readonly record struct ConeErrors(double Primal, double Dual, double Gap)
{
    public double Largest => double.Max(double.Max(Primal, Dual), Gap);
}

/// <param name="Multipliers">One for each row, cone after cone.</param>
internal sealed record ConeResult(
    ConeStatus Status, double[] Point, double[] Multipliers, ConeErrors Errors, int Iterations);

using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Control;

/// <summary>The regulator, or the reason why the plant has none. That of a damped copy comes with the reason.</summary>
internal sealed record RiccatiResult(Regulator? Regulator, string? Reason);

/// <summary>The discrete algebraic Riccati equation.</summary>
internal static class RiccatiSolver
{
    private const int MaxDoublings = 60;
    private const int MaxNewtonSteps = 200;

    /// <summary>Solves Θ = Q + AᵀΘA − (AᵀΘB + N) (D + BᵀΘB)⁻¹ (BᵀΘA + Nᵀ) for the stabilising Θ.</summary>
    /// <remarks>
    /// A is n × n and B is n × m. A, Q and D may be singular, and Q need not see the unstable modes: Newton's method,
    /// started from any stabilising gain, descends to the stabilising solution whenever there is one.
    /// </remarks>
    /// <param name="stateNames">For the states of a mode at fault. By default they are x1, x2, and so on.</param>
    /// <returns>The solution, or the mode at fault.</returns>
    public static RiccatiResult Solve(LinearPlant plant, CostWeights weights, IReadOnlyList<string>? stateNames = null)
    {
        var diagnosis = new ModeDiagnosis(stateNames ?? []);
        var units = BalancedUnits.Of(plant, weights);
        var a = units.A;
        var b = units.B;
        var balanced = units.Weights;
        if (AnyStabilisingGain(a, b) is not { } gain)
        {
            return new(null, diagnosis.Unreachable(a, b));
        }

        if (units.C is { } c && AnyStabilisingGain(a.Transpose(), c.Transpose()) is null)
        {
            return new(null, diagnosis.Unseen(a, c));
        }

        if (balanced.N is null && diagnosis.UnweightedOnUnitCircle(a, balanced.Q) is { } reason)
        {
            return new(null, reason);
        }

        var riccati = RealMatrix.Zero(a.Rows, a.Rows);
        var lastChange = double.PositiveInfinity;
        for (var step = 0; step < MaxNewtonSteps; step++)
        {
            if (LyapunovSolver.For((a - (b * gain)).Transpose()) is not { } costOfGain)
            {
                break;
            }

            var next = costOfGain.Solve(balanced.UnderGain(gain));
            var change = (next - riccati).MaxNorm();
            riccati = next;
            gain = ImproveGain(gain, a, b, balanced, riccati);
            if (change == 0 || (change >= lastChange && change < 1e-6 * riccati.MaxNorm()))
            {
                break;
            }

            lastChange = change;
        }

        if (balanced.N is not null && !IsMinimum(gain, a, b, balanced, riccati))
        {
            return new(null, "With cost.N, no stabilising gain has the lowest cost. Make cost.N smaller, so that "
                + "the matrix [Q N; N' R] is positive semidefinite.");
        }

        var regulator = Regulator.Create(plant, weights, units.RestoreRiccati(riccati), units.RestoreGain(gain));
        return new(regulator, regulator is null ? diagnosis.LeftOnUnitCircle(a - (b * gain)) : null);
    }

    /// <summary>For a finite horizon: damps a plant that has no stabilising gain until it has one.</summary>
    /// <returns>The same result if there is a regulator already, or if damping does not help.</returns>
    public static RiccatiResult OrDamped(this RiccatiResult result, LinearPlant plant, CostWeights weights, long slots)
    {
        if (result.Regulator is not null)
        {
            return result;
        }

        // The copy forgets within the horizon what the plant keeps for ever.
        var gentle = slots / (slots + 1.0);
        var radius = double.Max(1, Factorisations.SpectralRadius(plant.A));
        var damped = new[] { gentle, gentle / radius }
            .Select(damping => Solve(plant with { A = damping * plant.A }, weights).Regulator)
            .FirstOrDefault(regulator => regulator is not null);
        return result with { Regulator = damped?.StandingFor(plant) };
    }

    /// <summary>
    /// (D + BᵀΘB)⁻¹ (BᵀΘA + Nᵀ). Where that matrix is singular every gain costs the same, and the old one is kept.
    /// </summary>
    public static RealMatrix ImproveGain(
        RealMatrix gain, RealMatrix a, RealMatrix b, CostWeights weights, RealMatrix riccati)
    {
        var (inputWeight, residual) = GainResidual(gain, a, b, weights, riccati);
        return gain + (new SymmetricEigen(inputWeight).PseudoInverse() * residual);
    }

    /// <summary>
    /// Solves X = S + Aᵀ X (I + R X)⁻¹ A by structure-preserving doubling, so that slow modes do not slow it.
    /// </summary>
    /// <param name="transition">A, n × n.</param>
    /// <param name="coupling">R, n × n. For a regulator it is B D⁻¹ Bᵀ.</param>
    /// <param name="source">S, n × n.</param>
    /// <returns>The limit of that recursion from S; entries that are not finite if it has none.</returns>
    public static RealMatrix ByDoubling(RealMatrix transition, RealMatrix coupling, RealMatrix source)
    {
        var sum = source;
        for (var i = 0; i < MaxDoublings && transition.MaxNorm() > 1e-12; i++)
        {
            var solve = Factorisations.Solver((coupling * sum).PlusIdentity());
            var damped = solve(transition);
            coupling += transition.Sandwich(solve(coupling).Symmetrised());
            sum += (transition.Transpose() * sum * damped).Symmetrised();
            transition *= damped;
        }

        return sum;
    }

    private static (RealMatrix InputWeight, RealMatrix Residual) GainResidual(
        RealMatrix gain, RealMatrix a, RealMatrix b, CostWeights weights, RealMatrix riccati)
    {
        var inputWeight = weights.D + b.Transpose().Sandwich(riccati);
        var residual = (b.Transpose() * riccati * a) - (inputWeight * gain);
        return (inputWeight, weights.N is null ? residual : residual + weights.N.Transpose());
    }

    /// <summary>A cross weight can reward an input without bound. Newton's method then ends anywhere.</summary>
    private static bool IsMinimum(RealMatrix gain, RealMatrix a, RealMatrix b, CostWeights weights, RealMatrix riccati)
    {
        var (inputWeight, residual) = GainResidual(gain, a, b, weights, riccati);
        var mismatch = weights.UnderGain(gain) + (a - (b * gain)).Transpose().Sandwich(riccati) - riccati;
        var tolerance = 1e-6 * (riccati.MaxNorm() + weights.Q.MaxNorm() + weights.N!.MaxNorm());
        return SymmetricEigen.IsPositiveSemidefinite(inputWeight)
            && double.Max(residual.MaxNorm(), mismatch.MaxNorm()) <= tolerance;
    }

    /// <summary>The optimal gain for unit weights.</summary>
    private static RealMatrix? AnyStabilisingGain(RealMatrix a, RealMatrix b)
    {
        var cost = ByDoubling(a, b.Gram(), RealMatrix.Identity(a.Rows));
        var weights = new CostWeights(RealMatrix.Identity(a.Rows), RealMatrix.Identity(b.Columns));
        var gain = ImproveGain(RealMatrix.Zero(b.Columns, a.Rows), a, b, weights, cost);
        return cost.IsFinite && LyapunovSolver.For(a - (b * gain)) is not null ? gain : null;
    }
}

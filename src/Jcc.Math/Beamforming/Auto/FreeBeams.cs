using Jcc.Math.Beamforming.Duality;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Optimisation;
using Jcc.Math.Radio;

namespace Jcc.Math.Beamforming.Auto;

/// <summary>Any directions for all beams, with the powers that meet every target and the budget exactly.</summary>
/// <remarks>
/// A user above its target only harms the others, so nothing is lost, and no constraint is left to handle.
/// A point holds the real and imaginary parts of [Wc Wp], which is r × (K + m). The length of a user's column does not
/// matter, and neither does that of Wp as a whole.
/// </remarks>
internal sealed class FreeBeams(ReducedProblem problem, int inputs) : IBeamFamily
{
    private const double Tolerance = 1e-10;

    private readonly int users = problem.Targets.Length;

    public bool IsLarge => problem.HasManyUsers;

    private int MaxIterations => IsLarge ? 8 : 1500;

    public static double[] PointOf(Beams beams) =>
        beams.Users.UnitColumns().Beside(1 / double.Sqrt(beams.Plant.SquaredNorm) * beams.Plant).Parts.ToArray();

    public RealMatrix? ControlSnr(double[] point) =>
        Amplitudes(point) is null ? null : new LmmseReceiver(problem.Plant, BeamsAt(point)).ControlSnr;

    public Beams BeamsAt(double[] point) => Split(Directions(point).ScaleColumns(Amplitudes(point)!));

    public double[] Minimise(RealMatrix weight, double[] start)
    {
        if (Logarithm(start) is not { } first)
        {
            return start;
        }

        return Lbfgs.Minimise(Logarithm, first, Tolerance, MaxIterations).Best.Point;

        Evaluation? Logarithm(double[] point)
        {
            if (Evaluate(weight, point) is not { Value: > 0 } found)
            {
                return null;
            }

            return new(point, double.Log(found.Value), Array.ConvertAll(found.Gradient, slope => slope / found.Value));
        }
    }

    public Evaluation? Evaluate(RealMatrix weight, double[] point)
    {
        if (Amplitudes(point) is not { } amplitudes)
        {
            return null;
        }

        var all = Directions(point).ScaleColumns(amplitudes);
        var receiver = new LmmseReceiver(problem.Plant, Split(all));

        // The floor keeps a stream with no signal finite, so that the others are still optimised.
        var floored = receiver.ControlSnr.PlusIdentity(1e-12 * receiver.ControlSnr.Trace());
        if (Elimination.Solve(floored, RealMatrix.Identity(inputs)) is not { } inverse)
        {
            return null;
        }

        // With X = Rd⁻¹ F Wp, the gradient by F Wp is G = −4 X T⁻¹ W T⁻¹, and that by F Wc is −G Xᴴ F Wc.
        var bySignal = receiver.MatchedFilter * (-4 * inverse.Sandwich(weight)).ToComplex();
        var byInterference = -1 * (bySignal * (receiver.MatchedFilter.Adjoint() * receiver.Interferers));
        if (LagrangianGradient(all, problem.Plant.Adjoint() * byInterference.Beside(bySignal)) is not { } gradient)
        {
            return null;
        }

        return new(point, weight.Dot(inverse), gradient.ScaleColumns(amplitudes).Parts.ToArray());
    }

    /// <summary>
    /// The Lagrangian's gradient, with the multipliers for which no change of a beam's power gains anything.
    /// </summary>
    private ComplexMatrix? LagrangianGradient(ComplexMatrix all, ComplexMatrix gradient)
    {
        var received = problem.Users * all;
        var coupling = new PowerCoupling(received, problem.Targets);
        var powers = all.ColumnPowers();
        var slopes = new double[all.Columns];
        for (var i = 0; i < all.Parts.Length; i++)
        {
            slopes[i / 2 % all.Columns] += all.Parts[i] * gradient.Parts[i] / 2;
        }

        var rightSides = RealMatrix.Create(users, 2, (user, column) => column == 0 ? slopes[user] : powers[user]);
        if (Elimination.Solve(coupling.Matrix.Transpose(), rightSides) is not { } solutions)
        {
            return null;
        }

        var interference = solutions.Transpose().Times(coupling.PlantInterference);
        var powerMultiplier = -(slopes[users..].Sum() + interference[0]) / (powers[users..].Sum() + interference[1]);
        var sinrMultipliers = solutions.Times([1, powerMultiplier]);
        var weighted = ComplexMatrix.Create(users, all.Columns, (user, beam) =>
        {
            var multiplier = sinrMultipliers[user];
            return received[user, beam] * (user == beam ? -multiplier / problem.Targets[user] : multiplier);
        });
        return gradient.PlusScaled(2 * powerMultiplier, all).PlusScaled(2, problem.Users.Adjoint() * weighted);
    }

    /// <summary>The factor on each column that meets the constraints, or null if none does.</summary>
    private double[]? Amplitudes(double[] point)
    {
        var directions = Directions(point);
        var powers = directions.ColumnPowers();
        Array.Fill(powers, powers[users..].Sum(), users, inputs);
        var toUnit = Array.ConvertAll(powers, power => 1 / double.Sqrt(power));
        var coupling = new PowerCoupling(problem.Users * directions.ScaleColumns(toUnit), problem.Targets);
        if (coupling.DownlinkPowers() is not { } shares)
        {
            return null;
        }

        return [.. toUnit.Select((factor, beam) => factor * double.Sqrt(shares[int.Min(beam, users)]))];
    }

    private ComplexMatrix Directions(double[] point) =>
        ComplexMatrix.FromParts(problem.Plant.Columns, users + inputs, point);

    private Beams Split(ComplexMatrix all) => new(all.TakeColumns(0, users), all.TakeColumns(users, inputs));
}

using System.Numerics;
using Jcc.Math.Beamforming.Duality;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Optimisation;
using Jcc.Math.Radio;

namespace Jcc.Math.Beamforming.Auto;

/// <summary>
/// Maximises ρ = wᴴ Fᴴ Rd⁻¹ F w over one control beam w and the users' beams, within the constraints.
/// </summary>
/// <remarks>
/// F is Mp × r, w has r entries, and Rd = I + F Wc Wcᴴ Fᴴ. Behind a fixed combiner g the plant is one more
/// single-antenna user, and uplink–downlink duality gives the best beams exactly. That leaves a smooth function of g,
/// whose gradient is that of the plant's SINR with the beams held fixed.
/// </remarks>
internal sealed class MaxSnrBeam
{
    private const int MaxDualitySteps = 60;
    private const int MaxCombinerSteps = 100;

    // The users' beams adapt to the combiner, so a mode that starts a little weaker may end as the strongest.
    private const double MinRelativeGain = 0.5;
    private const int MaxStarts = 3;

    private readonly ReducedProblem problem;
    private readonly int users;
    private ComplexMatrix userDirections;
    private double[]? lastDualPowers;
    private (double Snr, Beams Beams)? best;

    private MaxSnrBeam(ReducedProblem problem, ComplexMatrix feasibleDirections)
    {
        this.problem = problem;
        users = problem.Targets.Length;
        userDirections = feasibleDirections;
    }

    private double Tolerance => problem.HasManyUsers ? 1e-6 : 1e-10;

    /// <returns>The beams, with a single column for the plant, or null if rounding left no power for it.</returns>
    public static (Beams? Beams, int Iterations) Find(ReducedProblem problem, ComplexMatrix feasibleDirections)
    {
        var search = new MaxSnrBeam(problem, feasibleDirections);
        var (gains, combiners) = ReceiveModes(problem, feasibleDirections);
        var iterations = 0;
        var starts = Enumerable.Range(0, int.Min(search.users == 0 ? 1 : MaxStarts, gains.Length))
            .TakeWhile(mode => gains[mode] >= MinRelativeGain * gains[0])
            .Select(mode => search.Evaluate(combiners.TakeColumns(mode, 1).Parts.ToArray()))
            .OfType<Evaluation>();
        foreach (var start in problem.HasManyUsers ? starts.OrderBy(start => start.Value).Take(1) : starts)
        {
            iterations += 1 + Lbfgs.Minimise(search.Evaluate, start, search.Tolerance, MaxCombinerSteps).Iterations;
        }

        return (search.best?.Beams, iterations);
    }

    /// <summary>The plant's receive directions, by their gain once a beam to them must spare the users.</summary>
    /// <remarks>They are the eigenvectors of F (I + Σₖ qₖ hₖhₖᴴ)⁻¹ Fᴴ, with q the dual uplink's powers.</remarks>
    public static (double[] Gains, ComplexMatrix Combiners) ReceiveModes(
        ReducedProblem problem, ComplexMatrix feasibleDirections)
    {
        var coupling = new PowerCoupling(problem.Users * feasibleDirections, problem.Targets);
        var dualPowers = coupling.DualPowers(coupling.PlantInterference) ?? coupling.PlantInterference;
        var dualCovariance = problem.Users.Adjoint() * problem.Users.ScaleRows(dualPowers);
        var beams = Elimination.SolveIdentityPlus(dualCovariance, problem.Plant.Adjoint());
        return Factorisations.HermitianEigen(problem.Plant * beams);
    }

    /// <summary>−log ρ for the combiner with these real and imaginary parts.</summary>
    private Evaluation? Evaluate(double[] parts)
    {
        var combiner = ComplexMatrix.FromParts(problem.Plant.Rows, 1, parts);
        if (BestBeams(problem.Users.Above(combiner.UnitColumns().Adjoint() * problem.Plant)) is not { } beams)
        {
            return null;
        }

        var signal = problem.Plant * beams.Plant;
        var interferers = problem.Plant * beams.Users;
        var covarianceTimesCombiner = combiner + (interferers * (interferers.Adjoint() * combiner));
        var output = signal.Adjoint() * combiner;
        var noisePower = Kernels.Dot(combiner.Parts, covarianceTimesCombiner.Parts);
        var snr = output.SquaredNorm / noisePower;
        if (best is null || snr > best.Value.Snr)
        {
            best = (snr, beams);
        }

        var gradient = (2 / noisePower * covarianceTimesCombiner).PlusScaled(-2 / output.SquaredNorm, signal * output);
        return snr > 0 ? new(parts, -double.Log(snr), gradient.Parts.ToArray()) : null;
    }

    /// <summary>
    /// Alternates exact dual powers and MMSE directions; each round keeps the targets and helps the last receiver.
    /// </summary>
    private Beams? BestBeams(ComplexMatrix receivers)
    {
        var plant = receivers.TakeRows(users, 1);
        var used = problem.HasManyUsers ? lastDualPowers : null;
        var directions = used is null ? userDirections : ReducedProblem.MmseBeams(receivers, used);
        var coupling = new PowerCoupling(problem.Users * directions, problem.Targets);
        var plantPower = 0.0;
        for (var step = 0; step < MaxDualitySteps; step++)
        {
            if (coupling.DualPowers((plant * directions).ColumnPowers()[..users]) is not { } dualPowers)
            {
                return null;
            }

            lastDualPowers = dualPowers;
            if (problem.HasManyUsers && used?.Zip(dualPowers).All(IsSettled) == true)
            {
                break;
            }

            used = dualPowers;
            directions = ReducedProblem.MmseBeams(receivers, dualPowers);
            coupling = new(problem.Users * directions, problem.Targets);
            if (dualPowers[users] - plantPower <= 1e-7 * plantPower)
            {
                break;
            }

            plantPower = dualPowers[users];
        }

        if (coupling.DownlinkPowers() is not { } powers)
        {
            return null;
        }

        userDirections = directions.TakeColumns(0, users);
        var all = directions.ScaleColumns(Array.ConvertAll(powers, double.Sqrt));
        return new(all.TakeColumns(0, users), all.TakeColumns(users, 1));

        // What the directions lose is the square of this.
        static bool IsSettled((double Used, double Found) power) =>
            double.Abs(power.Found - power.Used) <= 1e-3 * power.Found;
    }

    /// <summary>Puts real streams in phase and in quadrature: rows 2b and 2b + 1 of the mix ride on beam b.</summary>
    public static ComplexMatrix Quadrature(RealMatrix mix) =>
        ComplexMatrix.Create((mix.Rows + 1) / 2, mix.Columns, (beam, input) =>
            new Complex(mix[2 * beam, input], (2 * beam) + 1 < mix.Rows ? mix[(2 * beam) + 1, input] : 0));
}

using Jcc.Math.Beamforming.Auto;
using Jcc.Math.Beamforming.Duality;
using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Math.Beamforming;

/// <summary>
/// The structured optimiser. One or two inputs share the strongest beam; more descend on all beams together.
/// </summary>
/// <remarks>
/// The problem is not convex, so the result is a local optimum. It is never worse than Joint-ZF, which it tries too.
/// </remarks>
internal sealed class AutoMethod : IBeamformingMethod
{
    public string Name => "auto";

    public MethodResult Solve(BeamformingProblem problem, Design? previous)
    {
        var reduced = problem.Reduce();
        var inputs = problem.Shape.PlantBeams;
        if (SinrBalancing.FeasibleDirections(reduced) is not { } directions)
        {
            return MethodResult.Infeasible(InfeasibilityReason.TargetsOutOfReach);
        }

        var found = inputs switch
        {
            _ when reduced.Plant.SquaredNorm == 0 => UsersAlone(reduced, directions, inputs),
            <= 2 => OnOneBeam(problem, reduced, directions, previous),
            _ => OnSeveralBeams(problem, reduced, directions, previous),
        };
        if (found is null)
        {
            return MethodResult.Failed(
                "The users' targets need the whole power budget, to within rounding, so none is left for the plant. "
                + "Lower users.sinrDb, or raise baseStation.power.");
        }

        if (problem.Packets is not null)
        {
            var stronger = Stronger(problem.Restated(reduced), found.Beams);
            return MethodResult.Found(reduced.Expand(stronger), found.Iterations);
        }

        if (ZeroForcingIfBetter(problem.Restated(reduced), found) is { } zeroForcing)
        {
            var refined = Descend(problem, new FreeBeams(reduced, inputs), FreeBeams.PointOf(zeroForcing));
            var best = refined.Cost < found.Cost ? refined.Beams : zeroForcing;
            return MethodResult.Found(reduced.Expand(best), found.Iterations);
        }

        return MethodResult.Found(reduced.Expand(found.Beams), found.Iterations, found.Steady);
    }

    /// <summary>The cost of the local optimum that these beams lead to; null if it is unstable.</summary>
    public static double? CostFrom(BeamformingProblem problem, Beams start)
    {
        var reduced = problem.Reduce();
        var point = FreeBeams.PointOf(reduced.Reduce(start));
        var family = new FreeBeams(reduced, problem.Shape.Inputs);
        return new CostDescent(problem.CostModel, family, point).Run().Steady?.Cost.Total;
    }

    /// <summary>A quick proof that a design would be stable, for a caller that does not need the design.</summary>
    /// <remarks>The descent on several beams never leaves the stable ones, so a stable start is enough.</remarks>
    /// <returns>False proves nothing: the method may still find stable beams.</returns>
    public static bool StartsStable(BeamformingProblem problem)
    {
        var reduced = problem.Reduce();
        if (problem.Shape.PlantBeams <= 2
            || reduced.Plant.SquaredNorm == 0
            || SinrBalancing.FeasibleDirections(reduced) is not { } directions)
        {
            return false;
        }

        var family = new FreeBeams(reduced, problem.Shape.Inputs);
        return StartOnSeveralBeams(problem, reduced, family, directions, last: null) is { } start
            && family.ControlSnr(start) is { } controlSnr
            && problem.Evaluate(controlSnr, null) is not null;
    }

    private static Candidate? UsersAlone(ReducedProblem reduced, ComplexMatrix directions, int inputs)
    {
        if (new PowerCoupling(reduced.Users * directions, reduced.Targets).DownlinkPowers() is not { } powers)
        {
            return null;
        }

        var userBeams = directions.ScaleColumns(Array.ConvertAll(powers, double.Sqrt));
        return new(new Beams(userBeams, ComplexMatrix.Zero(directions.Rows, inputs)), Steady: null, Iterations: 0);
    }

    private static Candidate? OnOneBeam(
        BeamformingProblem problem, ReducedProblem reduced, ComplexMatrix directions, Design? previous)
    {
        var (strongest, iterations) = MaxSnrBeam.Find(reduced, directions);
        if (strongest is null)
        {
            return null;
        }

        if (problem.Packets is not null)
        {
            return new(strongest, Steady: null, iterations);
        }

        if (problem.Shape.Inputs == 1)
        {
            var controlSnr = new LmmseReceiver(reduced.Plant, strongest).ControlSnr;
            return new(strongest, problem.Evaluate(controlSnr, previous?.SteadyState), iterations);
        }

        var split = StartingSplit(problem, previous);
        var found = Descend(problem, new QuadratureBeam(reduced, strongest), split, previous?.SteadyState);
        return found with { Iterations = iterations + found.Iterations };
    }

    private static double[] StartingSplit(BeamformingProblem problem, Design? previous)
    {
        if (previous is { SteadyState: not null, ControlSnr: { } last } && last.Trace() > 0)
        {
            return QuadratureBeam.PointOf(last);
        }

        return QuadratureBeam.BestSplit(CostDescent.IdealWeight(problem.Regulator));
    }

    private static Candidate? OnSeveralBeams(
        BeamformingProblem problem, ReducedProblem reduced, ComplexMatrix directions, Design? previous)
    {
        var family = new FreeBeams(reduced, problem.Shape.Inputs);
        var start = StartOnSeveralBeams(problem, reduced, family, directions, previous);
        return start is null ? null : Descend(problem, family, start);
    }

    private static double[]? StartOnSeveralBeams(
        BeamformingProblem problem, ReducedProblem reduced, FreeBeams family, ComplexMatrix directions, Design? last)
    {
        var weight = CostDescent.IdealWeight(problem.Regulator);
        var candidates = PairedStart.Candidates(reduced, directions, weight);
        if (last?.Beams is { } beams && beams.Users.Columns == reduced.Targets.Length)
        {
            candidates = candidates.Append(FreeBeams.PointOf(reduced.Reduce(beams)));
        }

        var start = candidates
            .Select(point => family.Evaluate(weight, point))
            .MinBy(found => found?.Value ?? double.PositiveInfinity);
        return start is null ? null : family.Minimise(weight, start.Point);
    }

    private static Candidate Descend(
        BeamformingProblem problem, IBeamFamily family, double[] start, SteadyState? warmStart = null)
    {
        var descent = new CostDescent(problem.CostModel, family, start).Run(warmStart);
        return new(family.BeamsAt(descent.Point), descent.Steady, descent.Iterations);
    }

    /// <summary>A packet's error falls with its SINR, so no cost is needed to choose between beams.</summary>
    private static Beams Stronger(BeamformingProblem problem, Beams found) =>
        BeamformingMethods.ZeroForcing.Solve(problem, null).Beams is { } zeroForcing
        && problem.ControlSnr(zeroForcing)[0, 0] > problem.ControlSnr(found)[0, 0]
            ? zeroForcing
            : found;

    private static Beams? ZeroForcingIfBetter(BeamformingProblem problem, Candidate found)
    {
        if (BeamformingMethods.ZeroForcing.Solve(problem, null).Beams is not { } beams)
        {
            return null;
        }

        var cost = problem.Evaluate(problem.ControlSnr(beams), found.Steady)?.Cost.Total;
        return cost < found.Cost ? beams : null;
    }

    /// <summary>Beams in the reduced problem's coordinates.</summary>
    /// <param name="Steady">Null if they are unstable.</param>
    private sealed record Candidate(Beams Beams, SteadyState? Steady, int Iterations)
    {
        public double Cost => Steady?.Cost.Total ?? double.PositiveInfinity;
    }
}

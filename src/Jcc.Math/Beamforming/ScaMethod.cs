using Jcc.Math.Beamforming.Paper;
using Jcc.Math.Cones;

namespace Jcc.Math.Beamforming;

/// <summary>
/// Algorithm 1: successive convex approximation of the cost, with a second-order cone program for each step.
/// </summary>
/// <remarks>
/// τ never shrinks, so from a barely stable start the steps stay short and the result can be far from the optimum.
/// </remarks>
/// <param name="maxIterations">
/// After this many it returns the beams that it has, which are feasible and the best so far.
/// </param>
internal sealed class ScaMethod(int maxIterations = 300) : IBeamformingMethod
{
    // The time per step grows with the cube of this.
    private const int MaxVariables = 1024;

    public string Name => "sca";

    /// <summary>The iterations allowed for each cone program.</summary>
    public int ConeIterations { get; init; } = ConeSolver.DefaultIterations;

    public string? Refuses(SystemShape shape)
    {
        if (shape.IsDigital)
        {
            return "sca is the paper's algorithm for analogue links, and radio.coding is digital. Use auto or zf.";
        }

        var size = BeamSpace.Size(shape.TransmitAntennas, shape.Users + shape.Inputs);
        if (size <= MaxVariables)
        {
            return null;
        }

        return $"sca takes at most {MaxVariables} real unknowns, 2 × transmit antennas × (users + inputs), "
            + $"and this system has {size}. Use auto.";
    }

    public MethodResult Solve(BeamformingProblem problem, Design? previous) => Solve(problem, _ => { });

    /// <param name="onIteration">
    /// Gets J at the start and after each iteration, or null while no beams keep the loop stable.
    /// </param>
    public MethodResult Solve(BeamformingProblem problem, Action<double?> onIteration)
    {
        var space = new BeamSpace(
            problem.CostModel, problem.Channel, problem.Budget, problem.SinrTargets, ConeIterations);
        var (start, failure) = Start(problem, space);
        if (failure is not null || problem.Evaluate(space.ControlSnr(start), null) is not { } steady)
        {
            onIteration(null);
            return failure switch
            {
                null => MethodResult.Found(space.BeamsAt(start)),
                { Status: ConeStatus.Infeasible } when start.Length == 0 =>
                    MethodResult.Infeasible(InfeasibilityReason.TargetsOutOfReach),
                _ => MethodResult.NotConverged(failure),
            };
        }

        var descent = new ScaDescent(space, start, steady);
        onIteration(descent.Cost);
        var iterations = 0;
        for (var isImproving = true; isImproving && iterations < maxIterations; iterations++)
        {
            isImproving = descent.Advance();
            onIteration(descent.Cost);
        }

        if (descent.Failure is not null)
        {
            return MethodResult.NotConverged(descent.Failure);
        }

        return MethodResult.Found(space.BeamsAt(descent.Point), iterations);
    }

    /// <returns>An empty point if no feasible one was found.</returns>
    private static (double[] Point, ConeResult? Failure) Start(BeamformingProblem problem, BeamSpace space)
    {
        var beams = BeamformingMethods.ZeroForcing.Solve(problem, null).Beams;
        if (beams is not null && problem.Evaluate(beams) is not null)
        {
            return (space.PointOf(beams), null);
        }

        var feasible = StableStart.Feasible(space);
        return feasible.Status == ConeStatus.Solved ? StableStart.Stabilise(space, feasible.Point) : ([], feasible);
    }
}

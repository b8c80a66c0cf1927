using System.Collections.Immutable;
using Jcc.Math.Beamforming;
using Jcc.Math.Beamforming.Duality;
using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Math.Fleets;

/// <summary>Runs a method for several plants, and works out what its beams give each of them.</summary>
/// <remarks>Each plant hears the others' beams as noise, which is true of scrambled signals.</remarks>
internal static class FleetDesigner
{
    public static bool Takes(IBeamformingMethod method) => method is AutoMethod or ZeroForcingMethod or FixedMethod;

    public static Design Design(CellProblem problem, IBeamformingMethod method, Design? previous)
    {
        if (method is AutoMethod)
        {
            return Auto(problem, method, previous);
        }

        var result = method is FixedMethod given ? MethodResult.Found(given.Beams) : ZeroForcing(problem);
        return result.Beams is { } beams
            ? Assess(problem, method, beams, [])
            : Designer.Infeasible(problem.First, method, result.Reason);
    }

    private static MethodResult ZeroForcing(CellProblem problem) => ZeroForcingMethod.Solve(
        [.. problem.Plants.Select(plant => plant.Problem)], plant => $"'{problem.Plants[plant].Name}'");

    /// <summary>Never worse than Joint-ZF, which it tries too.</summary>
    private static Design Auto(CellProblem problem, IBeamformingMethod method, Design? previous)
    {
        var reduced = problem.First.Reduce();
        if (SinrBalancing.FeasibleDirections(reduced) is not { } directions)
        {
            return Designer.Infeasible(problem.First, method, InfeasibilityReason.TargetsOutOfReach);
        }

        var userDirections = reduced.Expand(new(directions, directions.TakeColumns(0, 0))).Users.UnitColumns();
        var descent = new FleetDescent(problem, userDirections, previous);
        var (beams, steadyStates) = descent.Run();
        var found = Assess(problem, method, beams, steadyStates) with { Iterations = descent.Iterations };
        if (ZeroForcing(problem).Beams is not { } zeroForcing)
        {
            return found;
        }

        var other = Assess(problem, method, zeroForcing, steadyStates) with { Iterations = descent.Iterations };
        var isBetter = other.HeldPlants > found.HeldPlants || problem.CostOf(other) < problem.CostOf(found);
        return isBetter ? other : found;
    }

    /// <param name="warmStarts">One for each plant, or none.</param>
    private static Design Assess(CellProblem problem, IBeamformingMethod method, Beams beams, SteadyState?[] warmStarts)
    {
        var sinr = problem.First.Sinr(beams);
        var violations = Designer.Violations(problem.First, beams, sinr, Designer.ConstraintTolerance);
        if (method.PromisesConstraints && violations.FirstOrDefault() is { } violation)
        {
            return Designer.Failed(method, violation);
        }

        ImmutableArray<Design> plants =
        [
            .. problem.Split(beams).Select((own, index) =>
                Designer.ForPlant(problem.Plants[index].Problem, method, own, warmStarts.ElementAtOrDefault(index))),
        ];
        var reason = WhyNotHeld(problem, plants);
        return new(reason is null ? DesignStatus.Solved : DesignStatus.Unstable, method.Name)
        {
            Reason = reason,
            Beams = beams,
            Sinr = sinr,
            Plants = plants,
        };
    }

    /// <returns>Null if every plant is held.</returns>
    private static string? WhyNotHeld(CellProblem problem, ImmutableArray<Design> plants)
    {
        int[] lost = [.. Enumerable.Range(0, plants.Length).Where(plant => plants[plant].SteadyState is null)];
        if (lost.Length == 0)
        {
            return null;
        }

        var first = problem.Plants[lost[0]];
        var isLeftOut = plants[lost[0]].Beams!.Plant.SquaredNorm == 0 && CostCurve.First(first, null) is not null;
        var cause = isLeftOut
            ? $"'{first.Name}' gets no beam, and a plant without one counts as not held, even if it is stable by "
                + "itself. Add transmit antennas, raise baseStation.power, or serve fewer users or plants."
            : $"For '{first.Name}': {plants[lost[0]].Reason}";
        return $"The beams hold {plants.Length - lost.Length} of the {plants.Length} plants, and cannot hold "
            + $"{NameList.OfPlants(lost.Select(plant => problem.Plants[plant].Name))}. {cause}";
    }
}

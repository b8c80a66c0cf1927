using System.Collections.Immutable;
using Jcc.Math.Beamforming;
using Jcc.Math.Radio;

namespace Jcc.Math.Fleets;

/// <summary>One plant's part of a cell's problem.</summary>
/// <param name="Problem">Its problem if it were alone with the users.</param>
internal sealed record WeightedPlant(BeamformingProblem Problem, double Weight = 1, string? Name = null);

/// <summary>Minimise Σ weightᵢ Jᵢ over all beams, for one plant or several on one downlink.</summary>
internal sealed class CellProblem(ImmutableArray<WeightedPlant> plants)
{
    public ImmutableArray<WeightedPlant> Plants => plants;

    /// <summary>The users' channels, their targets and the budget are the same in every plant's.</summary>
    public BeamformingProblem First => plants[0].Problem;

    public int Users => First.SinrTargets.Length;

    public int PlantBeams => plants.Sum(plant => plant.Problem.Shape.PlantBeams);

    public Design Design(IBeamformingMethod method, Design? previous = null) =>
        plants.Length == 1 ? Designer.Design(First, method, previous) : FleetDesigner.Design(this, method, previous);

    /// <summary>The best design that ignores the users, who get silent beams. It always has beams.</summary>
    public Design ControlOnlyDesign()
    {
        if (plants.Length == 1)
        {
            return ControlOnly.Design(First);
        }

        return ControlOnly.WithSilentUsers(WithUsers([]).Design(BeamformingMethods.Auto), First.Shape);
    }

    /// <summary>Σ weightᵢ Jᵢ; null unless every plant is held.</summary>
    public double? CostOf(Design design) => design.Status == DesignStatus.Solved
        ? plants.Select((plant, index) => plant.Weight * design.OfPlant(index).SteadyState!.Cost.Total).Sum()
        : null;

    /// <summary>The beams as each plant sees them.</summary>
    public IEnumerable<Beams> Split(Beams all)
    {
        var first = 0;
        foreach (var plant in plants)
        {
            var columns = plant.Problem.Shape.PlantBeams;
            yield return all.SeenBy(first, columns);
            first += columns;
        }
    }

    /// <param name="users">Those that stay, counted from 0.</param>
    public CellProblem WithUsers(int[] users) => With(problem => problem.WithUsers(users));

    public CellProblem WithTargetsTimes(double factor) =>
        With(problem => problem.WithTargets(problem.SinrTargets.Select(target => target * factor)));

    private CellProblem With(Func<BeamformingProblem, BeamformingProblem> change) =>
        new([.. plants.Select(plant => plant with { Problem = change(plant.Problem) })]);
}

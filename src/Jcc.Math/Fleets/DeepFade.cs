using Jcc.Math.Beamforming;
using Jcc.Math.Radio;

namespace Jcc.Math.Fleets;

/// <summary>
/// What to send when a changing channel cannot serve both the users and the plant: control comes first.
/// </summary>
internal static class DeepFade
{
    // The loop must stay stable with T cut by this much.
    private const double SnrMargin = 0.5;
    private const double MaxBackoffDb = 48;
    private const int Bisections = 7;

    /// <summary>Drops the costliest users until that leaves a margin, and serves the rest in full.</summary>
    /// <param name="tried">The design for all users, which did not hold every plant.</param>
    /// <returns>A design that always has beams. It holds as many plants as the control-only design does.</returns>
    public static Design DropUsers(CellProblem problem, IBeamformingMethod method, Design? tried) =>
        Rescue(problem, tried, accepts => UserDropping.Fewest(problem, method, accepts));

    /// <summary>The same, but lowers all targets by the least common factor.</summary>
    public static Design LowerTargets(CellProblem problem, IBeamformingMethod method, Design? tried) =>
        Rescue(problem, tried, accepts => LeastBackoff(problem, method, accepts));

    private static Design Rescue(CellProblem problem, Design? tried, Func<Func<Design, bool>, Design?> search)
    {
        var controlOnly = problem.ControlOnlyDesign();
        if (tried?.HeldPlants >= int.Max(controlOnly.HeldPlants, 1))
        {
            // The plants that it does not hold would gain nothing from the users' loss.
            return tried;
        }

        return Accepts(controlOnly) ? search(Accepts) ?? controlOnly : controlOnly;

        bool Accepts(Design trial) =>
            trial.HeldPlants >= int.Max(controlOnly.HeldPlants, 1) && HasMargin(problem, trial);
    }

    private static Design? LeastBackoff(CellProblem problem, IBeamformingMethod method, Func<Design, bool> accepts)
    {
        Design? best = null;
        var lowerDb = 0.0;
        var upperDb = MaxBackoffDb;
        for (var i = 0; i < Bisections; i++)
        {
            var backoffDb = (lowerDb + upperDb) / 2;
            var trial = problem.WithTargetsTimes(Decibels.ToRatio(-backoffDb)).Design(method, best);
            if (accepts(trial))
            {
                upperDb = backoffDb;
                best = trial;
            }
            else
            {
                lowerDb = backoffDb;
            }
        }

        return best;
    }

    private static bool HasMargin(CellProblem problem, Design design) => problem.Plants.Index().All(plant =>
        design.OfPlant(plant.Index) is not { SteadyState: { } steady, ControlSnr: { } controlSnr }
        || plant.Item.Problem.Evaluate(SnrMargin * controlSnr, steady) is not null);
}

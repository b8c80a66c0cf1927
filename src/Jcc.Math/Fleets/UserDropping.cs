using System.Collections.Immutable;
using Jcc.Math.Beamforming;
using Jcc.Math.Beamforming.Duality;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Math.Fleets;

/// <summary>Finds the users to leave out, where not all can be served.</summary>
/// <remarks>
/// A user costs the power that it takes in the dual uplink, when all users and the first plant are balanced. It counts
/// its own weak channel, and also its likeness to the others'. The choice is greedy: the costliest goes first.
/// </remarks>
internal static class UserDropping
{
    // Among many users, one ranking serves for this share of them.
    private const int StepsForAll = 16;

    /// <summary>Adds to an infeasible design which users are in the way. That takes several designs.</summary>
    public static Design WithUsersNamed(CellProblem problem, IBeamformingMethod method, Design infeasible)
    {
        if (Fewest(problem, method, _ => true) is { DroppedUsers: var users })
        {
            return Naming(users, ", but it can serve the others");
        }

        var failsWithoutUsers = problem.Users == 0
            || (method is ZeroForcingMethod && problem.WithUsers([]).Design(method).Status == DesignStatus.Infeasible);
        return failsWithoutUsers ? infeasible : Naming([.. Enumerable.Range(1, problem.Users)], "");

        Design Naming(ImmutableArray<int> unserved, string rest) => infeasible with
        {
            Reason = $"{infeasible.Reason} The base station cannot serve {NameList.OfUsers(unserved)}{rest}.",
            DroppedUsers = unserved,
        };
    }

    /// <summary>The design that drops the fewest users, at least one, and is accepted.</summary>
    /// <returns>Null if it takes all of them.</returns>
    public static Design? Fewest(CellProblem problem, IBeamformingMethod method, Func<Design, bool> accepts)
    {
        var users = problem.Users;
        var ranking = new Ranking(problem.First);
        Design? best = null;
        var tooFew = 0;
        var enough = users;

        // One or two users are the usual cause, so the count doubles until it works, and is then bisected.
        while (enough - tooFew > 1)
        {
            var middle = (tooFew + enough) / 2;
            var count = best is null ? int.Clamp(2 * tooFew, 1, middle) : middle;
            if (Without(problem, method, ranking.Costliest(count)) is { } trial && accepts(trial))
            {
                best = trial;
                enough = count;
            }
            else
            {
                tooFew = count;
            }
        }

        return best;
    }

    private static Design? Without(CellProblem problem, IBeamformingMethod method, int[] dropped)
    {
        var users = problem.Users;
        int[] kept = [.. Enumerable.Range(0, users).Except(dropped)];
        var smaller = problem.WithUsers(kept);

        // A design that is infeasible would go on to find out why, which takes far longer than this test.
        if (method.Refuses(smaller.First.Shape) is not null
            || (method.PromisesConstraints && SinrBalancing.FeasibleDirections(smaller.First.Reduce()) is null)
            || smaller.Design(method) is not { Beams: { } beams } design)
        {
            return null;
        }

        int[] columns = [.. Enumerable.Range(0, users).Select(user => Array.BinarySearch(kept, user))];
        var userBeams = ComplexMatrix.Create(beams.Users.Rows, users, (antenna, user) =>
            columns[user] < 0 ? 0 : beams.Users[antenna, columns[user]]);
        return design with
        {
            Beams = beams with { Users = userBeams },
            Sinr = [.. columns.Select(column => column < 0 ? 0 : design.Sinr[column])],
            DroppedUsers = [.. dropped.Order().Select(user => user + 1)],
        };
    }

    /// <summary>The users from the costliest down. Those that are left are ranked again after each step.</summary>
    private sealed class Ranking(BeamformingProblem problem)
    {
        private readonly ReducedProblem reduced = problem.Reduce();
        private readonly List<int> order = [];

        public int[] Costliest(int count)
        {
            while (order.Count < count)
            {
                int[] left = [.. Enumerable.Range(0, reduced.Targets.Length).Except(order)];
                var costs = Costs(left);
                var ranked = left.Index().OrderByDescending(user => costs[user.Index]).Select(user => user.Item);
                order.AddRange(ranked.Take(int.Max(1, left.Length / StepsForAll)));
            }

            return [.. order.Take(count)];
        }

        private double[] Costs(int[] users)
        {
            // A user with next to no signal would leave the balancing nothing to work on.
            var alone = Array.ConvertAll(
                users, user => reduced.Targets[user] / Kernels.SquaredNorm(reduced.Users.Row(user)));
            if (alone.Max() >= 1)
            {
                return alone;
            }

            var receivers = reduced.Users.PickRows(users);
            double[] targets = [.. users.Select(user => reduced.Targets[user])];
            var plant = Downlink.StrongestDirections(reduced.Plant, 1);
            return plant.SquaredNorm > 1
                ? SinrBalancing.DualPowers(receivers.Above(plant), [.. targets, 1])
                : SinrBalancing.DualPowers(receivers, targets);
        }
    }
}

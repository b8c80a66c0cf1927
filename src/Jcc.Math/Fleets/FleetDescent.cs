using Jcc.Math.Beamforming;
using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Math.Fleets;

/// <summary>Minimises Σ weightᵢ Jᵢ over several plants' beams, within the users' targets and the budget.</summary>
/// <remarks>
/// Each round optimises the beams on the plants' cost curves, and then fits the curves again to the true costs. While
/// a plant is past its limit, the beams first even out the loads. If that cannot hold all, the costliest plants go.
/// </remarks>
internal sealed class FleetDescent
{
    private const int MostRounds = 25;
    private const int MostSteps = 300;
    private const int MostBalancingSteps = 60;

    // Near their limits the curves may be wrong, so they are fitted again this often before a plant is given up.
    private const int RefitsBeforeDropping = 2;
    private const double DoubtfulLoad = 1.5;

    // Among many plants, this share of them is given up at a time.
    private const int DropSteps = 16;

    private readonly CellProblem problem;
    private readonly FleetStreams streams;
    private readonly CostCurve?[] curves;
    private readonly ModelledCost model;
    private readonly Design? previous;

    /// <param name="userDirections">Unit beams with which the users alone meet their targets.</param>
    public FleetDescent(CellProblem problem, ComplexMatrix userDirections, Design? previous)
    {
        this.problem = problem;
        this.previous = previous;
        curves = [.. problem.Plants.Select((plant, index) =>
            CostCurve.First(plant, previous?.OfPlant(index).SteadyState))];
        model = new(curves);
        streams = new(problem, curves, userDirections);
    }

    public int Iterations { get; private set; }

    /// <returns>The beams that hold the most plants at the lowest cost, and a steady state near each plant's.</returns>
    public (Beams Beams, SteadyState?[] WarmStarts) Run()
    {
        var best = new Round(streams.ForUsersAlone(), Held: 0, double.PositiveInfinity);
        var current = streams.Start(previous);
        var step = 1.0;
        var refits = 0;
        for (var rounds = 0; current is not null && rounds < MostRounds;)
        {
            current = Balance(current, withinPlants: false);
            var load = model.Load(current);
            if (load >= 1 && (load > DoubtfulLoad || ++refits > RefitsBeforeDropping))
            {
                refits = 0;
                if (WithoutStarvedStreams(current) is not { } rescued)
                {
                    current = streams.Without(current, Costliest(current));
                    continue;
                }

                current = rescued;
                load = model.Load(current);
            }

            (current, var promised) = Descend(current);
            if (best.Held == current.Groups.Length && promised < Tolerance(current) / 10 && step == 1 && rounds > 1)
            {
                break;
            }

            var round = Refit(current, step);
            var gain = round.Held == best.Held ? best.Cost - round.Cost : double.NaN;
            best = round.Held > best.Held || gain > 0 ? round : best;
            step = gain < 0 ? step / 2 : step;
            rounds += load < 1 ? 1 : 0;
            if (round.Held == current.Groups.Length && double.Abs(gain) < Tolerance(current))
            {
                break;
            }
        }

        return (best.Beams, Array.ConvertAll(curves, curve => curve?.Steady));
    }

    /// <summary>A gain below this is not worth a step. On strong links it follows what the links add.</summary>
    private double Tolerance(StreamBeams beams)
    {
        var added = model.Of(beams);
        var floor = beams.Groups.Sum(group => curves[group.Plant]!.Floor);
        return double.IsFinite(added) ? double.Clamp(1e-6 * floor, 1e-6 * added, 1e-3 * added) : 0;
    }

    /// <summary>The last try before a plant is given up.</summary>
    /// <returns>Null unless moving power between each plant's own streams holds all plants.</returns>
    private StreamBeams? WithoutStarvedStreams(StreamBeams beams)
    {
        if (Array.TrueForAll(beams.Groups, group => group.Count == 1))
        {
            return null;
        }

        var balanced = Balance(beams, withinPlants: true);
        if (!(model.Load(balanced) < 1))
        {
            return null;
        }

        Array.ForEach(balanced.Groups, group => curves[group.Plant]!.IsDamped = true);
        return balanced;
    }

    /// <summary>Evens out the loads until all are below 1, or that no longer helps.</summary>
    private StreamBeams Balance(StreamBeams beams, bool withinPlants)
    {
        var load = model.Load(beams);
        for (var step = 0; step < MostBalancingSteps && load >= 1; step++, Iterations++)
        {
            beams = model.Balanced(beams.Improved() ?? beams, withinPlants);
            var before = load;
            load = model.Load(beams);

            // At this pace, the steps that are left would not be enough.
            if (step > 1 && double.Log(before / load) * (MostBalancingSteps - step) < double.Log(load))
            {
                break;
            }
        }

        return beams;
    }

    /// <remarks>
    /// Beams and combiners follow each other in small steps, so each step starts a little ahead, as in Nesterov's
    /// method. One that gains too little begins the momentum again.
    /// </remarks>
    /// <returns>The beams at the curves' optimum, and how much the curves say that this has gained.</returns>
    private (StreamBeams Beams, double Gain) Descend(StreamBeams beams)
    {
        var atStart = model.Of(beams);
        (beams, var cost) = model.WithBetterShares(beams);
        var before = beams;
        var goodSteps = 0;
        for (var step = 0; step < MostSteps && double.IsFinite(cost); step++, Iterations++)
        {
            var improved = beams.Ahead(before, goodSteps / (goodSteps + 3.0)).Improved();
            var (next, nextCost) = improved is null ? (beams, cost) : model.WithBetterShares(improved);
            var gain = cost - nextCost;
            before = beams;
            if (gain > 0)
            {
                beams = next;
                cost = nextCost;
            }

            var isGood = gain > Tolerance(beams) / 10;
            if (!isGood && goodSteps == 0)
            {
                break;
            }

            goodSteps = isGood ? goodSteps + 1 : 0;
        }

        return (beams, atStart - cost);
    }

    private Round Refit(StreamBeams current, double step)
    {
        var beams = streams.ToBeams(current);
        Beams[] seen = [.. problem.Split(beams)];
        var ratios = current.Ratios;
        var costs = Array.ConvertAll(current.Groups, group =>
        {
            var controlSnr = problem.Plants[group.Plant].Problem.ControlSnr(seen[group.Plant]);
            return curves[group.Plant]!.Refit(controlSnr, ratios.AsSpan(group.First, group.Count), step);
        });
        return new(beams, costs.Count(cost => cost is not null), costs.Sum() ?? 0);
    }

    private static HashSet<int> Costliest(StreamBeams beams)
    {
        var prices = beams.DualPowers ?? beams.Shares;
        var ranked = beams.Groups.OrderByDescending(group => prices.Skip(group.First).Take(group.Count).Sum());
        return [.. ranked.Take(int.Max(1, beams.Groups.Length / DropSteps)).Select(group => group.Plant)];
    }

    /// <param name="Cost">That of the plants which are held.</param>
    private sealed record Round(Beams Beams, int Held, double Cost);
}

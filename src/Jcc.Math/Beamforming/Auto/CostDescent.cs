using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Optimisation;

namespace Jcc.Math.Beamforming.Auto;

/// <summary>Minimises J over a family of beams.</summary>
/// <remarks>
/// J depends on the beams only through T, and on a strong link it is nearly linear in T⁻¹. So each round computes the
/// m × m gradient W = ∂J/∂(T⁻¹) and minimises the surrogate tr(W T⁻¹), which needs no fixed point.
/// On a weak link the surrogate is poor, and L-BFGS on J itself takes over.
/// An unstable start is handled by continuation: T is scaled up until the loop is stable, and the scale is lowered to 1
/// as the beams improve.
/// </remarks>
internal sealed class CostDescent(CostModel model, IBeamFamily family, double[] start)
{
    private const int MaxContinuations = 8;
    private const int StepsPerContinuation = 20;
    private const double MaxSnrScale = 1e5;

    // A trial point that settles more slowly than this is at the edge of stability, and no improvement.
    private const int TrialCycles = 40;

    // With a large plant or many users, each further digit of the optimum takes seconds.
    private double Tolerance => (family.IsLarge, model.Regulator.Plant.IsLarge) switch
    {
        (true, _) => 1e-5,
        (_, true) => 1e-7,
        _ => 1e-10,
    };

    private int MaxRounds => family.IsLarge ? 2 : 12;

    private int MaxSteps => family.IsLarge ? 4 : 300;

    public double[] Point { get; private set; } = start;

    /// <summary>The loop at <see cref="Point"/>; null if no stable point was found.</summary>
    public SteadyState? Steady { get; private set; }

    public int Iterations { get; private set; }

    /// <summary>W over perfect links, Y^½ (D + BᵀΘB) Y^½: a good guess before any T is known.</summary>
    /// <remarks>Y = K0 Ω K0ᵀ is the m × m covariance of the commanded input.</remarks>
    public static RealMatrix IdealWeight(Regulator regulator)
    {
        var commandCovariance = regulator.Gain.Sandwich(regulator.IdealStateCovariance);
        return MakeDefinite(new SymmetricEigen(commandCovariance).Root().Sandwich(regulator.Law.InputWeight));
    }

    /// <param name="warmStart">A steady state of the same plant to start from.</param>
    public CostDescent Run(SteadyState? warmStart = null)
    {
        if (family.ControlSnr(Point) is { } controlSnr)
        {
            var steady = model.Evaluate(controlSnr, warmStart) ?? Stabilise();
            Steady = steady is null ? null : MinimiseSurrogates(steady);
        }

        return this;
    }

    /// <summary>Lifts W's eigenvalues just above zero, so that no stream is left wholly without signal.</summary>
    public static RealMatrix MakeDefinite(RealMatrix weight)
    {
        var floor = weight.Trace() > 0 ? 1e-13 * weight.Trace() : 1;
        return new SymmetricEigen(weight).Map(value => double.Max(value, floor));
    }

    private SteadyState MinimiseSurrogates(SteadyState steady)
    {
        for (var round = 0; round < MaxRounds; round++, Iterations++)
        {
            var weight = MakeDefinite(CostGradient.InverseSnrGradient(model.Regulator, steady));
            var candidate = family.Minimise(weight, Point);
            var predictedDecrease = family.Evaluate(weight, Point)?.Value - family.Evaluate(weight, candidate)?.Value;
            if (!(predictedDecrease > Tolerance * steady.Cost.Objective))
            {
                return steady;
            }

            var trial = Trial(candidate, 1, steady);
            var actualDecrease = steady.Cost.Objective - trial?.Cost.Objective;
            if (actualDecrease > 0)
            {
                Point = candidate;
                steady = trial!;
            }

            if (!(actualDecrease > 0.5 * predictedDecrease))
            {
                break;
            }
        }

        return MinimiseCost(steady, 1, MaxSteps);
    }

    /// <summary>Minimises −1/J, which stays smooth where J has its pole at the edge of stability.</summary>
    private SteadyState MinimiseCost(SteadyState steady, double snrScale, int steps)
    {
        // Only the part above the process cost can be changed, and so sets the scale.
        var floor = double.Abs(steady.Cost.Process);
        var atStart = steady.Cost.Objective;
        var unit = atStart * atStart / double.Max(atStart - floor, 1e-12 * floor);
        if (Score(Point, steady) is { } first)
        {
            var tolerance = Tolerance * unit / steady.Cost.Objective;
            Iterations += Lbfgs.Minimise(Objective, first, tolerance, steps).Iterations;
        }

        return steady;

        Evaluation? Objective(double[] point) => Score(point, Trial(point, snrScale, steady));

        // A trial that is no worse becomes the current point.
        Evaluation? Score(double[] point, SteadyState? trial)
        {
            if (trial is null || trial.Cost.Objective > steady.Cost.Objective)
            {
                return null;
            }

            var weight = CostGradient.InverseSnrGradient(model.Regulator, trial);
            if (family.Evaluate(weight, point) is not { } surrogate)
            {
                return null;
            }

            Point = point;
            steady = trial;
            var cost = trial.Cost.Objective;
            var gradient = Array.ConvertAll(surrogate.Gradient, slope => slope * unit / (cost * cost * snrScale));
            return new(point, -unit / cost, gradient);
        }
    }

    private SteadyState? Stabilise()
    {
        var snrScale = MaxSnrScale;
        for (var round = 0; round < MaxContinuations; round++)
        {
            var (scaled, needed) = LeastStableScale(snrScale);
            if (scaled is null)
            {
                return null;
            }

            // Gives up once the scale that is still needed is far more than the last round saved.
            if (round > 0 && double.Log(needed) > 3 * double.Log(snrScale / needed))
            {
                return null;
            }

            snrScale = needed;
            var improved = MinimiseCost(scaled, snrScale, StepsPerContinuation);
            if (Trial(Point, 1, improved) is { } steady)
            {
                return steady;
            }
        }

        return null;
    }

    /// <summary>Bisects for the least factor on T with which the loop is stable.</summary>
    private (SteadyState? Steady, double SnrScale) LeastStableScale(double enough)
    {
        var tooLittle = 1.0;
        var steady = Trial(Point, enough, null);
        for (var i = 0; steady is not null && i < 6; i++)
        {
            var middle = double.Sqrt(tooLittle * enough);
            if (Trial(Point, middle, steady) is { } trial)
            {
                enough = middle;
                steady = trial;
            }
            else
            {
                tooLittle = middle;
            }
        }

        return (steady, enough);
    }

    private SteadyState? Trial(double[] point, double snrScale, SteadyState? warmStart) =>
        family.ControlSnr(point) is { } snr ? model.Evaluate(snrScale * snr, warmStart, TrialCycles) : null;
}

using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Beamforming.Auto;

/// <summary>Minimises J over a family of beams. J depends on them only through T, and is nearly linear in T⁻¹.</summary>
/// <remarks>
/// Each round prices T⁻¹ with J's exact gradient W, lets the family minimise tr(W T⁻¹), and steps towards that while J falls.
/// An unstable start is first treated as if T were larger, and that help is taken away as the beams improve.
/// </remarks>
internal sealed class CostDescent(BeamformingProblem problem, IBeamFamily family, double[] start)
{
    private const int MaxRounds = 100;
    private const int MaxHalvings = 8;
    private const int MaxRescues = 12;
    private const double Tolerance = 1e-10;
    private const double GreatestHelp = 1e6;

    public double[] Point { get; private set; } = start;

    /// <summary>The loop at <see cref="Point"/>; null if no stable point was found.</summary>
    public SteadyState? Steady { get; private set; }

    public int Rounds { get; private set; }

    /// <summary>W over perfect links, Y^½ (D + BᵀΘB) Y^½: a good guess before any T is known.</summary>
    public static RealMatrix IdealPrice(Regulator regulator) =>
        Definite(new SymmetricEigen(regulator.Gain.Sandwich(regulator.IdealStateCovariance)).Root().Sandwich(regulator.Law.InputWeight));

    public CostDescent Run()
    {
        Steady = Evaluate(Point, 1, null);
        var help = GreatestHelp;
        for (var rescue = 0; Steady is null && rescue < MaxRescues; rescue++)
        {
            if (LeastStableHelp(help) is not ({ } helped, var less) || less > 0.998 * help)
            {
                return this;
            }

            help = less;
            Descend(helped, help, 1e-4);
            Steady = Evaluate(Point, 1, null);
        }

        Steady = Steady is null ? null : Descend(Steady, 1, Tolerance);
        return this;
    }

    /// <summary>Lifts W's eigenvalues just above zero, so that no stream is left wholly without signal.</summary>
    private static RealMatrix Definite(RealMatrix price)
    {
        var floor = price.Trace() > 0 ? 1e-13 * price.Trace() : 1;
        return new SymmetricEigen(price).Map(value => double.Max(value, floor));
    }

    private SteadyState Descend(SteadyState steady, double help, double tolerance)
    {
        for (var round = 0; round < MaxRounds; round++, Rounds++)
        {
            var price = Definite(CostSensitivity.PriceOfNoiseToSignal(problem.Regulator, steady));
            var aim = family.Minimise(price, Point);
            var promised = (Priced(price, Point) - Priced(price, aim)) / help;
            if (!(promised > tolerance * steady.Cost.Total) || StepTowards(aim, promised, steady, help) is not { } better)
            {
                break;
            }

            steady = better;
        }

        return steady;
    }

    /// <summary>Halves the step until it gains a fair part of its promise, or until a shorter one gains less.</summary>
    private SteadyState? StepTowards(double[] aim, double promised, SteadyState from, double help)
    {
        var (origin, best, length) = (Point, from, 1.0);
        for (var halving = 0; halving < MaxHalvings; halving++, length /= 2)
        {
            var point = origin.Zip(aim, (here, there) => here + (length * (there - here))).ToArray();
            if (Evaluate(point, help, from) is { } trial && trial.Cost.Total < best.Cost.Total)
            {
                (Point, best) = (point, trial);
            }
            else if (best != from)
            {
                break;
            }

            if (from.Cost.Total - best.Cost.Total > 0.6 * length * promised)
            {
                break;
            }
        }

        return best == from ? null : best;
    }

    private (SteadyState? Steady, double Help) LeastStableHelp(double enough)
    {
        var (tooLittle, steady) = (1.0, Evaluate(Point, enough, null));
        for (var i = 0; steady is not null && i < 7; i++)
        {
            var middle = double.Sqrt(tooLittle * enough);
            (tooLittle, enough, steady) = Evaluate(Point, middle, null) is { } trial
                ? (tooLittle, middle, trial)
                : (middle, enough, steady);
        }

        return (steady, enough);
    }

    private double Priced(RealMatrix price, double[] point) => price.Dot(new SymmetricEigen(family.ControlSnr(point)!).PseudoInverse());

    private SteadyState? Evaluate(double[] point, double help, SteadyState? near) =>
        family.ControlSnr(point) is { } controlSnr ? problem.Evaluate(help * controlSnr, near) : null;
}

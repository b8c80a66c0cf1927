using Jcc.Math.LinearAlgebra;
using Jcc.Math.Optimisation;

namespace Jcc.Math.Control;

/// <summary>Theorem 2: the cost of a loop whose Π and Ω are its own second moments.</summary>
/// <remarks>
/// This iterates on the n × n pair (C⁻, Ω) until it converges:
/// <code>
/// C  = (C⁻⁻¹ + GᵀG)⁻¹                        see ReportLink; without sensors, G = U^½ Ω^(-½)
/// X̂  = (A − B K0) X̂ (A − B K0)ᵀ + C⁻ − C     a Lyapunov equation
/// Σe = Π^½ (M − M²) Π^½                      see InputMoments
/// C⁻ = A C Aᵀ + B Σe Bᵀ + Σv
/// Ω  = (A − B K0) X̂ (A − B K0)ᵀ + C⁻
/// </code>
/// Σe grows with the input's power, so over a weak link the iteration diverges although A − B K0 is stable.
/// Each step solves the Lyapunov equation exactly, so slow poles do not slow the iteration. But that magnifies the
/// filter's transients by the slowest time constant. So a slow loop that does not converge at once starts again, with
/// steps that solve the filter's Riccati equation too. The noise Σv + B Σe Bᵀ then takes the place of C⁻ in the pair.
/// A large plant takes such steps from the start, with Anderson acceleration.
/// </remarks>
internal sealed class StationaryLoop : IPairIteration
{
    public const int DefaultCycles = 600;

    private const double SmallTolerance = 1e-13;
    private const double LargeTolerance = 1e-9;
    private const double NearlyConverged = 1e-5;
    private const double DivergedGrowth = 1e10;
    private const int QuickCycles = 5;

    // A closed loop or a filter that needs this many takes over twenty slots to forget.
    private const int SlowDoublings = 11;

    private readonly Regulator regulator;
    private readonly double[] uplinkAmplitudes;
    private readonly InputLink link;
    private readonly double divergedSize;
    private readonly double tolerance;
    private readonly bool solvesRiccati;
    private LoopMoments? latest;

    private StationaryLoop(Regulator regulator, double[] uplinkAmplitudes, RealMatrix controlSnr, bool solvesRiccati)
    {
        this.regulator = regulator;
        this.uplinkAmplitudes = uplinkAmplitudes;
        link = new(controlSnr);
        this.solvesRiccati = solvesRiccati;
        tolerance = regulator.Plant.IsLarge ? LargeTolerance : SmallTolerance;
        divergedSize = DivergedGrowth * regulator.IdealStateCovariance.Trace();
    }

    /// <summary>Doubling overflows on an unobserved unstable mode, even one without noise.</summary>
    private bool HasOverflowed => latest is { EstimateCovariance.IsFinite: false };

    /// <summary>The last step's report, where starting from it saves time.</summary>
    private ReportMoments? Near => regulator.Plant.IsLarge && !HasOverflowed ? latest?.Report : null;

    private bool IsSlow =>
        regulator.Lyapunov.Doublings >= SlowDoublings || FilterLyapunov is not { Doublings: < SlowDoublings };

    /// <summary>The solver for the filter's error dynamics A (I − L G), or null if they are unstable.</summary>
    private LyapunovSolver? FilterLyapunov =>
        LyapunovSolver.For(regulator.Plant.A * latest!.Report.Update.ErrorTransition);

    /// <param name="uplinkAmplitudes">The p square roots of U's diagonal.</param>
    /// <param name="controlSnr">T, m × m.</param>
    /// <param name="warmStart">A steady state of the same plant to start from.</param>
    /// <param name="maxCycles">
    /// A loop that has not settled after this many cycles of five steps counts as unstable.
    /// </param>
    /// <returns>Null if the loop is unstable.</returns>
    public static SteadyState? Solve(
        Regulator regulator,
        double[] uplinkAmplitudes,
        RealMatrix controlSnr,
        SteadyState? warmStart = null,
        int maxCycles = DefaultCycles)
    {
        if (regulator.Plant.IsLarge)
        {
            var large = new StationaryLoop(regulator, uplinkAmplitudes, controlSnr, solvesRiccati: true);
            var steady = SolveLarge(large, warmStart, maxCycles);
            if (!large.HasOverflowed)
            {
                return steady;
            }
        }

        var loop = new StationaryLoop(regulator, uplinkAmplitudes, controlSnr, solvesRiccati: false);
        var first = FixedPoint.Solve(loop, loop.Start(warmStart), loop.tolerance, QuickCycles);
        if (!regulator.Plant.IsLarge && first is not { Change: <= SmallTolerance } && loop.IsSlow)
        {
            var slowLoop = new StationaryLoop(regulator, uplinkAmplitudes, controlSnr, solvesRiccati: true);
            var restarted = FixedPoint.Solve(slowLoop, slowLoop.Start(warmStart), loop.tolerance, QuickCycles);
            var steady = slowLoop.Finish(restarted, maxCycles);
            if (!slowLoop.HasOverflowed)
            {
                return steady;
            }
        }

        return loop.Finish(first, maxCycles);
    }

    public MatrixPair? Advance(MatrixPair point)
    {
        var plant = regulator.Plant;
        var state = point.Second;
        var uplink = new ReportLink(plant.Sensors, state, uplinkAmplitudes, Near?.Link);
        var prior = solvesRiccati ? StationaryPrior(uplink.Observation, point.First) : point.First;
        var report = new ReportMoments(uplink, prior, state);
        var estimate = regulator.Lyapunov.Solve(report.Update.CovarianceReduction);
        var input = new InputMoments(link, regulator.Gain.Sandwich(estimate));
        latest = new(report, estimate, input);
        var nextPrior = plant.PredictCovariance(report.Update.Posterior, input.ActuationNoise);
        var nextState = regulator.Law.ClosedLoop.Sandwich(estimate) + nextPrior;
        if (!(nextState.Trace() <= divergedSize))
        {
            return null;
        }

        return new(solvesRiccati ? plant.Noise(input.ActuationNoise) : nextPrior, nextState);
    }

    public (double[] First, double[] Second) Weights(MatrixPair point)
    {
        var ofState = WeightsOf(point.Second);
        return (solvesRiccati ? WeightsOf(point.First) : ofState, ofState);
    }

    public bool Admits(MatrixPair point) =>
        SymmetricEigen.IsPositiveSemidefinite(point.First) && SymmetricEigen.IsPositiveSemidefinite(point.Second);

    private static double[] WeightsOf(RealMatrix moment)
    {
        var negligible = 1e-28 * moment.Trace();
        var variances = moment.DiagonalEntries();
        return Array.ConvertAll(variances, variance => variance > negligible ? 1 / double.Sqrt(variance) : 0);
    }

    /// <summary>Goes on from the result of the first few cycles.</summary>
    private SteadyState? Finish(FixedPointResult? result, int maxCycles)
    {
        if (result is { HasConverged: false } undecided)
        {
            if (undecided.Change > NearlyConverged
                && new DivergenceTest(this, 0.01 * divergedSize).Grows(undecided.Point))
            {
                return null;
            }

            result = FixedPoint.Solve(this, undecided.Point, tolerance, maxCycles);
        }

        if (result is not { HasConverged: true } || latest is null)
        {
            return null;
        }

        return new(regulator.Law.Cost(latest.Input.ActuationNoise, latest.Report.Update.Posterior), latest);
    }

    /// <summary>Each step starts its factorisations from those of the step before.</summary>
    private static SteadyState? SolveLarge(StationaryLoop loop, SteadyState? warmStart, int maxCycles)
    {
        loop.latest = warmStart?.Moments;
        return loop.Finish(Anderson.Solve(loop, loop.Start(warmStart), loop.tolerance), maxCycles);
    }

    private MatrixPair Start(SteadyState? warmStart)
    {
        var plant = regulator.Plant;
        if (warmStart is null)
        {
            return new(plant.AssumedNoise, regulator.IdealStateCovariance);
        }

        var (report, _, input) = warmStart.Moments;
        return new(solvesRiccati ? plant.Noise(input.ActuationNoise) : report.Update.Prior, warmStart.StateCovariance);
    }

    private RealMatrix StationaryPrior(RealMatrix observation, RealMatrix noise) => Near is { } near
        ? StationaryFilter.SolveNear(regulator.Plant, observation, noise, near.Update.Prior)
        : StationaryFilter.Solve(regulator.Plant, observation, noise);
}

using Jcc.Math.LinearAlgebra;
using Jcc.Math.Optimisation;

namespace Jcc.Math.Control;

/// <summary>Theorem 2: the cost of a loop whose Π and Ω are its own second moments.</summary>
/// <remarks>
/// Iterates on (C⁻, Ω). Each step sums X̂ = (A − B K0) X̂ (A − B K0)ᵀ + C⁻ − C to its end, so slow poles do not slow it.
/// Actuation noise grows with the input's power, so over a weak link it diverges although A − B K0 is stable.
/// </remarks>
internal sealed class StationaryLoop : IPairIteration
{
    private const double Tolerance = 1e-13;
    private const double DivergedGrowth = 1e10;
    private const int QuickCycles = 5;

    private readonly Regulator regulator;
    private readonly double[] uplinkAmplitudes;
    private readonly InputLink link;
    private readonly double divergedSize;
    private LoopMoments? latest;

    private StationaryLoop(Regulator regulator, double[] uplinkAmplitudes, RealMatrix controlSnr)
    {
        (this.regulator, this.uplinkAmplitudes, link) = (regulator, uplinkAmplitudes, new(controlSnr));
        divergedSize = DivergedGrowth * regulator.IdealStateCovariance.Trace();
    }

    /// <param name="uplinkAmplitudes">The roots of U's diagonal.</param>
    /// <param name="controlSnr">T.</param>
    /// <param name="near">A steady state of the same plant to start from.</param>
    /// <param name="maxCycles">A loop that has not settled after this many cycles of five steps counts as unstable.</param>
    /// <returns>Null if the loop is unstable.</returns>
    public static SteadyState? Solve(
        Regulator regulator, double[] uplinkAmplitudes, RealMatrix controlSnr, SteadyState? near = null, int maxCycles = 600)
    {
        var loop = new StationaryLoop(regulator, uplinkAmplitudes, controlSnr);
        var start = near is null
            ? new MatrixPair(regulator.Plant.ProcessNoise, regulator.IdealStateCovariance)
            : new MatrixPair(near.Moments.Report.Update.Prior, near.StateCovariance);
        var result = FixedPoint.Solve(loop, start, Tolerance, QuickCycles);
        if (result is (var undecided, HasSettled: false))
        {
            result = GrowthProbe.Grows(loop, undecided) ? null : FixedPoint.Solve(loop, undecided, Tolerance, maxCycles);
        }

        return result is { HasSettled: true } && loop.latest is { } moments
            ? new(regulator.Law.Cost(moments.Input.ActuationNoise, moments.Report.Update.Posterior), moments)
            : null;
    }

    public MatrixPair? Advance(MatrixPair point)
    {
        var report = new ReportMoments(point.First, point.Second, uplinkAmplitudes);
        var estimate = regulator.Settle.Solve(report.Update.Learned);
        latest = new(report, estimate, new(link, regulator.Gain.Sandwich(estimate)));
        var prior = regulator.Plant.PredictCovariance(report.Update.Posterior, latest.Input.ActuationNoise);
        var state = regulator.Law.ClosedLoop.Sandwich(estimate) + prior;
        return state.Trace() <= divergedSize ? new(prior, state) : null;
    }

    public double[] Weights(MatrixPair point)
    {
        var roundingDust = 1e-28 * point.Second.Trace();
        return Array.ConvertAll(point.Second.DiagonalEntries(), variance => variance > roundingDust ? 1 / double.Sqrt(variance) : 0);
    }

    public bool Admits(MatrixPair point) =>
        SymmetricEigen.IsPositiveSemidefinite(point.First) && SymmetricEigen.IsPositiveSemidefinite(point.Second);

    /// <summary>Near the edge of stability the iteration takes thousands of steps to diverge; this tells in a few dozen.</summary>
    /// <remarks>It holds the moments at a size where process noise no longer counts, and sees whether a step still adds to them.</remarks>
    private sealed class GrowthProbe(StationaryLoop loop) : IPairIteration
    {
        private const int Cycles = 12;

        private double growth;

        public static bool Grows(StationaryLoop loop, MatrixPair from)
        {
            var probe = new GrowthProbe(loop);
            var result = FixedPoint.Solve(probe, probe.Resized(from), 1e-7, Cycles);
            return result is null || probe.growth > (result.Value.HasSettled ? 1 : 1.001);
        }

        public MatrixPair? Advance(MatrixPair point)
        {
            if (loop.Advance(point) is not { } next)
            {
                return null;
            }

            growth = next.Second.Trace() / point.Second.Trace();
            return Resized(next);
        }

        // States that fall behind the fastest-growing ones do not matter here.
        public double[] Weights(MatrixPair point) =>
            [.. Enumerable.Repeat(1 / double.Sqrt(point.Second.Trace()), point.Second.Rows)];

        public bool Admits(MatrixPair point) => loop.Admits(point);

        private MatrixPair Resized(MatrixPair point)
        {
            var factor = 0.01 * loop.divergedSize / point.Second.Trace();
            return new(factor * point.First, factor * point.Second);
        }
    }
}

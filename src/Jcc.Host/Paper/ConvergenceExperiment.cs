using Jcc.Actors.Scenarios;
using Jcc.Actors.Sweeps;
using Jcc.Host.Plots;
using Jcc.Math.Beamforming;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Paper;

/// <summary>Experiment 3: ΔJ after each iteration of the paper's two algorithms.</summary>
internal static class ConvergenceExperiment
{
    // In points of ΔJ: the cost of two equal designs can differ by this much.
    private const double Rounding = 1e-6;

    public static async Task<ExperimentResult> RunAsync(DrawRunner runner)
    {
        var size = runner.Size;
        var sca = new ScaMethod(runner.Size.ScaIterations);
        var vector = await runner.DrawAsync(
            "3. Convergence, vector", size.ScaDraws, (seed, _) => Follow(VectorCase(seed), sca.Solve));
        var scalar = await runner.DrawAsync(
            "3. Convergence, scalar", size.Draws, (seed, _) => Follow(ScalarCase(seed), new BisectionMethod().Solve));
        var cut = $"To save time, Algorithm 1 gets {size.ScaDraws} of the {size.Draws} draws "
            + $"and at most {size.ScaIterations} iterations.";
        return new(
            "Convergence",
            "A = 1.2 I, with 10 transmit antennas and targets of 5 dB. The vector case has 6 users; "
                + "the scalar case has the one that Algorithm 2 allows. "
                + $"A draw that has stopped keeps its last value. {cut}",
            [
                ("3-convergence-vector", Draw("vector", "Algorithm 1", vector, cut)),
                ("3-convergence-scalar", Draw("scalar", "Algorithm 2", scalar, "")),
            ],
            [.. Claims("sca", "Algorithm 1", vector), .. Claims("bisection", "Algorithm 2", scalar)]);
    }

    private static Scenario VectorCase(long seed) =>
        new Scenario { Seed = seed, Plant = new() { A = 1.2 * RealMatrix.Identity(2) } }.Serving(6, 5, antennas: 10);

    private static Scenario ScalarCase(long seed) => PaperScenarios.Scalar(seed, 1.2).Serving(1, 5, antennas: 10);

    private static ConvergenceTrace Follow(
        Scenario scenario, Func<BeamformingProblem, Action<double?>, MethodResult> solve)
    {
        var problem = scenario.FirstProblem();
        var degradation = new Degradation(problem);
        List<double?> costs = [];
        var beams = solve(problem, costs.Add).Beams;
        return new(
            beams is null ? [null] : degradation.OfIterations(costs, beams),
            degradation.Of(problem, BeamformingMethods.ZeroForcing),
            degradation.Of(problem, BeamformingMethods.Auto));
    }

    private static Chart Draw(string kind, string algorithm, ConvergenceTrace[] draws, string remark)
    {
        var valid = Array.FindAll(draws, draw => draw.IsValid);
        var last = valid.Select(draw => draw.Steps.Count - 1).DefaultIfEmpty(1).Max();
        var steps = Enumerable.Range(0, last + 1)
            .Select(step => (Step: step, Summary: SampleSummary.OfPositive(valid.Select(draw => draw.After(step)))))
            .SkipWhile(step => step.Summary.Count < valid.Length)
            .ToArray();
        var zeroForcing = SampleSummary.Of(valid.Select(draw => draw.ZeroForcing));
        var auto = SampleSummary.Of(valid.Select(draw => draw.Auto));
        int[] ends = [steps[0].Step, last];
        var means = steps.Select(step => CurvePoint.Mean(step.Step, step.Summary));
        var medians = steps.Select(step => CurvePoint.Median(step.Step, step.Summary));
        var zeroForcingMedians = ends.Select(step => CurvePoint.Median(step, zeroForcing));
        Curve[] curves =
        [
            new($"{algorithm}, mean", 0, [.. means]),
            new($"{algorithm}, median", 0, [.. medians]) { IsDashed = true },
            new("Joint-ZF, mean", 1, [.. ends.Select(step => CurvePoint.Mean(step, zeroForcing))]),
            new("Joint-ZF, median", 1, [.. zeroForcingMedians]) { IsDashed = true },
            new("auto, mean", 2, [.. ends.Select(step => new CurvePoint(step, auto.Mean))]) { IsDashed = true },
        ];
        return new($"Convergence, {kind} case", "Iteration", Degradation.AxisLabel, curves)
        {
            Note = $"Bands are 95 % intervals over {valid.Length} valid draws. "
                + $"Joint-ZF fails on {draws.Count(draw => draw.ZeroForcing is null)} of {draws.Length}, "
                + $"and {algorithm} on {draws.Count(draw => draw.Steps[^1] is null)}. {remark}",
            HasLogY = true,
        };
    }

    private static IEnumerable<Claim> Claims(string id, string algorithm, ConvergenceTrace[] draws)
    {
        var valid = Array.FindAll(draws, draw => draw.IsValid);
        yield return Claim.Always(
            $"convergence.{id}.monotone",
            $"{algorithm}'s cost never rises",
            "draws",
            valid.Select(draw => !draw.EverRises));

        var end = SampleSummary.Of(valid.Select(draw => draw.Steps[^1])).Mean;
        var zeroForcing = SampleSummary.Of(valid.Select(draw => draw.ZeroForcing)).Mean;
        yield return new(
            $"convergence.{id}.degradation",
            $"{algorithm}'s final degradation",
            "below Joint-ZF's",
            $"{Claim.Percent(end, "G3")} against {Claim.Percent(zeroForcing, "G3")}",
            end,
            end is null ? null : end < zeroForcing);

        var auto = SampleSummary.Of(valid.Select(draw => draw.Auto)).Mean;
        yield return new(
            $"convergence.{id}.auto",
            "Degradation of auto on the same draws",
            "-",
            Claim.Percent(auto, "G3"),
            auto,
            null);
    }

    /// <summary>One draw's ΔJ: at the start and after each iteration, and from the two other methods.</summary>
    private sealed record ConvergenceTrace(List<double?> Steps, double? ZeroForcing, double? Auto)
    {
        public bool IsValid => Steps[^1] is not null && ZeroForcing is not null;

        public bool EverRises => Steps.Zip(Steps.Skip(1)).Any(pair => pair.Second > pair.First + Rounding);

        /// <summary>A draw that has stopped keeps its last value.</summary>
        public double? After(int iterations) => Steps[int.Min(iterations, Steps.Count - 1)];
    }
}

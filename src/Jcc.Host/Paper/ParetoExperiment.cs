namespace Jcc.Host.Paper;

/// <summary>Experiment 5: the best trade between one user and a scalar loop, for several antenna counts.</summary>
internal static class ParetoExperiment
{
    private static readonly double[] TargetsDb = [0, 2.5, 5, 7.5, 10, 12.5, 15];

    public static async Task<ExperimentResult> RunAsync(DrawRunner runner)
    {
        TradeOff[] systems =
            [await MeasureAsync(runner, 8), await MeasureAsync(runner, 6), await MeasureAsync(runner, 4)];
        var widens = systems.Zip(systems.Skip(1)).SelectMany(pair =>
            pair.First.Points.Zip(pair.Second.Points, (more, fewer) => Gap(fewer) > Gap(more)));
        return new(
            "The scalar Pareto boundary",
            "One user and the scalar plant. The paper's text names neither A nor the antenna counts; "
                + "here they are 1.25, and 4, 6 and 8. "
                + "A gap is Joint-ZF's ΔJ minus Algorithm 2's, on the draws that both solve.",
            TradeOff.Charts("5-pareto", "Pareto boundary in the scalar case", "Algorithm 2", systems),
            [
                .. TradeOff.Trends("pareto", "fewer antennas", systems),
                Claim.Always("pareto.gapWidens", "Gap of medians widens with fewer antennas", "steps", widens),
                Narrows("pareto.medianGapNarrows", "Gap of medians", systems, Gap),
                Narrows("pareto.meanGapNarrows", "Gap of means", systems, point => point.Gap(summary => summary.Mean)),
            ]);
    }

    private static Task<TradeOff> MeasureAsync(DrawRunner runner, int antennas) => TradeOff.MeasureAsync(
        runner, "5. Pareto boundary", $"Mt = {antennas}", TargetsDb, (seed, target) =>
            PaperScenarios.Scalar(seed, 1.25).Serving(1, target, antennas));

    private static double? Gap(Comparison point) => point.Gap(summary => summary.Median);

    private static Claim Narrows(string id, string subject, TradeOff[] systems, Func<Comparison, double?> gap) =>
        Claim.Always(
            id,
            $"{subject} narrows from {TargetsDb[0]} to {TargetsDb[^1]} dB",
            "antenna counts",
            systems.Select(system => gap(system.Points[^1]) < gap(system.Points[0])));
}

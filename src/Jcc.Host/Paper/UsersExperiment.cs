namespace Jcc.Host.Paper;

/// <summary>Experiment 4: what four and six users cost the vector loop.</summary>
internal static class UsersExperiment
{
    public const string MethodNote = "Experiment 4 uses the method auto, where the paper has Algorithm 1.";

    // In percentage points. The paper gives no interval, and its draws are not these.
    private const double Agreement = 5;

    private static readonly double[] TargetsDb = [0, 2.5, 5, 7.5, 10];

    public static async Task<ExperimentResult> RunAsync(DrawRunner runner)
    {
        TradeOff[] systems = [await MeasureAsync(runner, 4), await MeasureAsync(runner, 6)];
        return new(
            "Degradation against the SINR target",
            "The vector plant with 10 transmit antennas. "
                + "The optimised design is auto, where the paper has Algorithm 1. "
                + "A reduction compares the draws that both methods solve, "
                + $"and agrees if it is within {Agreement} points of the paper's.",
            TradeOff.Charts("4-users", "Degradation in the vector case", "auto", systems),
            [
                .. Reductions(4, systems[0], 7.5, 79.0),
                .. Reductions(6, systems[1], 5, 87.6),
                .. TradeOff.Trends("users", "more users", systems),
            ]);
    }

    private static Task<TradeOff> MeasureAsync(DrawRunner runner, int users) => TradeOff.MeasureAsync(
        runner, "4. Degradation", $"K = {users}", TargetsDb, (seed, target) =>
            PaperScenarios.Vector(seed).Serving(users, target, antennas: 10));

    private static Claim[] Reductions(int users, TradeOff system, double targetDb, double claimed)
    {
        var point = system.At(targetDb);
        var id = $"users.k{users}";
        var place = $"{system.Name}, {targetDb} dB";
        var mean = point.Reduction(summary => summary.Mean);
        var median = point.Reduction(summary => summary.Median);
        var lostByZeroForcing = point.Draws - point.ZeroForcing.Count;
        var lost = point.Draws - point.Optimised.Count;
        var agrees = mean is { } found ? double.Abs(found - claimed) <= Agreement : (bool?)null;
        var meanSubject = $"{place}: Joint-ZF's mean lowered by";
        var failures = $"{lostByZeroForcing} of {point.Draws} (auto {lost})";
        return
        [
            new($"{id}.meanReduction", meanSubject, Claim.Percent(claimed), Claim.Percent(mean), mean, agrees),
            new($"{id}.medianReduction", $"{place}: its median lowered by", "-", Claim.Percent(median), median, null),
            new($"{id}.failures", $"{place}: draws where it fails", "-", failures, lostByZeroForcing, null),
        ];
    }
}

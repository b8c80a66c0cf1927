using Jcc.Actors.Scenarios;
using Jcc.Host.Plots;

namespace Jcc.Host.Paper;

/// <summary>Experiment 2: how far is the filter's estimate from the state?</summary>
internal static class TrackingExperiment
{
    private const int LastSlots = 100;
    private const int Steps = 200;

    public static async Task<ExperimentResult> RunAsync(DrawRunner runner)
    {
        var vector = await CaseAsync(runner, "vector", 0.05, PaperScenarios.Vector);
        var scalar = await CaseAsync(runner, "scalar", 0.04, seed => PaperScenarios.Scalar(seed, 1.12));
        return new(
            "The filter's error",
            $"The distance from the estimate to the state in the last {LastSlots} "
                + $"of each draw's {Trajectory.Slots} slots on the actors. "
                + "The scalar plant has A = 1.12. The paper's \"most\" is read as more than half.",
            [("2-error-vector", vector.Chart), ("2-error-scalar", scalar.Chart)],
            [vector.Claim, scalar.Claim]);
    }

    private static async Task<(Chart Chart, Claim Claim)> CaseAsync(
        DrawRunner runner, string kind, double bound, Func<long, Scenario> draw)
    {
        var draws = await runner.DrawAsync(
            $"2. The filter's error, {kind}",
            runner.Size.Draws,
            (seed, emulator) => Trajectory.Play(draw(seed), emulator.Value)?.Error[^LastSlots..]);
        var errors = draws.SelectMany(one => one ?? []).ToArray();
        var largest = errors.Append(bound).Max();
        var distribution = Enumerable.Range(0, Steps + 1)
            .Select(step => largest * step / Steps)
            .Select(error => new CurvePoint(error, PercentUpTo(error)));
        Curve[] curves =
        [
            new("Emulated", 0, [.. distribution]),
            new($"The paper: most errors are below {bound}", 1, [new(bound, 0), new(bound, 100)]) { IsDashed = true },
        ];
        var chart = new Chart(
            $"The filter's error, {kind} case",
            "Norm of the error (units of the state)",
            "Cumulative share of slots (%)",
            curves)
        {
            Note = $"The last {LastSlots} slots of {errors.Length / LastSlots} valid draws of {draws.Length}.",
        };
        var share = PercentUpTo(bound);
        bool? agrees = share is null ? null : share > 50;
        var subject = $"Errors below {bound}, {kind}";
        return (chart, new($"error.{kind}", subject, "most", Claim.Percent(share), share, agrees));

        double? PercentUpTo(double limit) =>
            errors.Length > 0 ? 100.0 * errors.Count(error => error <= limit) / errors.Length : null;
    }
}

using Jcc.Actors.Scenarios;
using Jcc.Actors.Sweeps;
using Jcc.Host.Plots;
using Jcc.Math.Beamforming;
using Jcc.Math.Control;

namespace Jcc.Host.Paper;

/// <summary>Experiment 1: does the emulated loop's mean cost settle where the theory says?</summary>
internal static class RunningCostExperiment
{
    public static async Task<ExperimentResult> RunAsync(DrawRunner runner)
    {
        var vector = await CaseAsync(
            runner, "vector", "Theorem 2", PaperScenarios.Vector, (_, design) => design.SteadyState?.Cost.Total);
        var scalar = await CaseAsync(
            runner,
            "scalar",
            "Corollary 1",
            seed => PaperScenarios.Scalar(seed, 1.25),
            (problem, design) => design.ControlSnr is { } snr ? ScalarLoop.Cost(problem.CostModel, snr[0, 0]) : null);
        return new(
            "Running cost",
            $"Each draw plays {Trajectory.Slots} slots on the actors, "
                + "with beams from auto (vector) or Algorithm 2 (scalar, A = 1.25). The paper names no first state. "
                + "Here it is drawn from the stationary distribution, so the mean has no transient.",
            [("1-cost-vector", vector.Chart), ("1-cost-scalar", scalar.Chart)],
            [vector.Claim, scalar.Claim]);
    }

    private static async Task<(Chart Chart, Claim Claim)> CaseAsync(
        DrawRunner runner,
        string kind,
        string theory,
        Func<long, Scenario> draw,
        Func<BeamformingProblem, Design, double?> predict)
    {
        var draws = await runner.DrawAsync($"1. Running cost, {kind}", runner.Size.Draws, (seed, emulator) =>
        {
            var scenario = draw(seed);
            var problem = scenario.FirstProblem();
            var predicted = predict(problem, Designer.Design(problem, scenario.Beamforming.Method));
            return (Measured: Trajectory.Play(scenario, emulator.Value)?.RunningCost, Predicted: predicted);
        });
        var valid = Array.FindAll(draws, one => one is (not null, not null));
        var limit = SampleSummary.Of(valid.Select(one => one.Predicted)).Mean;
        var running = Enumerable.Range(1, Trajectory.Slots).Select(slots =>
            CurvePoint.Mean(slots, SampleSummary.OfPositive(valid.Select(one => (double?)one.Measured![slots - 1]))));
        Curve[] curves =
        [
            new("Emulated, with its 95 % interval", 0, [.. running]),
            new(theory, 1, [new(1, limit), new(Trajectory.Slots, limit)]) { IsDashed = true },
        ];
        var chart = new Chart(
            $"Running cost, {kind} case", "Horizon N (slots)", "Mean cost of the first N slots (per slot)", curves)
        {
            Note = $"Means over {valid.Length} valid draws of {draws.Length}.",
        };

        var excess = SampleSummary.Of(valid.Select(one => 100 * ((one.Measured![^1] / one.Predicted) - 1)));
        var halfWidth = excess.Interval?.High - excess.Mean;
        var found = $"{Claim.Percent(excess.Mean, "+0.00;-0.00")} +- {Claim.Percent(halfWidth, "F2")}";
        var agrees = excess.Interval is { } range ? range is { Low: <= 0, High: >= 0 } : (bool?)null;
        return (chart, new($"cost.{kind}", $"Emulated cost minus {theory}", "tends to 0", found, excess.Mean, agrees));
    }
}

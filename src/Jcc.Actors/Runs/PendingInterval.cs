using Jcc.Actors.Scenarios;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace Jcc.Actors.Runs;

/// <summary>The 95 % interval of a run's mean cost, or the reason why there is none.</summary>
/// <remarks>
/// A run that has met few large swings has a low mean and a small spread, so its own batches make it look certain. So
/// the spread is the larger of the batches' and the model's, and the interval is that of a mean of squares.
/// </remarks>
/// <param name="Slots">The slots that were measured.</param>
/// <param name="BatchError">The standard error over the mean, from the run's own batches.</param>
/// <param name="Obstacle">Why the slots have no common mean, as a clause that can follow "because".</param>
internal sealed record PendingInterval(
    Scenario Scenario, long Slots, double? BatchError, Lazy<double?> SlotsPerSample, string? Obstacle)
{
    private const int FewestSamples = 30;
    private const int FewestSlots = 32;

    /// <summary>The total cost that is left from the warm-up, which the steady state's mean does not have.</summary>
    public double StartCost { get; init; }

    /// <summary>The design's cost per slot, for a run that has no prediction.</summary>
    public double? UsualCost { get; init; }

    public RunSummary Complete(RunSummary summary)
    {
        if (ObstacleIn(summary) is { } obstacle)
        {
            return summary with { WhyNoInterval = obstacle };
        }

        if (SlotsPerSample.Value is not { } memory)
        {
            return summary with { WhyNoInterval = "the noise does not keep the loop in a steady state" };
        }

        if (double.IsInfinity(memory))
        {
            return Warned(summary, "the cost is too heavy-tailed", "Rare, long swings decide its mean, so no run is "
                + "long enough, and most runs measure too little. The predicted cost counts those swings.");
        }

        var needed = double.Max(FewestSlots, FewestSamples * memory);
        if (Slots < needed || BatchError is not { } batchError || summary.MeasuredCost is not { } mean)
        {
            var advice = LengthAdvice(needed, summary.Status);
            return Warned(summary, "the run is too short for the loop's slowest mode", advice);
        }

        var modelError = double.Sqrt(2 * memory / Slots);
        return StartCost / Slots > modelError / 2 * (summary.PredictedCost ?? UsualCost)
            ? summary with { WhyNoInterval = "the loop has not settled by the end of the warm-up; raise warmup" }
            : summary with { CostInterval = Around(mean, double.Max(batchError, modelError)) };
    }

    /// <summary>Takes the mean over its true value as χ² over its degrees of freedom.</summary>
    private static Interval Around(double mean, double relativeError)
    {
        var freedom = 2 / (relativeError * relativeError);
        return new(mean / Quantile(0.975), mean / Quantile(0.025));

        // With many degrees of freedom, Wilson and Hilferty's cube is as good as the exact inverse.
        double Quantile(double chance) => freedom < 100
            ? ChiSquared.InvCDF(freedom, chance) / freedom
            : double.Pow(1 - (2 / (9 * freedom)) + (Normal.InvCDF(0, 1, chance) * double.Sqrt(2 / (9 * freedom))), 3);
    }

    private static RunSummary Warned(RunSummary summary, string cause, string advice)
    {
        var warning = new RunWarning(cause, $"The cost has no 95 % interval, because {cause}. {advice}");
        return summary with
        {
            WhyNoInterval = cause,
            WarningsByKind = summary.HasEnded ? summary.WarningsByKind.Add(warning) : summary.WarningsByKind,
        };
    }

    private string? ObstacleIn(RunSummary summary) => summary switch
    {
        { Status: RunStatus.Diverged } => "the run diverged",
        { IsMeanSquareStable: false } => "the mean cost has no bound",
        { MeasuredCost: < 0 } => "cost.N makes the cost negative",
        _ => Obstacle,
    };

    private string LengthAdvice(double measuredSlots, RunStatus status)
    {
        // A short scenario has a short warm-up, but a stop does not shorten it.
        var warmup = double.Min(Scenario.WarmupSlots, measuredSlots / 4);
        warmup = status == RunStatus.Completed ? warmup : double.Max(warmup, Scenario.FirstMeasuredSlot);
        var slots = measuredSlots + warmup + 1;
        var step = double.Exp10(double.Floor(double.Log10(slots)) - 1);
        var rounded = double.Ceiling(slots / step) * step;
        var seconds = Scenario.SecondsOf(rounded);
        return Invariant($"The run must be at least {rounded:N0} slots long, which is {seconds:#,0.######} s.");
    }
}

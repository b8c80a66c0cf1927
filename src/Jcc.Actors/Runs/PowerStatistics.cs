using Jcc.Actors.Measurement;
using Jcc.Math.Radio;
using static System.FormattableString;

namespace Jcc.Actors.Runs;

/// <summary>One transmitter's power, and whether it has passed its budget.</summary>
/// <param name="owner">Whose it is, such as "plant's".</param>
internal sealed class PowerStatistics(string owner, bool isInDbm)
{
    // A mean of noisy powers is above its budget half the time, so a small excess needs a cause or a long run.
    private const double SmallExcess = 1.02;
    private const double LargeExcess = 1.1;
    private const long FewestSlots = 100;

    private readonly BatchMeans measured = new();
    private double warmupSum;
    private long warmupSlots;

    // A budget may change in a run, so each mean power is held against the mean budget of the same slots.
    private double warmupBudgetSum;
    private double budgetSum;

    private string Kind => $"the {owner} mean power is above its budget";

    public void Add(double power, double budget, bool isWarmup)
    {
        if (isWarmup)
        {
            warmupSum += power;
            warmupBudgetSum += budget;
            warmupSlots++;
        }
        else
        {
            measured.Add(power);
            budgetSum += budget;
        }
    }

    public PowerSummary Summary(double? predicted) => new(measured.Mean, measured.Max, predicted);

    /// <param name="hasCause">
    /// Whether a fault, an initial state or the like has acted, which the design ignores.
    /// </param>
    /// <returns>Null if the budget was kept.</returns>
    public RunWarning? Warning(bool hasCause, bool hasGainControl)
    {
        var advice = hasGainControl
            ? "radio.gainControl keeps to the budget only in the long run, and only while the loop does not diverge."
            : "Set radio.gainControl, for example to 10 slots, to keep to the budget.";
        var budget = budgetSum / measured.Count;
        var isCertain = measured.Interval(0.999)?.Low > budget;
        var isLarge = measured.Mean > LargeExcess * budget && measured.Count >= FewestSlots;
        var isAbove = measured.Mean > SmallExcess * budget && (hasCause || isCertain || isLarge);
        var overall = (warmupSum + measured.Sum) / (warmupSlots + measured.Count);
        var overallBudget = (warmupBudgetSum + budgetSum) / (warmupSlots + measured.Count);
        var worthNaming = (isAbove ? LargeExcess * measured.Mean / budget : SmallExcess) * overallBudget;
        if (hasCause && overall > worthNaming)
        {
            return new(Kind, $"The {owner} mean power with the warm-up, {Against(overall, overallBudget)}. {advice}");
        }

        if (isAbove && !hasCause && !isCertain)
        {
            return new(
                $"{Kind}, perhaps by chance",
                $"The {owner} mean power, {Against(measured.Mean!.Value, budget)}. Nothing disturbed the loop, so this "
                    + $"may be due to chance in a short run. {advice}");
        }

        // With gain control, the loop pays for a larger signal with more noise, so its cost is right.
        var effect = hasGainControl ? "" : ", so the measured cost is too low";
        return isAbove
            ? new(Kind, $"The {owner} mean power, {Against(measured.Mean!.Value, budget)}{effect}. {advice}")
            : null;
    }

    private string Against(double power, double budget) => $"{Text(power)}, is above its budget of {Text(budget)}";

    private string Text(double power) =>
        isInDbm ? Invariant($"{Decibels.FromRatio(power) + 30:0.00;-0.00;0.00} dBm") : Invariant($"{power:G4}");
}

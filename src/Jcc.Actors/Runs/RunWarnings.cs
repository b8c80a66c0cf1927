using Jcc.Actors.Measurement;
using Jcc.Actors.Scenarios;
using static System.FormattableString;

namespace Jcc.Actors.Runs;

/// <summary>What a reader of a run's figures should know.</summary>
internal static class RunWarnings
{
    public static IEnumerable<string> For(Scenario scenario, RunSummary summary, Ledger ledger)
    {
        if (IsAboveBudget(ledger.DownlinkPower, scenario.BaseStation.Power))
        {
            yield return AboveBudget("The base station's", summary.Power.Mean, scenario.BaseStation.Power);
        }

        if (IsAboveBudget(ledger.UplinkPower, scenario.Plant.Power))
        {
            yield return AboveBudget("The plant's", summary.UplinkPower.Mean, scenario.Plant.Power);
        }

        if (summary.DesignsInfeasible > 0)
        {
            yield return $"{summary.DesignsInfeasible} of {summary.DesignsApplied} designs could not meet the users' targets "
                + "with a stable loop, and put control first.";
        }
    }

    // A mean of noisy powers is above its budget half the time; only a clear excess counts.
    private static bool IsAboveBudget(BatchMeans power, double budget) => power.Mean > 1.02 * budget && power.Interval(0.999)?.Low > budget;

    private static string AboveBudget(string whose, double? mean, double budget) =>
        Invariant($"{whose} mean power, {mean:G4}, is above its budget of {budget:G4}, which flatters the cost.");
}

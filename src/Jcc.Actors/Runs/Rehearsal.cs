using Jcc.Actors.Faults;
using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Runs;

/// <summary>A short throwaway run before a paced one, so that compiling the slot's code is no overrun.</summary>
internal static class Rehearsal
{
    public static readonly TimeSpan TimeLimit = TimeSpan.FromMilliseconds(150);

    private const long Slots = 400;
    private const long LongestBlock = 100;

    // Paced, so that the pacing code runs too, but so fast that no slot waits.
    private const double Speed = 1e12;

    public static RunPlan Of(RunPlan plan)
    {
        var channel = plan.Scenario.Channel;
        var scenario = plan.Scenario with
        {
            Slots = Slots,
            Plant = plan.Scenario.Plant with { External = null },
            ExternalController = null,
            Realtime = plan.Scenario.Realtime with { OnOverrun = OverrunPolicy.CatchUp },
            Faults = [.. plan.Scenario.Faults.Where(fault => fault is not StallFault).Select(Briefly)],
            Channel = channel with { CoherenceSlots = channel.CoherenceSlots > LongestBlock ? LongestBlock : channel.CoherenceSlots },
        };
        return plan with { Scenario = scenario, Options = new() { Speed = Speed }, Designer = plan.Designer.Copy() };
    }

    private static Fault Briefly(Fault fault, int index) => fault with { FromSlot = 5 * (index % 20), UntilSlot = null, DurationSlots = 2 };
}

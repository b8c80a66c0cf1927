using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Faults;

/// <summary>Holds a link's packets back. With jitter they may overtake each other.</summary>
/// <remarks>A delay rounds up to whole slots, except on the downlink of a continuous plant.</remarks>
public sealed record DelayFault : LinkFault
{
    /// <param name="delaySlots">The mean delay.</param>
    public DelayFault(Link link, double delaySlots)
        : base(link) => DelaySlots = delaySlots;

    /// <inheritdoc/>
    public override string Kind => "delay";

    /// <summary>The mean delay.</summary>
    public double DelaySlots { get; init; }

    /// <summary>Each packet's delay is uniform within this much of the mean, and never negative.</summary>
    public double JitterSlots { get; init; }

    internal override IEnumerable<(string Key, string Value)> Settings =>
        [.. base.Settings, ("delay", $"{Text(DelaySlots)} slots"), ("jitter", $"{Text(JitterSlots)} slots")];

    private protected override void CheckSettings(Scenario scenario, string key)
    {
        base.CheckSettings(scenario, key);
        Require.Delay(DelaySlots, $"{key}.delay");
        Require.Delay(JitterSlots, $"{key}.jitter");
    }

    private protected override FaultEffect StartOn(Link link, FaultSetup setup)
    {
        var random = setup.RandomFor(link);
        var isModelled = JitterSlots == 0 && (link == Link.Uplink || DelaySlots == 0);
        return (_, conditions) =>
            conditions.Change(link, isModelled).DelaySlots += double.Max(0, DelaySlots + (JitterSlots * ((2 * random.NextUniform()) - 1)));
    }
}

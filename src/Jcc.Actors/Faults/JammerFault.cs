using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Faults;

/// <summary>Adds white interference at a link's receiver, which does not know of it.</summary>
public sealed record JammerFault : LinkFault
{
    /// <param name="power">The interference at each receive antenna.</param>
    public JammerFault(Link link, double power)
        : base(link) => Power = power;

    /// <inheritdoc/>
    public override string Kind => "jammer";

    /// <summary>The interference at each receive antenna, in the unit of the receiver's noise.</summary>
    public double Power { get; init; }

    internal override IEnumerable<(string Key, string Value)> Settings => [.. base.Settings, ("power", Text(Power))];

    private protected override void CheckSettings(Scenario scenario, string key)
    {
        base.CheckSettings(scenario, key);
        RequireRadio(key);
        Require.InRange(Power, 0, ScenarioLimits.MaxMagnitude, $"{key}.power");
    }

    private protected override FaultEffect StartOn(Link link, FaultSetup setup) =>
        (_, conditions) => conditions.Change(link, isModelled: Power == 0).Jamming += Power;
}

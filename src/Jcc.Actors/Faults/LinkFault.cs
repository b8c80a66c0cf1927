using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Faults;

/// <summary>A fault on a link.</summary>
public abstract record LinkFault : Fault
{
    private protected LinkFault(Link link) => Link = link;

    /// <summary>The link that it acts on.</summary>
    public Link Link { get; init; }

    internal override bool InvolvesBeamformer => Link == Link.Csi;

    internal override IEnumerable<(string Key, string Value)> Settings => [("link", Link.ToString())];

    internal sealed override FaultEffect Start(FaultSetup setup) =>
        Link.Members(setup.Scenario.Users.Length).Select(link => StartOn(link, setup)).Aggregate((all, next) => all + next);

    /// <summary>The effect on one single link.</summary>
    private protected abstract FaultEffect StartOn(Link link, FaultSetup setup);

    private protected override void CheckSettings(Scenario scenario, string key) =>
        Require.That(Link.Exists(scenario.Users.Length), $"{key}.link", $"there is no {Link}: users.count is {scenario.Users.Length}");

    private protected void RequireRadio(string key) =>
        Require.That(Link != Link.Csi, $"{key}.link", $"csi carries no radio signal for a {Kind} to act on; see csiError");
}

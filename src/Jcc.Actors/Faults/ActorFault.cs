using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Faults;

/// <summary>A fault in an actor.</summary>
public abstract record ActorFault : Fault
{
    private protected ActorFault(ActorName actor) => Actor = actor;

    /// <summary>The actor that it acts on.</summary>
    public ActorName Actor { get; init; }

    internal override bool InvolvesBeamformer => Actor == ActorName.Beamformer;

    internal override IEnumerable<(string Key, string Value)> Settings => [("actor", Actor.ToString())];

    private protected override void CheckSettings(Scenario scenario, string key) =>
        Require.That(Actor.Exists(scenario.Users.Length), $"{key}.actor", $"there is no {Actor}: users.count is {scenario.Users.Length}");
}

using System.Collections.Immutable;
using Akka.Actor;
using Jcc.Actors.Channels;
using Jcc.Actors.Designs;
using Jcc.Actors.Plants;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Timing;

namespace Jcc.Actors.Cells;

/// <summary>Everything that a run's actors work on: the plants' loops, and the parts that all loops share.</summary>
internal sealed class Cell(
    Scenario scenario,
    ImmutableArray<PlantLoop> loops,
    ChannelSource channels,
    CellDesigner designer,
    CellDesign firstDesign)
{
    /// <summary>Creates the actors as children of the supervisor, on its dispatcher.</summary>
    public ActorAddresses Spawn(IActorContext supervisor, IClock clock, Task stopAsked)
    {
        ActorAddresses? addresses = null;
        var setup = new ActorSetup(new(() => addresses!), clock, stopAsked);
        var transmitter = new Transmitter(scenario, [.. loops.Select(loop => loop.Controller)], firstDesign);
        var propagation = new Propagation(scenario, channels, [.. loops.Select(loop => loop.Links)]);
        addresses = new(
            supervisor.Self,
            Child<BaseStationActor>("baseStation", transmitter),
            Child<ChannelActor>("channel", propagation),
            Child<BeamformerActor>("beamformer", new DesignSchedule(scenario, designer, firstDesign.Channel, clock)),
            [.. loops.Select(SpawnLoop)],
            [.. scenario.Users.Select((_, user) => Child<UserActor>($"user-{user + 1}", user))]);
        return addresses;

        (IActorRef Plant, IActorRef Kalman) SpawnLoop(PlantLoop loop) => (
            Child<PlantActor>($"plant-{loop.Index + 1}", loop.Plant),
            Child<KalmanActor>($"kalman-{loop.Index + 1}", loop.Filter));

        IActorRef Child<TActor>(string name, object work)
            where TActor : CellActor =>
            supervisor.ActorOf(Props.Create<TActor>(work, setup).WithDeploy(supervisor.Props.Deploy), name);
    }
}

using Akka.Actor;
using Jcc.Actors.Channels;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Timing;

namespace Jcc.Actors.Loop;

/// <summary>Creates one run's actors as children of its supervisor, on the supervisor's dispatcher.</summary>
internal static class LoopActors
{
    public static Peers Spawn(IActorContext supervisor, RunPlan plan, IClock clock)
    {
        var (scenario, regulator, design) = (plan.Scenario, plan.Regulator, plan.FirstDesign);
        var stationary = design.Steady.StateCovariance;

        // The filter is not told a given initial state, only how large it is.
        var prior = scenario.Plant.InitialMoment(stationary);
        prior = scenario.Plant.InitialState is null || scenario.Cost.HorizonSlots is not null ? prior : prior + stationary;

        Peers? all = null;
        var peers = new Lazy<Peers>(() => all!);
        all = new(
            supervisor.Self,
            Child<BaseStationActor>("baseStation", new Transmitter(scenario, design), clock, peers),
            Child<ChannelActor>("channel", new Propagation(scenario), peers),
            Child<PlantActor>("plant", new Plant(scenario, regulator, design), peers),
            Child<KalmanActor>("kalman", new StateTracker(regulator.Plant, prior), peers),
            Child<BeamformerActor>("beamformer", plan.Designer, clock, peers),
            [.. scenario.Users.Select((_, user) => Child<UserActor>($"user-{user + 1}", user, peers))]);
        return all;

        IActorRef Child<TActor>(string name, params object[] arguments)
            where TActor : LoopActor =>
            supervisor.ActorOf(Props.Create<TActor>(arguments).WithDispatcher(supervisor.Props.Dispatcher), name);
    }
}

using System.Collections.Immutable;
using Akka.Actor;

namespace Jcc.Actors.Loop;

/// <summary>The addresses of one run's actors.</summary>
internal sealed record Peers(
    IActorRef Supervisor,
    IActorRef BaseStation,
    IActorRef Channel,
    IActorRef Plant,
    IActorRef Kalman,
    IActorRef Beamformer,
    ImmutableArray<IActorRef> Users);

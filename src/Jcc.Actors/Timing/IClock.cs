using Akka.Actor;

namespace Jcc.Actors.Timing;

/// <summary>The wall clock, as the actors see it. Tests drive one by hand.</summary>
internal interface IClock
{
    /// <summary>Nanoseconds since some fixed moment.</summary>
    long Now { get; }

    /// <summary>Keeps the calling thread busy for this long, as a slow component would.</summary>
    void Hold(TimeSpan time);

    /// <summary>Sends a message once the clock reaches <paramref name="due"/>. Only an actor may call this.</summary>
    void TellAt(long due, IActorRef target, object message);
}

using System.Collections.Concurrent;
using Akka.Actor;
using Jcc.Actors.Timing;

namespace Jcc.Actors.Tests;

/// <summary>A clock that moves only when the test moves it.</summary>
internal sealed class ManualClock : IClock
{
    private readonly ConcurrentQueue<(long Due, IActorRef Target, object Message)> alarms = new();

    public long Now { get; set; }

    public bool HasAlarm => !alarms.IsEmpty;

    public void TellAt(long due, IActorRef target, object message) => alarms.Enqueue((due, target, message));

    /// <summary>Sends the oldest alarm, this many nanoseconds after it is due.</summary>
    /// <returns>When it was due.</returns>
    public long Ring(long lateBy = 0)
    {
        (long Due, IActorRef Target, object Message) alarm = default;
        Assert.True(SpinWait.SpinUntil(() => alarms.TryDequeue(out alarm), TimeSpan.FromMinutes(1)));
        Now = long.Max(Now, alarm.Due + lateBy);
        alarm.Target.Tell(alarm.Message);
        return alarm.Due;
    }

    public void Hold(TimeSpan time) => Now += (long)time.TotalNanoseconds;
}

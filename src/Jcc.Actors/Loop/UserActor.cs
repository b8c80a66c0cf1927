using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Loop;

/// <summary>A communication user: measures how much of each sample is its own stream, and how much is not.</summary>
internal sealed class UserActor(int user, Lazy<Peers> peers) : LoopActor(peers)
{
    protected override void Handle(object message)
    {
        if (message is not SymbolsDelivered delivery)
        {
            return;
        }

        var (signal, disturbance) = (0.0, 0.0);
        foreach (var packet in delivery.Packets)
        {
            signal += packet.Wanted.Power();
            disturbance += (packet.Sample - packet.Wanted).Power();
        }

        Send(Peers.Supervisor, new UserMeasured(delivery.Context, user, delivery.Packets.Length, signal, disturbance));
    }
}

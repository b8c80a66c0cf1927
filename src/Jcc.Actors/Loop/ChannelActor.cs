using Jcc.Actors.Channels;

namespace Jcc.Actors.Loop;

/// <summary>Carries every signal: nothing reaches a receiver but through here.</summary>
internal sealed class ChannelActor(Propagation air, Lazy<Peers> peers) : LoopActor(peers)
{
    protected override void Handle(object message)
    {
        switch (message)
        {
            case DownlinkSent sent:
                Send(Peers.Plant, new InputDelivered(sent.Context, sent.Design, air.ToPlant(sent)));
                for (var user = 0; user < Peers.Users.Length; user++)
                {
                    Send(Peers.Users[user], new SymbolsDelivered(sent.Context, air.ToUser(sent, user)));
                }

                break;
            case ReportSent sent:
                Send(Peers.Kalman, new ReportsDelivered(sent.Context, air.ToBaseStation(sent)));
                break;
            case SlotStarted { Context: var context }:
                Send(Peers.Beamformer, new ChannelReported(context, air.Sound(context)));
                break;
        }
    }
}

using Jcc.Actors.Channels;
using Jcc.Actors.Faults;

namespace Jcc.Actors.Loop;

/// <summary>Carries every signal: nothing reaches a receiver but through here.</summary>
internal sealed class ChannelActor(Propagation air, Surroundings surroundings) : LoopActor(ActorName.Channel, surroundings)
{
    protected override void Handle(object message)
    {
        switch (message)
        {
            case DownlinkSent sent:
                Send(Peers.Plant, air.ToPlant(sent));
                for (var user = 0; user < Peers.Users.Length; user++)
                {
                    Send(Peers.Users[user], air.ToUser(sent, user));
                }

                break;
            case ReportSent sent:
                Send(Peers.Kalman, air.ToBaseStation(sent));
                break;
            case SlotStarted { Context: var context }:
                Send(Peers.Beamformer, air.Sound(context));
                break;
        }
    }
}

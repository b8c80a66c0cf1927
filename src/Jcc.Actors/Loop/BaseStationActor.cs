using Jcc.Actors.Faults;

namespace Jcc.Actors.Loop;

/// <summary>Opens each slot by sending the users' symbols and the input, and closes it when the next estimate is in.</summary>
internal sealed class BaseStationActor(Transmitter transmitter, Surroundings surroundings) : LoopActor(ActorName.BaseStation, surroundings)
{
    private SlotContext? started;
    private DesignDecided? decision;
    private long startedAt;

    protected override void Handle(object message)
    {
        switch (message)
        {
            case SlotStarted { Context: var context }:
                (started, startedAt) = (context, context.IsPaced ? Clock.Now : 0);
                TransmitIfReady();
                break;
            case DesignDecided decided:
                decision = decided;
                TransmitIfReady();
                break;
            case StateEstimated estimated:
                var finished = new BaseStationFinished(
                    estimated.Context, transmitter.Design, decision, transmitter.Estimate, transmitter.LastPower, startedAt);
                transmitter.Learn(estimated);
                (started, decision) = (null, null);
                Send(Peers.Supervisor, finished);
                break;
        }
    }

    private void TransmitIfReady()
    {
        if (started is null || (started.SoundsChannel && decision is null))
        {
            return;
        }

        var (downlink, input) = transmitter.Transmit(started, decision?.Design, IsDown(started));
        Send(Peers.Kalman, input);
        Send(Peers.Channel, downlink);
    }
}

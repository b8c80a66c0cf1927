using Jcc.Actors.External;
using Jcc.Actors.Faults;

namespace Jcc.Actors.Loop;

/// <summary>Applies the input that the radio delivered, steps, and reports its new state.</summary>
internal sealed class PlantActor(Plant plant, Surroundings surroundings) : LoopActor(ActorName.Plant, surroundings)
{
    private Plant.Move move;

    protected override void Handle(object message)
    {
        switch (message)
        {
            case InputDelivered delivery:
                move = plant.Begin(delivery, IsDown(delivery.Context));
                var known = External?.Begin(delivery.Context, move.Request, Self);
                if (External is null || known is not null)
                {
                    Finish(known);
                }

                break;
            case SlotStarted { Context: var context }:
                Send(Peers.Channel, plant.FirstReport(context));
                break;
            case var other when External?.Continue(other, Self) is { } reply:
                Finish(reply);
                break;
        }
    }

    private void Finish(PeerReply? reply)
    {
        var (report, stepped) = plant.Finish(move, reply);
        Send(Peers.Channel, report);
        Send(Peers.Supervisor, stepped);
    }
}

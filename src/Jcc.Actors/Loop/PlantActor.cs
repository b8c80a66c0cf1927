using Jcc.Actors.Faults;

namespace Jcc.Actors.Loop;

/// <summary>Applies the input that the radio delivered, steps, and reports its new state.</summary>
internal sealed class PlantActor(Plant plant, Surroundings surroundings) : LoopActor(ActorName.Plant, surroundings)
{
    protected override void Handle(object message)
    {
        switch (message)
        {
            case InputDelivered delivery:
                var (report, stepped) = plant.Step(delivery, IsDown(delivery.Context));
                Send(Peers.Channel, report);
                Send(Peers.Supervisor, stepped);
                break;
            case SlotStarted { Context: var context }:
                Send(Peers.Channel, plant.FirstReport(context));
                break;
        }
    }
}

namespace Jcc.Actors.Loop;

/// <summary>Applies the input that the radio delivered, steps, and reports its new state.</summary>
internal sealed class PlantActor(Plant plant, Lazy<Peers> peers) : LoopActor(peers)
{
    protected override void Handle(object message)
    {
        switch (message)
        {
            case InputDelivered delivery:
                var (report, stepped) = plant.Step(delivery);
                Send(Peers.Channel, report);
                Send(Peers.Supervisor, stepped);
                break;
            case SlotStarted { Context: var context }:
                Send(Peers.Channel, plant.FirstReport(context));
                break;
        }
    }
}

using Jcc.Actors.Designs;
using Jcc.Actors.Timing;

namespace Jcc.Actors.Loop;

/// <summary>Designs again for each new channel. The slot waits for the design, as in the paper.</summary>
internal sealed class BeamformerActor(LoopDesigner designer, IClock clock, Lazy<Peers> peers) : LoopActor(peers)
{
    protected override void Handle(object message)
    {
        if (message is ChannelReported { Context: var context, Reports: var reports })
        {
            var design = reports.IsEmpty ? null : designer.Next(reports[^1].Channel);
            Send(Peers.BaseStation, new DesignDecided(context, design, design is not null && clock.Now > context.Deadline));
        }
    }
}

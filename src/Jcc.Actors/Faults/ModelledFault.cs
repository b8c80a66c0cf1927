using Jcc.Math.JumpSystems;

namespace Jcc.Actors.Faults;

/// <summary>A fault as the model has it: a loss and a constant delay on one of the plant's two links.</summary>
internal sealed record ModelledFault(Link Link, LossChain Loss, double DelaySlots)
{
    /// <summary>A fault that changes no value in the loop, such as a stall.</summary>
    public static ModelledFault Harmless { get; } = new(Link.Downlink, LossChain.None, 0);

    /// <returns>Null on any other link than the plant's.</returns>
    public static ModelledFault? On(Link link, LossChain loss, double delaySlots = 0) =>
        link.BelongsToPlant ? new(link.Unaddressed, loss, delaySlots) : null;
}

using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Channels;

/// <summary>One link's channel over time.</summary>
internal interface IChannelProcess
{
    /// <summary>The channel in a slot, the same object for as long as it is unchanged. Slots are asked for in order.</summary>
    ComplexMatrix At(long slot);
}

/// <summary>A channel that never changes.</summary>
internal sealed class ConstantChannel(ComplexMatrix channel) : IChannelProcess
{
    public ComplexMatrix At(long slot) => channel;
}

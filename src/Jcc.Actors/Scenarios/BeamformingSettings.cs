using Jcc.Math.Beamforming;

namespace Jcc.Actors.Scenarios;

/// <summary>How and when beams are designed.</summary>
public sealed record BeamformingSettings
{
    /// <summary>One of <see cref="BeamformingMethods"/>, or a method of your own.</summary>
    public IBeamformingMethod Method { get; init; } = BeamformingMethods.Auto;

    /// <summary>From a channel report to its design taking effect. The beamformer is busy for that long.</summary>
    public long LatencySlots { get; init; }

    /// <summary>The least time from the start of one design to that of the next.</summary>
    public long IntervalSlots { get; init; }
}

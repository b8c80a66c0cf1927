using Jcc.Math.Beamforming;

namespace Jcc.Actors.Scenarios;

/// <summary>What a design gives up in a run, when it cannot serve all users and keep the loop stable.</summary>
public enum ShortageRule
{
    /// <summary>The users that cost most get nothing, and the others are served in full.</summary>
    DropUsers,

    /// <summary>All users' targets are lowered by one factor.</summary>
    LowerTargets,
}

/// <summary>How and when beams are designed.</summary>
public sealed record BeamformingSettings
{
    /// <summary>One of <see cref="BeamformingMethods"/>, or a method of your own.</summary>
    public IBeamformingMethod Method { get; init; } = BeamformingMethods.Auto;

    /// <summary>From a channel report to its design taking effect. The beamformer is busy for that long.</summary>
    public long LatencySlots { get; init; }

    /// <summary>The least time from the start of one design to that of the next.</summary>
    public long IntervalSlots { get; init; }

    /// <summary>What a design gives up when it cannot serve all users. Control always comes first.</summary>
    public ShortageRule OnShortage { get; init; }

    /// <summary>Whether a design for over 16 states or 64 users searches as long as one for a small problem.</summary>
    public bool IsThorough { get; init; }
}

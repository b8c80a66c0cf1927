using Jcc.Math.Beamforming;

namespace Jcc.Actors.Scenarios;

/// <summary>How and when beams are designed.</summary>
public sealed record BeamformingSettings
{
    /// <summary>One of <see cref="BeamformingMethods"/>, or a method of your own.</summary>
    public IBeamformingMethod Method { get; init; } = BeamformingMethods.Auto;
}

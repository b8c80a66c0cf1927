using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Scenarios;

/// <summary>The three channels. One that is given stays as it is; the others are drawn with Rayleigh fading.</summary>
public sealed record ChannelSettings
{
    /// <summary>Users × transmit antennas.</summary>
    public ComplexMatrix? Users { get; init; }

    /// <summary>Plant antennas × transmit antennas.</summary>
    public ComplexMatrix? Downlink { get; init; }

    /// <summary>Receive antennas × plant antennas.</summary>
    public ComplexMatrix? Uplink { get; init; }

    /// <summary>The slots that one draw lasts; null keeps the first draw for the whole run.</summary>
    public long? CoherenceSlots { get; init; }

    internal bool Changes => CoherenceSlots is not null;
}

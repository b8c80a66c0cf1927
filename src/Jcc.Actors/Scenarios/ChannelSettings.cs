using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Scenarios;

/// <summary>One number for each of the three channels.</summary>
/// <param name="Users">For the users' channels.</param>
/// <param name="Downlink">For the channel to the plant.</param>
/// <param name="Uplink">For the channel from the plant.</param>
public readonly record struct PerChannel(double Users, double Downlink, double Uplink);

/// <summary>
/// The three channels. One that is given stays as it is; the others are drawn, with unit mean power before path loss.
/// </summary>
public sealed record ChannelSettings
{
    /// <summary>Users × transmit antennas.</summary>
    public ComplexMatrix? Users { get; init; }

    /// <summary>Plant antennas × transmit antennas.</summary>
    public ComplexMatrix? Downlink { get; init; }

    /// <summary>Receive antennas × plant antennas.</summary>
    public ComplexMatrix? Uplink { get; init; }

    /// <summary>In the place of <see cref="Users"/>: those channels over time.</summary>
    public ChannelTrace? UsersTrace { get; init; }

    /// <summary>In the place of <see cref="Downlink"/>: that channel over time.</summary>
    public ChannelTrace? DownlinkTrace { get; init; }

    /// <summary>In the place of <see cref="Uplink"/>: that channel over time.</summary>
    public ChannelTrace? UplinkTrace { get; init; }

    /// <summary>
    /// The slots for which a drawn channel holds still. With neither this nor a Doppler shift, one draw lasts.
    /// </summary>
    public long? CoherenceSlots { get; init; }

    /// <summary>
    /// The greatest Doppler shift. Where it is above 0 the channel moves smoothly, by Clarke's model.
    /// </summary>
    public PerChannel DopplerHz { get; init; }

    /// <summary>
    /// The power of the line of sight over that of the scattering; null for Rayleigh fading, which has none.
    /// </summary>
    public double? RicianFactorDb { get; init; }

    /// <summary>Taken off every channel, given or drawn.</summary>
    public PerChannel PathLossDb { get; init; }

    internal IEnumerable<ChannelTrace> Traces =>
        new[] { UsersTrace, DownlinkTrace, UplinkTrace }.OfType<ChannelTrace>();

    internal bool DrawsUsers => Users is null && UsersTrace is null;

    internal bool DrawsDownlink => Downlink is null && DownlinkTrace is null;

    internal bool DrawsUplink => Uplink is null && UplinkTrace is null;

    internal bool Changes => CoherenceSlots is not null || DopplerHz != default || Traces.Any();
}

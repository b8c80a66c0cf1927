using Jcc.Actors.Keys;
using static Jcc.Actors.Keys.Dimension;

namespace Jcc.Actors.Scenarios;

/// <summary>The keys of <c>channel</c>.</summary>
internal static class ChannelKeys
{
    public static readonly Key Users = new Key<ChannelSettings, GivenChannel>(
        "users",
        new ChannelType(Dimension.Users, TransmitAntennas),
        "The users' channels, users × transmit antennas. Row k is hₖᴴ")
    {
        Get = channel => new GivenChannel(channel.Users, channel.UsersTrace),
        Set = (channel, given) => channel with { Users = given.Matrix, UsersTrace = given.Trace },
    };

    public static readonly Key Downlink = new Key<ChannelSettings, GivenChannel>(
        "downlink",
        new ChannelType(PlantAntennas, TransmitAntennas),
        "The channel to the plant (the paper's F), plant antennas × transmit antennas")
    {
        Get = channel => new GivenChannel(channel.Downlink, channel.DownlinkTrace),
        Set = (channel, given) => channel with { Downlink = given.Matrix, DownlinkTrace = given.Trace },
    };

    public static readonly Key Uplink = new Key<ChannelSettings, GivenChannel>(
        "uplink",
        new ChannelType(ReceiveAntennas, PlantAntennas),
        "The channel from the plant (the paper's H), receive antennas × plant antennas")
    {
        Get = channel => new GivenChannel(channel.Uplink, channel.UplinkTrace),
        Set = (channel, given) => channel with { Uplink = given.Matrix, UplinkTrace = given.Trace },
    };

    public static readonly Key[] Links = [Users, Downlink, Uplink];

    public static readonly Key Doppler = new Key<ChannelSettings, PerChannel>(
        "dopplerHz",
        new PerChannelType(Unit.Hertz),
        "The maximum Doppler shift of the random channels. One number, or { users, downlink, uplink }")
    {
        Limit = Limit.Between(0, 1e9),
        Get = channel => channel.DopplerHz,
        Set = (channel, hertz) => channel with { DopplerHz = hertz },
    };

    public static readonly Key PathLoss = new Key<ChannelSettings, PerChannel>(
        "pathLossDb",
        new PerChannelType(Unit.Decibels),
        "The path loss of both given and random channels. One number, or { users, downlink, uplink }")
    {
        Limit = Limit.Decibels,
        Get = channel => channel.PathLossDb,
        Set = (channel, db) => channel with { PathLossDb = db },
    };

    /// <summary>Has no Set, because it counts only under one <see cref="Model"/>.</summary>
    public static readonly Key RicianFactor = new Key<ChannelSettings, double>(
        "kFactorDb",
        new RealType(Unit.Decibels),
        "The Rician K-factor: line-of-sight power over scattered power. If you give it, the default model is rician")
    {
        Limit = Limit.Decibels,
        Default = "6",
        Get = channel => channel.RicianFactorDb,
    };

    public static readonly Key Model = new(
        "model",
        new WordType("rayleigh", "rician", "fixed", "trace"),
        "rayleigh and rician draw each link that has no matrix, with unit mean power; fixed needs every matrix")
    {
        DefaultInWords = "trace if a link has one, fixed if every link is given, and otherwise rayleigh",
    };

    public static readonly Key[] All =
    [
        .. Links,
        new Key<ChannelSettings, long?>(
            "coherence",
            new SlotsOrWordType("forever"),
            "The coherence time: how long a random channel stays constant. Each new channel gets a new design")
        {
            Limit = Limit.AtLeastSlots(1),
            Get = channel => channel.CoherenceSlots,
            Set = (channel, slots) => channel with { CoherenceSlots = slots },
        },
        Doppler,
        PathLoss,
        RicianFactor,
        Model,
    ];
}

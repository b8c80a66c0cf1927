using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Math.Beamforming;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads <c>channel</c>.</summary>
internal static class ChannelReader
{
    public static ChannelSettings Read(Section channel, SystemShape shape, TimeSpan slotPeriod)
    {
        var (users, downlink, uplink) = Matrices(channel);
        var settings = new ChannelSettings
        {
            Users = users?.ToComplex(shape.Users, shape.TransmitAntennas),
            Downlink = downlink?.ToComplex(shape.PlantAntennas, shape.TransmitAntennas),
            Uplink = uplink?.ToComplex(shape.ReceiveAntennas, shape.PlantAntennas),
            CoherenceSlots = channel.Slots("coherence", "forever", slotPeriod),
        };

        string[] links = shape.Users > 0 ? ["users", "downlink", "uplink"] : ["downlink", "uplink"];
        var allGiven = Array.TrueForAll(links, link => channel.Find(link) is not null);
        if (channel.Word("model", allGiven ? "fixed" : "rayleigh", "rayleigh", "fixed") == "fixed")
        {
            Array.ForEach(links, link => channel.Require(link, "a fixed channel needs the matrix of every link"));
        }
        else if (allGiven)
        {
            channel.Warn("model", "every link has its matrix, so none is drawn; set a matrix to null to have it drawn");
        }

        return settings;
    }

    public static (WrittenMatrix? Users, WrittenMatrix? Downlink, WrittenMatrix? Uplink) Matrices(Section channel) => (
        channel.Matrix("users", FlatList.Row),
        channel.Matrix("downlink", FlatList.Row),
        channel.Matrix("uplink", FlatList.Column));
}

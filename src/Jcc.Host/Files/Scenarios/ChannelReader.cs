using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;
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
            DopplerHz = PerChannel(channel, "dopplerHz", Numbers.Hertz, all => new(
                users is null ? all : 0, downlink is null ? all : 0, uplink is null ? all : 0)),
            PathLossDb = PerChannel(channel, "pathLossDb", Numbers.Decibels, all => new(all, all, all)),
        };

        string[] links = shape.Users > 0 ? ["users", "downlink", "uplink"] : ["downlink", "uplink"];
        var allGiven = Array.TrueForAll(links, link => channel.Find(link) is not null);
        var factorDb = channel.Optional("kFactorDb", Numbers.Decibels);
        var model = channel.Word("model", allGiven ? "fixed" : factorDb is null ? "rayleigh" : "rician", "rayleigh", "rician", "fixed");
        if (allGiven && channel.Find("dopplerHz") is ScalarNode { Text: not "0" })
        {
            throw channel.Error("dopplerHz", "has nothing to move, because every channel is given");
        }

        if (model == "fixed")
        {
            Array.ForEach(links, link => channel.Require(link, "a fixed channel needs the matrix of every link"));
        }
        else if (allGiven)
        {
            channel.Warn("model", "every link has its matrix, so none is drawn; set a matrix to null to have it drawn");
        }

        // Like beams under another method, the factor may stay in the file while a sweep varies the model.
        return settings with { RicianFactorDb = model == "rician" ? channel.Value("kFactorDb", "6", Numbers.Decibels) : null };
    }

    public static (WrittenMatrix? Users, WrittenMatrix? Downlink, WrittenMatrix? Uplink) Matrices(Section channel) => (
        channel.Matrix("users", FlatList.Row),
        channel.Matrix("downlink", FlatList.Row),
        channel.Matrix("uplink", FlatList.Column));

    /// <summary>One number, or a map with a number for each channel that is not 0.</summary>
    private static PerChannel PerChannel(Section channel, string key, Func<string, double> parse, Func<double, PerChannel> spread)
    {
        if (channel.Find(key) is not MapNode)
        {
            return spread(channel.Value(key, "0", parse));
        }

        var each = channel.Child(key);
        return new(each.Value("users", "0", parse), each.Value("downlink", "0", parse), each.Value("uplink", "0", parse));
    }
}

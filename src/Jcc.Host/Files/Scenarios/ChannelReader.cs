using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;
using Jcc.Math.Beamforming;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads <c>channel</c>.</summary>
internal static class ChannelReader
{
    public static ChannelSettings Read(Section channel, SystemShape shape, TimeSpan slotPeriod)
    {
        var (users, downlink, uplink) = Links(channel);
        var settings = new ChannelSettings
        {
            Users = Constant(users, shape.Users, shape.TransmitAntennas),
            Downlink = Constant(downlink, shape.PlantAntennas, shape.TransmitAntennas),
            Uplink = Constant(uplink, shape.ReceiveAntennas, shape.PlantAntennas),
            UsersTrace = users?.Trace?.Invoke(slotPeriod),
            DownlinkTrace = downlink?.Trace?.Invoke(slotPeriod),
            UplinkTrace = uplink?.Trace?.Invoke(slotPeriod),
            CoherenceSlots = channel.Slots("coherence", "forever", slotPeriod),
            DopplerHz = PerChannel(channel, "dopplerHz", Numbers.Hertz, all => new(
                users is null ? all : 0, downlink is null ? all : 0, uplink is null ? all : 0)),
            PathLossDb = PerChannel(channel, "pathLossDb", Numbers.Decibels, all => new(all, all, all)),
        };

        string[] links = shape.Users > 0 ? ["users", "downlink", "uplink"] : ["downlink", "uplink"];
        var allGiven = Array.TrueForAll(links, link => channel.Find(link) is not null);
        var factorDb = channel.Optional("kFactorDb", Numbers.Decibels);
        var usual = factorDb is not null && !allGiven ? "rician" : settings.Traces.Any() ? "trace" : allGiven ? "fixed" : "rayleigh";
        var model = channel.Word("model", usual, "rayleigh", "rician", "fixed", "trace");
        if (model is "trace" or "fixed" && (model == "trace") != settings.Traces.Any())
        {
            throw channel.Error("model", model == "trace"
                ? "a trace needs a link with a file of three dimensions, such as downlink: { file: h.npy }"
                : "a fixed channel has no trace; give trace as the model");
        }

        if (allGiven && channel.Find("dopplerHz") is ScalarNode { Text: not "0" })
        {
            throw channel.Error("dopplerHz", "has nothing to move, because every channel is given");
        }

        if (model == "fixed")
        {
            Array.ForEach(links, link => channel.Require(link, "a fixed channel needs the matrix of every link"));
        }
        else if (allGiven && model != "trace")
        {
            channel.Warn("model", "every link has its matrix, so none is drawn; set a matrix to null to have it drawn");
        }

        // Like beams under another method, the factor may stay in the file while a sweep varies the model.
        return settings with { RicianFactorDb = model == "rician" ? channel.Value("kFactorDb", "6", Numbers.Decibels) : null };
    }

    public static (GivenLink? Users, GivenLink? Downlink, GivenLink? Uplink) Links(Section channel) => (
        LinkReader.Read(channel, "users", FlatList.Row),
        LinkReader.Read(channel, "downlink", FlatList.Row),
        LinkReader.Read(channel, "uplink", FlatList.Column));

    private static ComplexMatrix? Constant(GivenLink? link, int rows, int columns) =>
        link is { Trace: null } ? link.Matrix.ToComplex(rows, columns) : null;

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

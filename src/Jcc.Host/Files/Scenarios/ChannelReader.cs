using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads the channel's model, which depends on which links are given, and what follows from it.</summary>
internal static class ChannelReader
{
    /// <param name="scenario">With the keys that <see cref="KeyReader"/> sets.</param>
    public static ChannelSettings ApplyModel(Section channel, PlantSections[] plants, Scenario scenario)
    {
        var settings = scenario.Channel;
        List<(Section Section, string Name)> links = scenario.Users.IsEmpty ? [] : [(channel, "users")];
        string[] own = ["downlink", "uplink"];
        links.AddRange(plants.SelectMany(_ => own, (plant, name) => (plant.Channel, name)));
        var allGiven = links.TrueForAll(link => link.Section.Find(link.Name) is not null);
        var model = ReadModel(channel, allGiven, hasTrace: scenario.Traces.Any());
        if (allGiven && channel.Find(ChannelKeys.Doppler.Name) is ScalarNode { Text: not "0" })
        {
            throw channel.Error(
                ChannelKeys.Doppler.Name,
                "has no effect, because every channel is given and none is drawn at random; leave it out");
        }

        if (model == "fixed")
        {
            links.ForEach(link => link.Section.Require(link.Name, "a fixed channel needs the matrix of every link"));
        }
        else if (allGiven && model != "trace")
        {
            channel.Warn(
                "model",
                "every link has a given matrix, so none is drawn at random; set a matrix to null to have it drawn");
        }

        // Like beams under another method, the factor may stay in the file while a sweep varies the model.
        var factor = ChannelKeys.RicianFactor;
        var doppler = Doppler(channel, settings.DopplerHz);
        double? factorDb = model == "rician" ? channel.Value(factor.Name, factor.Default!, Quantities.Decibels) : null;
        return settings with { DopplerHz = doppler, RicianFactorDb = factorDb };
    }

    private static string ReadModel(Section channel, bool allGiven, bool hasTrace)
    {
        var hasFactor = channel.Optional(ChannelKeys.RicianFactor.Name, Quantities.Decibels) is not null;
        var model = channel.Word(ChannelKeys.Model, DefaultModel(allGiven, hasTrace, hasFactor));
        if (model == "trace" && !hasTrace)
        {
            throw channel.Error(
                "model", "a trace needs a link with a file of three dimensions, such as downlink: { file: h.npy }");
        }

        if (model == "fixed" && hasTrace)
        {
            throw channel.Error("model", "a fixed channel cannot have a trace; set channel.model to trace");
        }

        return model;
    }

    private static string DefaultModel(bool allGiven, bool hasTrace, bool hasFactor)
    {
        if (hasFactor && !allGiven)
        {
            return "rician";
        }

        if (hasTrace)
        {
            return "trace";
        }

        return allGiven ? "fixed" : "rayleigh";
    }

    /// <summary>One number for all links moves only those that are drawn.</summary>
    private static PerChannel Doppler(Section channel, PerChannel hertz)
    {
        if (channel.Find(ChannelKeys.Doppler.Name) is MapNode)
        {
            return hertz;
        }

        return new(IfDrawn("users"), IfDrawn("downlink"), IfDrawn("uplink"));

        double IfDrawn(string link) => channel.Find(link) is null ? hertz.Users : 0;
    }
}

using System.Collections.Immutable;
using Jcc.Actors.Keys;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;
using Jcc.Math.Beamforming;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Files.Scenarios;

/// <summary>One link as a scenario gives it.</summary>
/// <param name="Matrix">For a trace, its first step, which has its sizes.</param>
internal sealed record GivenLink(WrittenMatrix Matrix, Func<TimeSpan, ChannelTrace>? Trace = null)
{
    public GivenChannel ToChannel(ChannelType type, SystemShape shape, TimeSpan slotPeriod) => Trace is null
        ? new(Matrix.ToComplex(type.Matrix.Rows.SizeIn(shape), type.Matrix.Columns.SizeIn(shape)), null)
        : new(null, Trace(slotPeriod));
}

/// <summary>
/// Reads <c>channel.users</c>, <c>.downlink</c> or <c>.uplink</c>: a matrix, or a file with one for each step of time.
/// </summary>
internal static class LinkReader
{
    private static readonly EnumType<TraceEnd> TraceEnds = new();

    private static readonly Key AtEnd =
        new("atEnd", TraceEnds, "What follows a trace's last step") { Default = "loop" };

    private static readonly Key Step =
        new("step", new FractionalSlotsType(), "How long each matrix of a trace lasts") { Default = "1 slot" };

    public static Key[] MapKeys =>
    [
        .. MatrixFile.MapKeys,
        TimeAxisReader.Key,
        Step,
        new("scale", new TextType(), "A factor, a gain such as 90dB, or normalise"),
        AtEnd,
    ];

    public static GivenLink? Read(Section channel, string key, ChannelType type)
    {
        // A flat list has one entry per antenna of the base station.
        var flat = type.Matrix.Rows == Dimension.ReceiveAntennas ? FlatList.Column : FlatList.Row;
        if (channel.Find(key) is not MapNode)
        {
            return channel.Matrix(key, flat) is { } matrix ? new(matrix) : null;
        }

        var link = channel.Child(key);
        var file = new MatrixFile(link, flat, axes => new TimeAxisReader(link, axes, flat).Read());
        new TimeAxisReader(link, file.Axes, flat).Report(file);
        var scale = link.Value("scale", "1", text => Scale(text, file, link.State.Files));
        var first = file.ToWritten(channel.PathOf(key), channel.Locate(key));
        if (file.TimeAxis is not { } axis)
        {
            return new(first with { Entries = Array.ConvertAll(first.Entries, entry => scale * entry) });
        }

        return new(first, Trace);

        ChannelTrace Trace(TimeSpan slotPeriod) =>
            new(link.State.Files.Once((file.Identity, scale), () => Steps(file, axis, scale)))
            {
                StepSlots = link.Value(
                    Step.Name, Step.Default!, text => Duration.Parse(text).ToFiniteSlots(slotPeriod)),
                AtEnd = (TraceEnd)TraceEnds.ValueOf(link.Word(AtEnd, AtEnd.Default!)),
            };
    }

    private static ImmutableArray<ComplexMatrix> Steps(MatrixFile file, Axis axis, double scale) =>
        [.. Enumerable.Range(0, axis.Size).Select(step => scale * file.At(step))];

    private static double Scale(string text, MatrixFile file, DataFiles files)
    {
        if (Spelling.Same(text, "normalise") || Spelling.Same(text, "normalize"))
        {
            var power = file.MeanPower(files);
            return power is > 0 and < double.PositiveInfinity
                ? 1 / double.Sqrt(power)
                : throw new FormatException(
                    "the array cannot be normalised, because its mean power is 0 or not finite");
        }

        var isGain = Spelling.Same(Numbers.SplitUnit(text).Unit, "dB");
        return isGain ? double.Exp10(Quantities.Decibels(text) / 20) : Numbers.Real(text);
    }
}

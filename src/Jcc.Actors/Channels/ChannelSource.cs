using Jcc.Actors.Randomness;
using Jcc.Actors.Scenarios;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Actors.Channels;

/// <summary>A scenario's three channels over time.</summary>
internal sealed class ChannelSource
{
    private readonly IChannelProcess users, downlink, uplink;
    private ChannelState current;

    public ChannelSource(Scenario scenario)
    {
        var (settings, shape) = (scenario.Channel, scenario.Shape);
        users = Process(scenario, settings.Users, StreamKind.UserChannel, shape.Users, shape.TransmitAntennas);
        downlink = Process(scenario, settings.Downlink, StreamKind.DownlinkChannel, shape.PlantAntennas, shape.TransmitAntennas);
        uplink = Process(scenario, settings.Uplink, StreamKind.UplinkChannel, shape.ReceiveAntennas, shape.PlantAntennas);
        current = new(users.At(0), downlink.At(0), uplink.At(0));
    }

    /// <summary>The channels in a slot, the same object for as long as none changes. Slots are asked for in order.</summary>
    public ChannelState At(long slot)
    {
        var (toUsers, toPlant, fromPlant) = (users.At(slot), downlink.At(slot), uplink.At(slot));
        if (toUsers != current.Users || toPlant != current.Downlink || fromPlant != current.Uplink)
        {
            current = new(toUsers, toPlant, fromPlant);
        }

        return current;
    }

    private static IChannelProcess Process(Scenario scenario, ComplexMatrix? given, StreamKind link, int rows, int columns) =>
        given is not null ? new ConstantChannel(given)
        : rows == 0 ? new ConstantChannel(ComplexMatrix.Zero(rows, columns))
        : new BlockFading(scenario.Seed, link, rows, columns, scenario.Channel.CoherenceSlots ?? long.MaxValue);
}

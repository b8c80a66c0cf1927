using Jcc.Actors.Scenarios;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Actors.Channels;

/// <summary>A scenario's channels over time: the users', and both links of each plant.</summary>
internal sealed class ChannelSource
{
    private readonly IChannelProcess users;
    private readonly (IChannelProcess Downlink, IChannelProcess Uplink)[] plants;
    private readonly (ComplexMatrix Downlink, ComplexMatrix Uplink)[] links;
    private ChannelState? current;

    public ChannelSource(Scenario scenario)
    {
        users = ChannelProcesses.OfUsers(scenario);
        plants = [.. scenario.PerPlant().Select(ChannelProcesses.OfPlant)];
        links = new (ComplexMatrix, ComplexMatrix)[plants.Length];
    }

    /// <summary>
    /// The channels in a slot, the same object for as long as none changes. Slots are asked for in order.
    /// </summary>
    public ChannelState At(long slot)
    {
        var toUsers = users.At(slot);
        var hasChanged = toUsers != current?.Users;
        for (var plant = 0; plant < plants.Length; plant++)
        {
            var now = (plants[plant].Downlink.At(slot), plants[plant].Uplink.At(slot));
            hasChanged |= now != links[plant];
            links[plant] = now;
        }

        if (hasChanged)
        {
            current = ChannelState.Of(toUsers, links);
        }

        return current!;
    }
}

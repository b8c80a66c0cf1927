using Jcc.Actors.Keys;
using Jcc.Math.Beamforming;
using static Jcc.Actors.Keys.ScenarioLimits;

namespace Jcc.Actors.Scenarios;

/// <summary>The rules between the keys of <c>channel</c>.</summary>
internal static class ChannelRules
{
    public static void Check(ChannelSettings channel, SystemShape shape, bool hasOtherPlants)
    {
        CheckDoppler(ChannelKeys.Users, channel.DopplerHz.Users);
        CheckDoppler(ChannelKeys.Downlink, channel.DopplerHz.Downlink);
        CheckDoppler(ChannelKeys.Uplink, channel.DopplerHz.Uplink);
        if (channel.CoherenceSlots is not null && !hasOtherPlants)
        {
            var drawsAny = Array.Exists(ChannelKeys.Links, link => IsDrawn(link) && Entries(link) > 0);
            Require.That(
                drawsAny,
                "channel.coherence",
                "has nothing to redraw, because every channel is given and none is random; remove this key");
        }

        void CheckDoppler(Key link, double hertz)
        {
            if (hertz != 0)
            {
                const string key = "channel.dopplerHz";
                Require.That(
                    IsDrawn(link),
                    key,
                    $"cannot move channel.{link.Name}, which is given; only a random channel moves");
                Require.That(
                    Entries(link) <= MaxMovingEntries,
                    key,
                    $"allows at most {MaxMovingEntries} entries in a channel matrix; use fewer antennas or users");
            }
        }

        bool IsDrawn(Key link) => link.ValueIn(channel) is GivenChannel { IsDrawn: true };

        int Entries(Key link)
        {
            var matrix = ((ChannelType)link.Type).Matrix;
            return matrix.Rows.SizeIn(shape) * matrix.Columns.SizeIn(shape);
        }
    }
}

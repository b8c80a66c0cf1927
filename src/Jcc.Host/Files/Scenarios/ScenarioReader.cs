using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads a scenario's top level, and hands each section to its reader.</summary>
internal static class ScenarioReader
{
    private const long Version = 1;

    private static readonly (string Power, string Noise)[] Links =
        [("baseStation.power", "plant.noise"), ("baseStation.power", "users.noise"), ("plant.power", "baseStation.noise")];

    public static Scenario Read(Section root)
    {
        if (root.Whole("version", Version) != Version)
        {
            throw root.Error("version", $"this jcc reads only version {Version}");
        }

        var defaults = new Scenario();
        var slotPeriod = root.Value("slot", "1ms", text => ParseSlotPeriod(root, text));
        var shape = ShapeReader.Read(root);
        var cost = CostReader.Read(root.Child("cost"), shape, slotPeriod);
        var scenario = new Scenario
        {
            Seed = root.Whole("seed", defaults.Seed),
            SlotPeriod = slotPeriod,
            Slots = root.Slots("duration", cost.HorizonSlots is { } horizon ? $"{horizon} slots" : "10s", slotPeriod),
            WarmupSlots = root.FiniteSlots("warmup", $"{defaults.WarmupSlots} slots", slotPeriod),
            Plant = PlantReader.Read(root.Child("plant"), shape),
            Cost = cost,
            BaseStation = BaseStationReader.Read(root.Child("baseStation"), shape, slotPeriod),
            Users = UsersReader.Read(root.Child("users"), shape),
            Channel = ChannelReader.Read(root.Child("channel"), shape, slotPeriod),
            Beamforming = BeamformingReader.Read(root.Child("beamforming"), shape, slotPeriod),
            ExternalController = PeerReader.Read(root.Child("controller"), PeerReader.ControllerPort),
            Realtime = RealtimeReader.Read(root.Child("realtime")),
            Faults = [.. root.Items("faults", ScenarioLimits.MaxFaults).Select(fault => new FaultReader(fault, slotPeriod).Read())],
        };
        if (scenario.Slots != 0 && cost.HorizonSlots is not null && scenario.Slots != scenario.Length)
        {
            root.Warn("duration", "is ignored, because cost.horizon sets the length of the run");
        }

        // A redirect that failed leaves such a file.
        if (root.IsEmpty)
        {
            root.Findings.Warnings.Add($"{root.Locate("version")}: it has no keys, so every setting is the default");
        }

        WarnOfMixedUnits(root, hasUsers: shape.Users > 0);
        return scenario;
    }

    private static TimeSpan ParseSlotPeriod(Section root, string text)
    {
        var ticks = Duration.Parse(text).Seconds * TimeSpan.TicksPerSecond;
        if (ticks is not (>= 1 and <= long.MaxValue))
        {
            throw new FormatException($"{Excerpt.Quoted(text)} is not a usable length of time, such as 1ms");
        }

        var period = TimeSpan.FromTicks((long)decimal.Round(ticks.Value));
        if (period.Ticks != ticks)
        {
            root.Warn("slot", $"rounded to {period.TotalMicroseconds}us, a multiple of 100ns");
        }

        return period;
    }

    // 23dBm against the default noise of 1 is a link at -7 dB, which is seldom what was meant.
    private static void WarnOfMixedUnits(Section root, bool hasUsers)
    {
        var bare = Links
            .Where(link => hasUsers || link.Noise != "users.noise")
            .Select(link => root.Findings.Powers.FindAll(power => power.Key == link.Power || power.Key == link.Noise))
            .Where(powers => powers.Exists(power => power.HasUnit))
            .SelectMany(powers => powers.Where(power => !power.HasUnit).Select(power => power.Key));
        foreach (var key in bare.Distinct())
        {
            root.Warn(key, "has no unit while another power on its link has one, so it counts as watts; give it a unit");
        }
    }
}

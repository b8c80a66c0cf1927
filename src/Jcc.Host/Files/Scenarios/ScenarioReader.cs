using Jcc.Actors.Keys;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Math.Beamforming;
using Jcc.Math.Plants;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads a scenario: its slot and sizes, then the declared keys, then what depends on several.</summary>
internal static class ScenarioReader
{
    private static readonly (string Power, string Noise)[] Links =
    [
        ("baseStation.power", "plant.noise"),
        ("baseStation.power", "users.noise"),
        ("plant.power", "baseStation.noise"),
    ];

    public static Scenario Read(Section root)
    {
        const long version = ScenarioKeys.FormatVersion;
        if (root.Value(ScenarioKeys.Version.Name, $"{version}", Numbers.Whole) != version)
        {
            throw root.Error(ScenarioKeys.Version.Name, $"this jcc reads only version {version}");
        }

        var defaults = new Scenario();
        var slot = ScenarioKeys.Slot;
        var slotPeriod = root.Value(slot.Name, slot.DefaultIn(defaults)!, text => ParseSlotPeriod(root, text));
        var plants = PlantSections.In(root);
        CellReader.RefuseDecidedKeys(root, plants);
        var shapes = ShapeReader.Read(root, plants);
        var scenario = PlantSections.IsList(root)
            ? ReadWithList(root, plants, shapes, slotPeriod)
            : ReadWithOnePlant(root, shapes[0], slotPeriod);
        var shape = scenario.Shape;
        var channel = ChannelReader.ApplyModel(root.Child("channel"), plants, scenario);
        var method = BeamformingReader.ReadMethod(root.Child("beamforming"), shape);
        scenario = scenario with
        {
            SlotPeriod = slotPeriod,
            Channel = channel,
            Beamforming = scenario.Beamforming with { Method = method },
        };
        if (scenario.Slots != 0 && scenario.Cost.HorizonSlots is not null && scenario.Slots != scenario.Length)
        {
            root.Warn("duration", "is ignored, because cost.horizon sets the length of the run");
        }

        // A failed 'jcc init > file' leaves an empty file.
        if (root.IsEmpty)
        {
            root.State.Warnings.Add($"{root.Locate("version")}: it has no keys, so every setting is the default");
        }

        CellReader.ForgetDecidedKeys(root, plants);
        if (scenario.Cell is null)
        {
            WarnOfMixedUnits(root, hasUsers: shape.Users > 0);
        }

        WarnOfNegativePathLoss(root, scenario);
        return scenario;
    }

    private static Scenario ReadWithOnePlant(Section root, SystemShape shape, TimeSpan slotPeriod)
    {
        var body = ReadBody(root.Child("plant"), shape);
        var scenario = new KeyReader(shape, slotPeriod).Read(root, ScenarioKeys.All, new Scenario());
        return scenario with { Plant = scenario.Plant with { Mechanics = body } };
    }

    /// <summary>The sizes that all plants share are the same in each of the shapes.</summary>
    private static Scenario ReadWithList(
        Section root, PlantSections[] plants, SystemShape[] shapes, TimeSpan slotPeriod)
    {
        var reader = new KeyReader(shapes[0], slotPeriod);
        var horizon = reader.Read(root.Child("cost"), [CostKeys.Horizon], new CostSettings());
        var scenario = new Scenario { Plants = [.. plants.Zip(shapes, ReadItem)], Cost = horizon };
        var count = scenario.Plants.Sum(item => (double)item.Count);
        if (count is < 1 or > ScenarioLimits.MaxPlants)
        {
            throw root.Error("plants", FleetRules.WrongCount(count));
        }

        return reader.Read(root, Array.FindAll(ScenarioKeys.All, key => key.Name is not ("plant" or "cost")), scenario);

        NamedPlant ReadItem(PlantSections item, SystemShape shape)
        {
            var body = ReadBody(item.Plant, shape);
            var own = new KeyReader(shape, slotPeriod);
            var named = own.Read(item.Plant, NamedPlantKeys.All, new NamedPlant());
            return named with { Plant = own.Read(item.Plant, PlantKeys.All, named.Plant) with { Mechanics = body } };
        }
    }

    private static Mechanics? ReadBody(Section plant, SystemShape shape)
    {
        PlantModel.DeclareIn(plant);
        return Presets.ReadBody(plant, shape);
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

    private static void WarnOfNegativePathLoss(Section root, Scenario scenario)
    {
        const string cause = "is negative, so it makes the signal stronger; check the sign, as a loss is positive";
        var loss = scenario.Channel.PathLossDb;
        if (loss.Users < 0 || loss.Downlink < 0 || loss.Uplink < 0)
        {
            root.Warn("channel.pathLossDb", cause);
        }

        // A user may well lose less than the others.
        if (scenario.Users.Any(user => user.PathLossDb < 0 && user.PathLossDb + loss.Users < 0))
        {
            root.Warn("users.pathLossDb", cause);
        }
    }

    // 23dBm against the default noise of 1 is a link at -7 dB, which is seldom what was meant.
    private static void WarnOfMixedUnits(Section root, bool hasUsers)
    {
        var bare = Links
            .Where(link => hasUsers || link.Noise != "users.noise")
            .Select(link => root.State.Powers.FindAll(power => power.Key == link.Power || power.Key == link.Noise))
            .Where(powers => powers.Exists(power => power.HasUnit))
            .SelectMany(powers => powers.Where(power => !power.HasUnit).Select(power => power.Key));
        foreach (var key in bare.Distinct())
        {
            root.Warn(
                key, "has no unit, but another power on its link has one, so it is read as watts; give it a unit");
        }
    }
}

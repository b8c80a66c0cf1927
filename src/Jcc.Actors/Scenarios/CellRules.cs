using Jcc.Actors.Geometry;
using Jcc.Actors.Keys;
using static System.FormattableString;

namespace Jcc.Actors.Scenarios;

/// <summary>The rules between <c>cell</c> and the other keys.</summary>
internal static class CellRules
{
    /// <summary>Each key that a cell decides, and whether a scenario has set it.</summary>
    public static readonly (string Key, string Instead, Func<Scenario, bool> IsSet)[] Decided =
    [
        ("baseStation.noise", Noise, scenario => scenario.BaseStation.Noise != new BaseStationSettings().Noise),
        ("plant.noise", Noise, scenario => scenario.Plant.Noise != new PlantSettings().Noise),
        ("users.noise", Noise, scenario => scenario.Users.Any(user => user.Noise != new UserSettings().Noise)),
        ("users.pathLossDb", Loss, scenario => scenario.Users.Any(user => user.PathLossDb != 0)),
        ("channel.pathLossDb", Loss, scenario => scenario.Channel.PathLossDb != default),
        ("channel.kFactorDb", Fading, scenario => scenario.Channel.RicianFactorDb is not null),
        ("channel.model", Fading, _ => false),
        ("channel.dopplerHz", "the fading follows from the speeds", scenario => scenario.Channel.DopplerHz != default),
        .. ChannelKeys.Links.Select(GivenLink),
    ];

    private const string Noise = "the noise follows from cell.bandwidth and cell.noiseFigureDb";
    private const string Loss = "the path loss follows from the positions";
    private const string Fading = "the fading follows from cell.environment and cell.lineOfSight";

    public static string Refusal(string instead) => $"cannot be given with a cell, where {instead}; remove this key";

    /// <exception cref="KeyException">The first rule that is broken.</exception>
    public static void Check(Scenario scenario)
    {
        CheckMotion(scenario.Plant.Placement, "plant", "velocity", "path", hasAnyPath: false);
        var hasUserPath = scenario.Users.Any(user => !user.Placement.Path.IsEmpty);
        foreach (var user in scenario.Users)
        {
            CheckMotion(user.Placement, "users", "velocities", "paths", hasUserPath);
        }

        if (scenario.Cell is null)
        {
            RefusePlaces(scenario);
            return;
        }

        foreach (var (key, instead, isSet) in Decided)
        {
            Require.That(!isSet(scenario), key, Refusal(instead));
        }

        CheckMovingEntries(scenario);
        foreach (var terminal in scenario.AllTerminals())
        {
            Require.That(
                Extremes(scenario, terminal).All(link => link.Distance >= LinkGeometry.Nearest),
                terminal.PositionKey,
                $"puts {terminal.Name} on the mast, at baseStation.position; move it at least 0.1 m away");
        }
    }

    /// <summary>Where a valid scenario leaves the range of the cell's formulas.</summary>
    public static IEnumerable<(string Key, string Cause)> Warnings(Scenario scenario)
    {
        if (scenario.Cell is not { } cell)
        {
            yield break;
        }

        if (cell.CarrierHz is < 0.5e9 or > 100e9)
        {
            yield return ("cell.carrier", "is outside 0.5 to 100 GHz; the path loss formulas hold only in that range");
        }

        if (cell.BandwidthHz > cell.CarrierHz)
        {
            yield return ("cell.bandwidth", "is larger than cell.carrier; the two may have been swapped");
        }

        var symbolsPerSlot = cell.BandwidthHz * scenario.SlotPeriod.TotalSeconds;
        if (scenario.Radio.IsDigital && scenario.Radio.Packet.Symbols > symbolsPerSlot)
        {
            yield return (
                "radio.packet.symbols",
                Invariant($"is more than the {symbolsPerSlot:0.#} symbols that fit in a slot of cell.bandwidth"));
        }

        // The first terminal under each key stands for the others.
        var outside = scenario.AllTerminals()
            .Select((terminal, index) => (Key: KeyOf(terminal, index), Cause: OutOfRange(scenario, terminal)))
            .Where(warning => warning.Cause is not null);
        foreach (var (key, cause) in outside.DistinctBy(warning => warning.Key))
        {
            yield return (key, cause!);
        }

        string KeyOf(RadioTerminal terminal, int index) => scenario.HasPlantList && index < scenario.Shape.Plants
            ? FleetRules.KeyInItem(terminal.PositionKey, FleetRules.ItemOf(scenario, index))
            : terminal.PositionKey;
    }

    private static (string, string, Func<Scenario, bool>) GivenLink(Key link) => (
        $"channel.{link.Name}",
        "the channels are drawn from the geometry",
        scenario => link.ValueIn(scenario.Channel) is GivenChannel { IsDrawn: false });

    private static void CheckMotion(Placement placement, string section, string velocity, string path, bool hasAnyPath)
    {
        var hasPath = !placement.Path.IsEmpty;
        Require.That(
            !hasPath || placement.Velocity is null,
            $"{section}.{velocity}",
            $"cannot be given beside {section}.{path}; along a path, give {section}.speed");
        Require.That(
            !hasPath || placement.Speed is not null, $"{section}.{path}", $"needs {section}.speed, such as 2m/s");
        Require.That(
            hasPath || hasAnyPath || placement.Speed is null,
            $"{section}.speed",
            $"needs {section}.{path}; for a straight line, give {section}.{velocity}");
    }

    private static void RefusePlaces(Scenario scenario)
    {
        const string Cause = "needs a cell; add one, such as cell: { environment: InF-SL }";
        Require.That(scenario.BaseStation.Position is null, "baseStation.position", Cause);
        Refuse(scenario.Plant.Placement, "plant.position", "plant.velocity", "plant.path");
        foreach (var user in scenario.Users)
        {
            Refuse(user.Placement, "users.positions", "users.velocities", "users.paths");
        }

        static void Refuse(Placement placement, string position, string velocity, string path)
        {
            Require.That(placement.Position is null, position, Cause);
            Require.That(placement.Velocity is null, velocity, Cause);
            Require.That(placement.Path.IsEmpty, path, Cause);
        }
    }

    private static void CheckMovingEntries(Scenario scenario)
    {
        const int Most = ScenarioLimits.MaxMovingEntries;
        var shape = scenario.Shape;
        var ofUsers = scenario.Users.Count(user => user.Placement.Moves) * shape.TransmitAntennas;
        var ofPlant = scenario.Plant.Placement.Moves
            ? shape.PlantAntennas * int.Max(shape.TransmitAntennas, shape.ReceiveAntennas)
            : 0;
        Require.That(
            int.Max(ofUsers, ofPlant) <= Most,
            "cell",
            $"allows at most {Most} moving entries in a channel matrix; use fewer antennas, or move fewer terminals");
    }

    private static IEnumerable<LinkGeometry> Extremes(Scenario scenario, RadioTerminal terminal)
    {
        var station = scenario.BaseStationPosition();
        return terminal.Route.ExtremesFrom(station, scenario.DistanceInRun(terminal))
            .Select(position => new LinkGeometry(station, position));
    }

    private static string? OutOfRange(Scenario scenario, RadioTerminal terminal)
    {
        var cell = scenario.Cell!;
        var (nearest, farthest) = cell.Model.Range;
        var formulas = $"the formulas for {CellKeys.Environments.Format(cell.Environment)} hold";
        foreach (var link in Extremes(scenario, terminal))
        {
            var distance = cell.Model.IsOutdoors ? link.GroundDistance : link.Distance;
            var height = link.Terminal.Z;
            if (distance < nearest * (1 - 1e-9) || distance > farthest)
            {
                return Invariant($"puts {terminal.Name} {distance:G4} m from the base station, ")
                    + Invariant($"and {formulas} only from {nearest} to {farthest} m");
            }

            if (height < 0 || (cell.Model.IsOutdoors && height is < 1.5 or >= 13))
            {
                var heights = cell.Model.IsOutdoors ? "from 1.5 to 13 m" : "above the ground";
                return Invariant($"puts {terminal.Name} at a height of {height:G4} m, and {formulas} only {heights}");
            }
        }

        return null;
    }
}

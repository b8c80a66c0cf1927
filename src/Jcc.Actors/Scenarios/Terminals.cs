using Jcc.Actors.Geometry;
using Jcc.Actors.Randomness;

namespace Jcc.Actors.Scenarios;

/// <summary>Where everything is in a scenario that has a cell.</summary>
internal static class Terminals
{
    private const double UsualHeight = 1.5;

    public static Coordinates BaseStationPosition(this Scenario scenario) =>
        scenario.BaseStation.Position ?? new(0, 0, 8);

    public static RadioTerminal PlantTerminal(this Scenario scenario)
    {
        var placement = scenario.Plant.Placement;
        var key = KeyOf(placement, "plant.position", "plant.velocity", "plant.path");
        var stream = -1 - scenario.PlantIndex;
        var start = placement.Start ?? (scenario.SharesDownlink ? Drawn(scenario, stream) : new(30, 10, UsualHeight));
        var name = scenario.Member is { } member ? $"the plant '{member.Name}'" : "the plant";
        return new(name, stream, new(start, placement), key);
    }

    /// <param name="user">Counted from 0.</param>
    public static RadioTerminal UserTerminal(this Scenario scenario, int user)
    {
        var placement = scenario.Users[user].Placement;
        var key = KeyOf(placement, "users.positions", "users.velocities", "users.paths");
        return new($"user {user + 1}", user, new(placement.Start ?? Drawn(scenario, user), placement), key);
    }

    /// <summary>The plants, and then the users.</summary>
    public static RadioTerminal[] AllTerminals(this Scenario scenario) =>
    [
        .. scenario.PerPlant().Select(PlantTerminal),
        .. scenario.Users.Select((_, user) => scenario.UserTerminal(user)),
    ];

    /// <summary>The metres that a terminal travels in the run. One that never ends counts as an hour.</summary>
    public static double DistanceInRun(this Scenario scenario, RadioTerminal terminal) =>
        terminal.Route.DistanceAfter(scenario.Length is { } slots ? scenario.SecondsOf(slots) : 3600);

    private static string KeyOf(Placement placement, string position, string velocity, string path) => placement switch
    {
        { Path.IsEmpty: false } => path,
        { Position: null, Velocity: not null } => velocity,
        _ => position,
    };

    /// <summary>Evenly over a ring round the base station, from the nearest distance that the formulas take.</summary>
    private static Coordinates Drawn(Scenario scenario, int stream)
    {
        var cell = scenario.Cell!;
        var random = new RandomStream(scenario.Seed, StreamKind.Position, stream);
        var outer = cell.UserRadius ?? cell.Model.UserRadius;
        var inner = double.Min(cell.Model.Range.Nearest, outer);
        var radius = double.Sqrt(double.Lerp(inner * inner, outer * outer, random.NextUniform()));
        var (sine, cosine) = double.SinCosPi(2 * random.NextUniform());
        var station = scenario.BaseStationPosition();
        return new(station.X + (radius * cosine), station.Y + (radius * sine), UsualHeight);
    }
}

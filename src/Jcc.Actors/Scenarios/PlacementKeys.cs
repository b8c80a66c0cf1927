using System.Collections.Immutable;
using Jcc.Actors.Geometry;
using Jcc.Actors.Keys;

namespace Jcc.Actors.Scenarios;

/// <summary>The keys that place a terminal in a cell. The users' names for them are in the plural.</summary>
internal static class PlacementKeys
{
    /// <param name="names">Those of the position, the velocity and the path.</param>
    public static Key[] For<T>(
        Func<T, Placement> get, Func<T, Placement, T> set, (string Position, string Velocity, string Path) names)
        where T : class =>
    [
        new Key<T, Coordinates>(names.Position, CoordinatesType.Position, "In a cell: [x, y, height] in metres")
        {
            Get = terminal => get(terminal).Position,
            Set = (terminal, position) => set(terminal, get(terminal) with { Position = position }),
        },
        new Key<T, Coordinates>(names.Velocity, CoordinatesType.Velocity, "In a cell: the velocity [x, y, z] in m/s")
        {
            Get = terminal => get(terminal).Velocity,
            Set = (terminal, velocity) => set(terminal, get(terminal) with { Velocity = velocity }),
        },
        new Key<T, ImmutableArray<Coordinates>>(
            names.Path, new PathType(), "In a cell: waypoints to pass in turn. A path that ends at its start repeats")
        {
            Get = terminal => get(terminal).Path,
            Set = (terminal, path) => set(terminal, get(terminal) with { Path = path }),
        },
        new Key<T, double>("speed", new RealType(Unit.Speed), "The speed along the path, in m/s or km/h")
        {
            Limit = Limit.Between(0, ScenarioLimits.MaxSpeed),
            Get = terminal => get(terminal).Speed,
            Set = (terminal, speed) => set(terminal, get(terminal) with { Speed = speed }),
        },
    ];
}

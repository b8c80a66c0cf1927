using Jcc.Actors.Geometry;

namespace Jcc.Actors.Scenarios;

/// <summary>A plant or a user in a cell.</summary>
/// <param name="Name">What a sentence calls it.</param>
/// <param name="Stream">Addresses its random streams. It is part of the stored format.</param>
/// <param name="PositionKey">The dotted key that places it.</param>
internal sealed record RadioTerminal(string Name, long Stream, Route Route, string PositionKey);

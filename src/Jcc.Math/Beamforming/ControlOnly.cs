using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Beamforming;

/// <summary>What the plant could have without any users. ΔJ is measured from this.</summary>
internal static class ControlOnly
{
    /// <summary>The best design that ignores the users, who get silent beams.</summary>
    public static Design Design(BeamformingProblem problem) =>
        WithSilentUsers(Designer.Design(problem.ControlOnly(), BeamformingMethods.Auto), problem.Shape);

    /// <summary>Adds the users of this shape to a design that has none. Each gets a beam of zeros.</summary>
    public static Design WithSilentUsers(Design design, SystemShape shape)
    {
        var plant = design.Beams?.Plant ?? ComplexMatrix.Zero(shape.TransmitAntennas, shape.PlantBeams);
        return design with
        {
            Beams = new(ComplexMatrix.Zero(shape.TransmitAntennas, shape.Users), plant),
            Sinr = [.. new double[shape.Users]],
            DroppedUsers = [.. Enumerable.Range(1, shape.Users)],
        };
    }

    /// <returns>Null if the plant is unstable even alone.</returns>
    public static double? Cost(BeamformingProblem problem) => Design(problem).SteadyState?.Cost.Total;

    /// <summary>The control-only cost, corrected if a design with users beats the one that was found.</summary>
    /// <remarks>The optimum is only local, so that can happen. The search then restarts from its beams.</remarks>
    public static double? RefineCost(BeamformingProblem problem, Design design, double? found)
    {
        if (design is not { SteadyState: { } steady, Beams: { } beams } || found <= steady.Cost.Total * (1 + 1e-9))
        {
            return found;
        }

        // Alone, a packet has the strongest beam of all, so only rounding can have made its cost the higher one.
        if (problem.Packets is not null)
        {
            return steady.Cost.Total;
        }

        var start = beams with { Users = beams.Users.TakeColumns(0, 0) };
        var improved = AutoMethod.CostFrom(problem.ControlOnly(), start) ?? double.PositiveInfinity;

        // Without users, some beams give the plant exactly the link that it has with them.
        return double.Min(improved, steady.Cost.Total);
    }
}

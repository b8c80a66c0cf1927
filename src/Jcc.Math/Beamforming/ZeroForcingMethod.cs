using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Math.Beamforming;

/// <summary>Joint-ZF: the beams are the columns of the pseudo-inverse of [users; F], which is (K + m) × Mt.</summary>
/// <remarks>
/// No stream reaches another's receiver. Each user gets the least power that meets its target, and the m inputs share
/// the rest evenly. A digital packet is one stream, like a single input.
/// </remarks>
internal sealed class ZeroForcingMethod : IBeamformingMethod
{
    public string Name => "zf";

    public MethodResult Solve(BeamformingProblem problem, Design? previous) => Solve([problem], _ => "the plant");

    /// <param name="plants">One problem for each plant, all with the same users.</param>
    /// <param name="nameOf">Gives what a message calls the plant with this index.</param>
    public static MethodResult Solve(IReadOnlyList<BeamformingProblem> plants, Func<int, string> nameOf)
    {
        var problem = plants[0];
        var shape = problem.Shape;
        var streams = plants.Sum(plant => plant.Shape.PlantBeams);
        var (index, narrowest) = plants.Select(plant => plant.Shape).Index()
            .MinBy(own => own.Item.PlantAntennas - own.Item.PlantBeams);
        if (shape.Users + streams > shape.TransmitAntennas || narrowest.PlantBeams > narrowest.PlantAntennas)
        {
            return MethodResult.Infeasible(
                $"Joint-ZF needs {shape.Users + streams} transmit antennas, one for each user and "
                + $"{(shape.IsDigital ? "plant" : "input")}, and {narrowest.PlantBeams} at {nameOf(index)}. "
                + $"The base station has {shape.TransmitAntennas}, and {nameOf(index)} has {narrowest.PlantAntennas}.");
        }

        var receivers = plants
            .Select(plant => Downlink.StrongestDirections(plant.Channel.Downlink, plant.Shape.PlantBeams))
            .Prepend(problem.Channel.Users)
            .Stacked();
        if (PseudoInverse(receivers) is not { } inverse)
        {
            return MethodResult.Infeasible(
                "Joint-ZF cannot separate the receivers: their channels are linearly dependent.");
        }

        var amplitudes = problem.SinrTargets.Zip(
            problem.Budget.UserNoise, (target, noise) => double.Sqrt(target * noise));
        var userBeams = inverse.TakeColumns(0, shape.Users).ScaleColumns([.. amplitudes]);
        var needed = userBeams.SquaredNorm;
        var budget = problem.Budget.BaseStationPower;
        var powerLeft = budget - needed;
        if (!(powerLeft > 0))
        {
            var excessDb = Decibels.FromRatio(needed / budget);
            return MethodResult.Infeasible(FormattableString.Invariant(
                $"Joint-ZF needs a power that is {excessDb:G3} dB above the budget, for the users alone."));
        }

        var plantDirections = inverse.TakeColumns(shape.Users, streams).UnitColumns();
        return MethodResult.Found(new Beams(userBeams, double.Sqrt(powerLeft / streams) * plantDirections));
    }

    /// <returns>Null unless the rows are independent.</returns>
    private static ComplexMatrix? PseudoInverse(ComplexMatrix rows)
    {
        var basis = RowSpace.Basis(rows);
        return basis.Columns == rows.Rows ? basis * RowSpace.InvertTriangle(rows * basis) : null;
    }
}

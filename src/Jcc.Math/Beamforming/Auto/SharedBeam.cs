using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Math.Beamforming.Auto;

/// <summary>Two inputs on one beam, in phase and in quadrature. That reaches every T ⪰ 0 of trace 2ρ.</summary>
/// <remarks>A point is the entries of T over its trace.</remarks>
internal sealed class SharedBeam(ReducedProblem problem, Beams strongest) : IBeamFamily
{
    private readonly double totalSnr = new PlantReception(problem.Plant, strongest).ControlSnr[0, 0];

    public static double[] BestSplit(RealMatrix price)
    {
        var root = new SymmetricEigen(price).Root();
        return (1 / root.Trace() * root).Entries.ToArray();
    }

    public RealMatrix ControlSnr(double[] point) => totalSnr * new RealMatrix(2, 2, point);

    public double[] Minimise(RealMatrix price, double[] start) => BestSplit(price);

    public Beams BeamsAt(double[] point) =>
        strongest with { Plant = strongest.Plant * StrongestBeam.Quadrature(new SymmetricEigen(new(2, 2, point)).Root()) };
}

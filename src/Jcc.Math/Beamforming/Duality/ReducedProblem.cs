using System.Collections.Immutable;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Math.Beamforming.Duality;

/// <summary>The downlink with unit noises and a unit power budget, on the span of the receivers' channels.</summary>
/// <remarks>
/// Power sent outside that span reaches nobody. So with V an orthonormal basis of it, Mt × r, every beam is √Pmax V w,
/// and the size r of w is at most K + Mp whatever the number of antennas.
/// </remarks>
internal sealed class ReducedProblem
{
    private readonly ComplexMatrix basis;
    private readonly double amplitude;

    public ReducedProblem(ChannelState channel, LinkBudget budget, ImmutableArray<double> sinrTargets)
    {
        amplitude = double.Sqrt(budget.BaseStationPower);
        var users = channel.Users.ScaleRows([.. budget.UserNoise.Select(noise => amplitude / double.Sqrt(noise))]);
        var plant = amplitude / double.Sqrt(budget.PlantNoise) * channel.Downlink;
        basis = RowSpace.Basis(users.Above(plant));
        Users = users * basis;
        Plant = plant * basis;
        Targets = [.. sinrTargets];
    }

    /// <summary>K × r. Row k is √Pmax hₖᴴ V / σc.</summary>
    public ComplexMatrix Users { get; }

    /// <summary>√Pmax F V / σp, Mp × r.</summary>
    public ComplexMatrix Plant { get; }

    public double[] Targets { get; }

    /// <summary>Each set of beams then takes so long that a search must try as few as it can.</summary>
    public bool HasManyUsers => Targets.Length > 64 && !IsThorough;

    /// <summary>Whether searches must go all the way, however many users there are.</summary>
    public bool IsThorough { get; init; }

    /// <summary>The MMSE beams of the dual uplink: wₖ ∝ (I + Σⱼ qⱼ hⱼhⱼᴴ)⁻¹ hₖ, each of unit length.</summary>
    /// <param name="receivers">One row hⱼᴴ for each receiver.</param>
    /// <param name="dualPowers">q.</param>
    public static ComplexMatrix MmseBeams(ComplexMatrix receivers, double[] dualPowers)
    {
        var signatures = receivers.Adjoint();
        return Elimination.SolveIdentityPlus(signatures * receivers.ScaleRows(dualPowers), signatures).UnitColumns();
    }

    public Beams Expand(Beams reduced) => new(basis * (amplitude * reduced.Users), basis * (amplitude * reduced.Plant));

    public Beams Reduce(Beams beams)
    {
        var projection = 1 / amplitude * basis.Adjoint();
        return new(projection * beams.Users, projection * beams.Plant);
    }
}

using System.Collections.Immutable;
using Jcc.Math.Beamforming.Duality;
using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Packets;
using Jcc.Math.Radio;

namespace Jcc.Math.Beamforming;

/// <summary>Minimise the loop's cost J over the beams, within the users' SINR targets and the power budget.</summary>
/// <remarks>
/// The constraints are SINRₖ ≥ Γₖ for each user k, and ‖Wc‖² + ‖Wp‖² ≤ Pmax. Wc is Mt × K. Wp is Mt × m, or
/// Mt × 1 for digital packets.
/// </remarks>
public sealed class BeamformingProblem
{
    /// <param name="packets">Null for the paper's analogue links.</param>
    internal BeamformingProblem(
        Regulator regulator,
        ChannelState channel,
        LinkBudget budget,
        ImmutableArray<double> sinrTargets,
        PacketLoop? packets = null)
    {
        Channel = channel;
        Budget = budget;
        SinrTargets = sinrTargets;
        Packets = packets;
        Uplink = new(channel.Uplink, budget, packets is null ? regulator.Plant.Outputs : 1);
        CostModel = new(
            regulator, packets is null ? Uplink.Amplitudes : PerfectLinks.UplinkAmplitudes(regulator.Plant));
    }

    /// <summary>The same plant and uplink, with another downlink.</summary>
    private BeamformingProblem(
        BeamformingProblem other, ChannelState channel, LinkBudget budget, ImmutableArray<double> sinrTargets)
    {
        Channel = channel;
        Budget = budget;
        SinrTargets = sinrTargets;
        Packets = other.Packets;
        Uplink = other.Uplink;
        CostModel = other.CostModel;
    }

    /// <summary>The channels, as the beamformer knows them.</summary>
    public ChannelState Channel { get; }

    /// <summary>The power budgets and noises.</summary>
    public LinkBudget Budget { get; }

    /// <summary>Each user's target, as a power ratio.</summary>
    public ImmutableArray<double> SinrTargets { get; }

    /// <summary>The system's sizes.</summary>
    public SystemShape Shape => new(
        Regulator.Plant.States, Regulator.Plant.Inputs, SinrTargets.Length,
        Channel.Downlink.Columns, Channel.Uplink.Rows, Channel.Downlink.Rows)
    {
        Outputs = Regulator.Plant.Outputs,
        IsDigital = Packets is not null,
    };

    internal CostModel CostModel { get; }

    internal Regulator Regulator => CostModel.Regulator;

    internal Uplink Uplink { get; }

    internal PacketLoop? Packets { get; }

    /// <summary>Each user's SINR under these beams, as a power ratio.</summary>
    public ImmutableArray<double> Sinr(Beams beams) => Downlink.Sinr(Channel, Budget, beams).Freeze();

    /// <summary>The loop's cost and covariances under these beams, or null if they leave it unstable.</summary>
    public SteadyState? Evaluate(Beams beams) => Unpadded(Evaluate(ControlSnr(beams), null));

    internal RealMatrix ControlSnr(Beams beams) => Downlink.ControlSnr(Channel, Budget, beams);

    internal SteadyState? Evaluate(RealMatrix controlSnr, SteadyState? warmStart) =>
        Packets is null ? CostModel.Evaluate(controlSnr, warmStart) : Packets.Evaluate(PacketLinks(controlSnr)!);

    /// <summary>The loop that really comes of a steady state which was designed with assumed noise.</summary>
    internal SteadyState? Unpadded(SteadyState? designed) =>
        designed is null || Packets is not null ? designed : NoisePadding.Remove(Regulator, designed);

    /// <summary>A real stream meets half of the noise, so T and U are twice a packet's SINR.</summary>
    /// <returns>Null for analogue links.</returns>
    internal PacketLinks? PacketLinks(RealMatrix controlSnr) =>
        Packets?.LinksAt(controlSnr[0, 0] / 2, Uplink.Amplitudes[0] * Uplink.Amplitudes[0] / 2);

    internal ReducedProblem Reduce() =>
        new(Channel, Budget, SinrTargets) { IsThorough = Regulator.Plant.NeedsThoroughDesign };

    internal BeamformingProblem WithTargets(IEnumerable<double> sinrTargets) =>
        new(this, Channel, Budget, [.. sinrTargets]);

    internal BeamformingProblem WithBudget(LinkBudget downlink) => new(this, Channel, downlink, SinrTargets);

    /// <summary>The same problem in other coordinates of the downlink, with unit noises and a unit budget.</summary>
    internal BeamformingProblem Restated(ReducedProblem reduced) => new(
        this,
        Channel with { Users = reduced.Users, Downlink = reduced.Plant },
        Budget with { BaseStationPower = 1, PlantNoise = 1, UserNoise = [.. SinrTargets.Select(_ => 1.0)] },
        SinrTargets);

    /// <summary>The same link with only some of the users on it, counted from 0.</summary>
    internal BeamformingProblem WithUsers(int[] users) => new(
        this,
        Channel with { Users = Channel.Users.PickRows(users) },
        Budget with { UserNoise = [.. users.Select(user => Budget.UserNoise[user])] },
        [.. users.Select(user => SinrTargets[user])]);

    /// <summary>The same link with no users on it.</summary>
    internal BeamformingProblem ControlOnly() => WithUsers([]);
}

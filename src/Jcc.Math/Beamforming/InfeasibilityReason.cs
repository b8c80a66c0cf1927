using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;
using static System.FormattableString;

namespace Jcc.Math.Beamforming;

/// <summary>Says why no beams meet the users' targets.</summary>
internal static class InfeasibilityReason
{
    public const string TargetsOutOfReach = "No beams meet the users' SINR targets within the power budget.";

    /// <param name="commonSinr">The highest SINR that the budget could give all users at once.</param>
    public static string Of(BeamformingProblem problem, IBeamformingMethod method, string? given, double commonSinr)
    {
        // Joint-ZF needs more antennas than the users do, and counts them itself.
        if (method is not ZeroForcingMethod && StreamShortage(problem) is { } shortage)
        {
            return shortage;
        }

        return commonSinr > 0
            ? $"{given} The whole budget could give every user {InDecibels(commonSinr)} at most."
            : given ?? "";
    }

    /// <summary>At any power, Σₖ SINRₖ / (1 + SINRₖ) stays below the rank of the users' channel.</summary>
    private static string? StreamShortage(BeamformingProblem problem)
    {
        var users = problem.Shape.Users;
        var streams = RowSpace.Basis(problem.Channel.Users).Columns;
        if (streams == 0 || streams == users || problem.SinrTargets.Sum(target => target / (1 + target)) < streams)
        {
            return null;
        }

        var lacksAntennas = streams == problem.Shape.TransmitAntennas;
        var limit = lacksAntennas ? "baseStation.transmitAntennas" : "the rank of channel.users";
        var advice = lacksAntennas ? "Add transmit antennas" : "Give the users channels that differ";
        var ceiling = InDecibels((double)streams / (users - streams));
        return $"The downlink carries only {streams} of the {users} users' streams, because of {limit}. "
            + $"So the users interfere, and no power gives them all {ceiling}. {advice}, or lower users.sinrDb.";
    }

    // Adding zero turns −0 into 0.
    private static string InDecibels(double ratio) =>
        Invariant($"{double.Round(Decibels.FromRatio(ratio) ?? 0, 2) + 0.0:F2} dB");
}

using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Radio;

/// <summary>What a set of beams gives the users and the plant.</summary>
internal static class Downlink
{
    /// <summary>For each user, |hₖᴴwₖ|², and the power of all other streams plus its noise.</summary>
    public static (double Signal, double Disturbance)[] UserPowers(ChannelState channel, LinkBudget budget, Beams beams)
    {
        var fromUsers = channel.Users * beams.Users;
        var fromPlant = channel.Users * beams.Plant;
        var powers = new (double, double)[fromUsers.Rows];
        for (var user = 0; user < powers.Length; user++)
        {
            var received = fromUsers.Row(user);
            var interference = Kernels.SquaredNorm(received[..user]) + Kernels.SquaredNorm(received[(user + 1)..]);
            var controlInterference = Kernels.SquaredNorm(fromPlant.Row(user));
            powers[user] = (received[user].Power(), interference + controlInterference + budget.UserNoise[user]);
        }

        return powers;
    }

    /// <summary>SINRₖ = |hₖᴴwₖ|² / (Σⱼ≠ₖ |hₖᴴwⱼ|² + ‖hₖᴴWp‖² + σc²), for each of the K users.</summary>
    public static double[] Sinr(ChannelState channel, LinkBudget budget, Beams beams) =>
        Array.ConvertAll(UserPowers(channel, budget, beams), powers => powers.Signal / powers.Disturbance);

    /// <summary>F itself, or its strongest receive directions if the plant has more antennas than streams.</summary>
    public static ComplexMatrix StrongestDirections(ComplexMatrix downlink, int streams)
    {
        if (downlink.Rows == streams)
        {
            return downlink;
        }

        var combiners = Factorisations.HermitianEigen(downlink * downlink.Adjoint()).Vectors;
        return combiners.TakeColumns(0, streams).Adjoint() * downlink;
    }

    /// <summary>The m × m control SNR T = 2 Re{(F Wp)ᴴ Rd⁻¹ F Wp}.</summary>
    /// <remarks>Rd = F Wc Wcᴴ Fᴴ + σp² I is the Mp × Mp covariance of interference and noise at the plant.</remarks>
    public static RealMatrix ControlSnr(ChannelState channel, LinkBudget budget, Beams beams) =>
        new LmmseReceiver(1 / double.Sqrt(budget.PlantNoise) * channel.Downlink, beams).ControlSnr;
}

namespace Jcc.Math.JumpSystems;

/// <summary>How much losses and gain control add to the spread of a loop's cost.</summary>
/// <remarks>
/// Both make a large state cause more noise, so the cost is no longer that of a Gaussian loop. Its variance would take
/// the fourth moments. A few more solves of the second moments stand in for those, and tests check the coverage.
/// </remarks>
internal static class CostTails
{
    private const double LevelStep = 0.25;

    // Past this, a few long runs of losses decide the mean, and most runs have seen none of them.
    private const double LargestLossFactor = 2;

    /// <param name="impairments">The loop must be mean-square stable under them, and small enough to analyse.</param>
    /// <param name="gaussianSlots">The slots per independent sample, without losses and levels.</param>
    /// <returns>The same with them; null if the tails are too heavy.</returns>
    public static double? SlotsPerSample(DesignedLoop loop, Impairments impairments, double gaussianSlots)
    {
        if (Cost(loop, impairments) is not { } cost
            || LossFactor(loop, impairments, cost) is not (<= LargestLossFactor and var lossFactor))
        {
            return null;
        }

        var spread = lossFactor * LevelFactor(loop, impairments, cost);
        return (gaussianSlots + FromCountOfLosses(loop, impairments, cost)) * spread * spread;
    }

    /// <summary>The part of the cost that losses cause swings with their number, the more so in long bursts.</summary>
    private static double FromCountOfLosses(DesignedLoop loop, Impairments impairments, double cost)
    {
        var variance = double.Max(impairments.InputLoss.RelativeVariance, impairments.ReportLoss.RelativeVariance);
        if (variance == 0)
        {
            return 0;
        }

        var lossless = Cost(loop, impairments with { InputLoss = LossChain.None, ReportLoss = LossChain.None });
        var lossShare = 1 - ((lossless ?? 0) / cost);
        return lossShare * lossShare * variance / 2;
    }

    /// <summary>What the same losses would cost in runs of twice the length, over what they do cost.</summary>
    private static double? LossFactor(DesignedLoop loop, Impairments impairments, double cost)
    {
        if (!impairments.LosesInputs && !impairments.LosesReports)
        {
            return 1;
        }

        var stretched = impairments with
        {
            InputLoss = impairments.InputLoss.Stretched(),
            ReportLoss = impairments.ReportLoss.Stretched(),
        };
        return Cost(loop, stretched) is { } higher ? double.Max(1, higher / cost) : null;
    }

    /// <summary>1 + ∂ ln J / ∂ ln r. The levels feed each swing of the cost back, and magnify it by this.</summary>
    private static double? LevelFactor(DesignedLoop loop, Impairments impairments, double cost)
    {
        if (loop.GainControl is not var (window, inputPower, reportPower))
        {
            return 1;
        }

        var raised = new GainControlModel(window, (1 + LevelStep) * inputPower, (1 + LevelStep) * reportPower);
        return 1 + (((Cost(loop with { GainControl = raised }, impairments) / cost) - 1) / LevelStep);
    }

    private static double? Cost(DesignedLoop loop, Impairments impairments) =>
        JumpSystem.MeansIfStable(loop, impairments)?.Cost;
}

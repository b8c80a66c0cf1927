using Jcc.Math.Control;
using Jcc.Math.JumpSystems;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Packets;

/// <summary>A loop over digital packets: its links are perfect, but for the packets that they lose.</summary>
/// <param name="OnLoss">Gives the matrix of <see cref="DesignedLoop.OnLoss"/>.</param>
internal sealed record PacketLoop(
    Regulator Regulator, PacketFormat Format, Func<SteadyState, RealMatrix> OnLoss, bool IsAcknowledged)
{
    /// <summary>The loop that loses nothing; null if not even that one is stable.</summary>
    public SteadyState? Lossless => Regulator.OverPerfectLinks;

    public PacketLinks LinksAt(double downlinkSinr, double uplinkSinr) => new(
        PacketLink.Of(Format, Regulator.Plant.Inputs, downlinkSinr),
        PacketLink.Of(Format, Regulator.Plant.Outputs, uplinkSinr));

    /// <summary>The means of the jump system with both links' errors.</summary>
    /// <remarks>The estimation term is what lost reports and the sensors add. Lost inputs add the rest.</remarks>
    /// <returns>Null if the loop is not mean-square stable.</returns>
    public SteadyState? Evaluate(PacketLinks links)
    {
        if (Lossless is not { } lossless || !links.LosePackets)
        {
            return Lossless;
        }

        if (Means(lossless, links.Downlink.LostShare, links.Uplink.LostShare) is not { } means)
        {
            return null;
        }

        var withAllInputs = (links.Downlink.LostShare > 0 ? Cost(0, links.Uplink.LostShare) : null) ?? means.Cost;
        var process = lossless.Cost.Process;
        return new(new(process, means.Cost - withAllInputs, withAllInputs - process), lossless.Moments)
        {
            StateCovariance = means.State!,
            InputCovariance = means.Input!,
            ErrorCovariance = means.Error!,
            StartCovariance = lossless.StartCovariance,
        };
    }

    /// <returns>Null if the loop is not mean-square stable under these shares of losses.</returns>
    public double? Cost(double lostInputs, double lostReports) => Lossless switch
    {
        null => null,
        var lossless when lostInputs + lostReports == 0 => lossless.Cost.Total,
        var lossless => Means(lossless, lostInputs, lostReports)?.Cost,
    };

    /// <summary>False where lost reports make the filter's gain depend on the whole history.</summary>
    public bool IsExact(PacketLinks links) =>
        links.Uplink.LostShare == 0 || Lossless is not { } lossless || ReportGains.AreConstant(Designed(lossless));

    private DesignedLoop Designed(SteadyState lossless) =>
        new(Regulator, lossless, OnLoss(lossless)) { IsAcknowledged = IsAcknowledged };

    private StationaryMeans? Means(SteadyState lossless, double lostInputs, double lostReports) =>
        JumpSystem.MeansIfStable(Designed(lossless), new Impairments().WithErrors(lostInputs, lostReports));
}

using Jcc.Math.Beamforming;

namespace Jcc.Host.Paper;

/// <summary>ΔJ on one draw, in per cent. It holds for any users on that draw's plant and links.</summary>
internal sealed class Degradation(BeamformingProblem draw)
{
    public const string AxisLabel = "Cost degradation ΔJ (%)";

    private readonly double? controlOnly = DeepFade.ControlOnly(draw).SteadyState?.Cost.Total;

    public double? Of(double? cost) => 100 * ((cost / controlOnly) - 1);

    /// <returns>Null if the method finds no stable design.</returns>
    public double? Of(BeamformingProblem problem, IBeamformingMethod method) =>
        Of(Designer.Design(problem, method).SteadyState?.Cost.Total);
}

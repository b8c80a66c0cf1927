using System.Collections.Immutable;
using System.Diagnostics;
using Jcc.Actors.Channels;
using Jcc.Actors.Scenarios;
using Jcc.Math.Beamforming;
using Jcc.Math.Control;

namespace Jcc.Actors.Runs;

/// <summary>A design for a scenario's first channel, beside what the plant could have alone.</summary>
/// <param name="Seconds">The wall time of the design itself.</param>
internal sealed record DesignReport(
    Design Design, double? ControlOnlyCost, double? FiniteHorizonCost, double Seconds, ImmutableArray<string> Warnings)
{
    /// <summary>ΔJ: how much serving the users adds to the cost.</summary>
    public double? DegradationPercent => Analysis.DegradationPercent(Design.SteadyState?.Cost.Total, ControlOnlyCost);
}

/// <summary>What the model says of a scenario, without playing it.</summary>
internal static class Analysis
{
    // Beams pasted in at four digits miss their targets by less than this.
    private const double WorthAWarning = 1e-3;

    public static RiccatiResult Plant(Scenario scenario)
    {
        scenario.Validate();
        return scenario.SolveRiccati();
    }

    public static DesignReport Design(Scenario scenario) => Design(scenario, Plant(scenario), DeepFade.ControlOnlyCost);

    /// <summary>For a valid scenario, with the parts that a sweep shares among its runs.</summary>
    public static DesignReport Design(Scenario scenario, RiccatiResult riccati, Func<BeamformingProblem, double?> controlOnlyCost)
    {
        var method = scenario.Beamforming.Method;
        if (riccati.Regulator is not { } regulator)
        {
            return new(new(DesignStatus.Unstable, method.Name) { Reason = riccati.Reason }, null, null, 0, []);
        }

        var problem = scenario.Problem(regulator, new ChannelSource(scenario).At(0));
        var controlOnly = controlOnlyCost(problem);
        var start = Stopwatch.GetTimestamp();
        var design = Designer.Design(problem, method);
        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        controlOnly = DeepFade.ControlOnlyCostBeside(problem, design, controlOnly);
        var violations = design.Beams is { } beams ? Designer.Violations(problem, beams, design.Sinr, WorthAWarning) : [];
        var horizonCost = scenario.Horizon(problem, design)?.TotalCost;
        return new(design, controlOnly, horizonCost, seconds, [.. violations.Select(violation => $"The beams {violation}.")]);
    }

    public static double? DegradationPercent(double? cost, double? controlOnly) =>
        controlOnly > 0 ? 100 * ((cost / controlOnly) - 1) : null;

    /// <summary>How a run that goes no further than this design has ended.</summary>
    public static RunStatus AsRunStatus(this Design design) => design.Status switch
    {
        DesignStatus.Solved => RunStatus.Completed,
        DesignStatus.Infeasible => RunStatus.Infeasible,
        DesignStatus.Unstable => RunStatus.Unstable,
        _ => RunStatus.Failed,
    };
}

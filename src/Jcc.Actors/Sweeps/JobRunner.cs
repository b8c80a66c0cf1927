using System.Diagnostics;
using Jcc.Actors.Channels;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Math.Beamforming;
using Jcc.Math.Control;

namespace Jcc.Actors.Sweeps;

/// <summary>Turns a plan's jobs into results, in any order and on any number of threads.</summary>
internal sealed class JobRunner(SweepPlan plan)
{
    // A divergence lists its faults, which may be a thousand, and a sweep keeps millions of results.
    private const int LongestReason = 1000;

    private readonly Lazy<RiccatiResult>[] riccati = [.. plan.Points.Select(point => new Lazy<RiccatiResult>(point.SolveRiccati))];
    private readonly ControlOnlyCosts controlOnly = new();

    /// <summary>Blocks until the job is done. A method that throws fails its run, not the sweep.</summary>
    /// <exception cref="OperationCanceledException">The run was stopped, so it has no result.</exception>
    public SweepResult Run(SweepJob job, Lazy<Emulator> emulator, CancellationToken stop)
    {
        var scenario = plan.ScenarioOf(job);
        try
        {
            var designed = Design(job, scenario);
            return plan.DesignsOnly ? designed : Play(designed, scenario, emulator.Value, stop);
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            return new(job.Point, job.Run, scenario.Seed, RunStatus.Failed, error.GetBaseException().Message);
        }
    }

    private static SweepResult Play(SweepResult designed, Scenario scenario, Emulator emulator, CancellationToken stop)
    {
        var summary = emulator.RunAsync(scenario, stop: stop).GetAwaiter().GetResult();
        stop.ThrowIfCancellationRequested();
        return designed with
        {
            Status = summary.Status,
            Reason = summary.Reason is { Length: > LongestReason } reason ? $"{reason[..LongestReason]}..." : summary.Reason,
            Slots = summary.Slots,
            Digest = summary.Digest,
            PredictedCost = summary.PredictedCost,
            MeasuredCost = summary.MeasuredCost,
        };
    }

    private SweepResult Design(SweepJob job, Scenario scenario)
    {
        var solved = riccati[job.Point].Value;
        if (solved.Regulator is not { } regulator)
        {
            return new(job.Point, job.Run, scenario.Seed, RunStatus.Unstable, solved.Reason);
        }

        var problem = scenario.Problem(regulator, new ChannelSource(scenario).At(0));
        var alone = controlOnly.Of(problem);
        var start = Stopwatch.GetTimestamp();
        var design = Designer.Design(problem, scenario.Beamforming.Method);
        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        var report = new DesignReport(design, alone, scenario.Horizon(problem, design)?.TotalCost, seconds, []);
        var status = design.Status switch
        {
            DesignStatus.Solved => RunStatus.Completed,
            DesignStatus.Infeasible => RunStatus.Infeasible,
            DesignStatus.Unstable => RunStatus.Unstable,
            _ => RunStatus.Failed,
        };
        return new(job.Point, job.Run, scenario.Seed, status, design.Reason)
        {
            PredictedCost = report.FiniteHorizonCost ?? design.SteadyState?.Cost.Total,
            DegradationPercent = report.DegradationPercent,
            DesignSeconds = seconds,
        };
    }
}

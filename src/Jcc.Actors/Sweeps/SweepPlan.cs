using System.Collections.Immutable;
using Jcc.Actors.Faults;
using Jcc.Actors.Predictions;
using Jcc.Actors.Randomness;
using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Sweeps;

/// <summary>One run of one point, both counted from 0.</summary>
internal readonly record struct SweepJob(int Point, int Run);

/// <summary>
/// All that decides a sweep's results: a validated scenario for each point of the grid, and how often to run each.
/// </summary>
/// <param name="DesignsOnly">Whether a run ends with its first design, and plays no slot.</param>
internal sealed record SweepPlan(ImmutableArray<Scenario> Points, int Runs, bool DesignsOnly)
{
    public const int MaxPoints = 10_000;
    public const int MaxJobs = 2_000_000;

    public int JobCount => Points.Length * Runs;

    /// <summary>
    /// Every point's first run comes first, so a sweep that is cut short still covers the grid evenly.
    /// </summary>
    public IEnumerable<SweepJob> Jobs =>
        Enumerable.Range(0, JobCount).Select(index => new SweepJob(index % Points.Length, index / Points.Length));

    /// <summary>A run's seed. It has 48 bits, so that a spreadsheet's 15 digits hold it exactly.</summary>
    public static long SeedOf(long scenarioSeed, int run) =>
        (long)(new RandomStream(scenarioSeed, StreamKind.SweepSeed, run).NextBits() >> 16);

    /// <summary>Whether a run that is only designed has its lasting faults in its predicted cost.</summary>
    public static bool PredictsFaults(Scenario scenario)
    {
        var lasting = new FaultSet(scenario.Faults).Lasting;
        return !scenario.ChannelChanges
            && scenario.PerPlant().All(plant =>
                FaultAnalysis.Obstacle(plant, new FaultSet(plant.Faults).Lasting) is null)
            && lasting.All.All(fault => fault.FromSlot <= scenario.FirstMeasuredSlot);
    }

    /// <summary>A fault that the predicted costs leave out, in a sweep that only designs.</summary>
    public Fault? FaultLeftOut() => DesignsOnly ? Points.SelectMany(UnpredictedFaults).FirstOrDefault() : null;

    /// <exception cref="ScenarioException">A point is a valid scenario, but a sweep cannot play it.</exception>
    public void RequirePlayable()
    {
        if (DesignsOnly)
        {
            return;
        }

        if (Points.Any(scenario => scenario.HasExternalPeer))
        {
            throw new ScenarioException(
                "external", "a sweep plays its runs in parallel, so they cannot share another process; use jcc run");
        }

        if (Points.Any(scenario => scenario.Length is null))
        {
            throw new ScenarioException("duration", "a sweep's runs cannot last forever; give them a length");
        }

        if (Points.Any(scenario => scenario.AllRequirements.Any(each => each.IsOnTiming)))
        {
            throw new ScenarioException(
                "requirements", "a sweep's runs are not paced, so they cannot be judged on timing; use jcc run");
        }
    }

    public Scenario ScenarioOf(SweepJob job) =>
        Points[job.Point] with { Seed = SeedOf(Points[job.Point].Seed, job.Run) };

    private static IEnumerable<Fault> UnpredictedFaults(Scenario point) =>
        new FaultSet(point.Faults).All.Where(fault => !fault.IsLasting || !PredictsFaults(point));
}

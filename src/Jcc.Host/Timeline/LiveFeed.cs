using System.Collections.Immutable;
using System.Text.Json.Nodes;
using Jcc.Actors.Events;
using Jcc.Actors.Feed;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Reports;
using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Timeline;

/// <summary>
/// The last half minute of a run, for viewers to read at their own pace. One that falls behind misses what has scrolled
/// out.
/// </summary>
internal sealed class LiveFeed : ChartFeed
{
    private const int MostBuckets = 400;
    private const double WindowSeconds = 30;
    private const double UnpacedSlotsPerSecond = 200_000;

    private static readonly TimeSpan PredictionBudget = TimeSpan.FromMilliseconds(100);

    // The server waits only a moment for its viewers at the end.
    private static readonly TimeSpan LastPredictionBudget = TimeSpan.FromMilliseconds(20);

    private static readonly string[] SettingKeys =
        [SettingsChange.TargetsKey, SettingsChange.BaseStationPowerKey, SettingsChange.PlantPowerKey];

    private readonly Queue<Bucket> recent = new();
    private readonly Scenario scenario;
    private readonly ImmutableArray<Scenario> plants;
    private readonly double windowSeconds;
    private readonly int capacity;
    private readonly Equilibrium?[] setpoints;
    private long closedCount;
    private volatile bool isPaused;
    private volatile CellSnapshot? cell;

    public LiveFeed(Scenario scenario, SlotLayout layout, double? speed)
        : base(scenario, layout)
    {
        var slotSeconds = scenario.SlotPeriod.TotalSeconds;
        var slots = double.Clamp(WindowSeconds * (speed / slotSeconds ?? UnpacedSlotsPerSecond), 100, 1e12);
        slots = double.Min(slots, double.Max(scenario.Length ?? slots, 1));
        this.scenario = scenario;
        plants = scenario.PerPlant();
        setpoints = new Equilibrium?[plants.Length];
        capacity = int.Clamp(Plants.BucketsInMemory, 2, MostBuckets);
        SlotsPerBucket = (long)double.Ceiling(slots / capacity);
        windowSeconds = slots * slotSeconds;
        cell = Map?.Snapshot(null);
    }

    public override void Add(RunEvent happened)
    {
        isPaused = happened is PlaybackChanged changed ? changed.Pauses : isPaused;
        if (happened is SettingsChanged or SetpointChanged)
        {
            NoteSetpoints(happened);
        }

        base.Add(happened);
    }

    /// <summary>A run that stands still shows its last slots without waiting for their bucket to fill.</summary>
    public override void Flush()
    {
        if (isPaused)
        {
            CloseBucket();
        }
    }

    /// <summary>Is called once the feed has ended.</summary>
    public void Finish() => CloseBucket();

    public string Setup(string title) => ChartJson.Object(json =>
    {
        WriteSetup(json, title);
        json.WriteNumber("windowSeconds", windowSeconds);
        long[] gaps = [.. plants.Select(SurvivableGap)];
        json.WriteNumber("gapSlots", gaps.Min());
        json.WriteValue("plantGapSlots", gaps.Take(Plants.Count));
        json.WriteValue("refusals", SettingKeys.ToDictionary(key => key, Refusal));
        json.WritePropertyName("faultKinds");

        // The page has one list of the plants for all kinds, so the fields are those of a single plant.
        FaultForm.Kinds(plants[0].Shape).WriteTo(json);
    });

    /// <param name="cursor">The viewer's place, which this moves on. It starts at 0.</param>
    /// <param name="plant">The one in a list of plants whose charts and settings the viewer wants.</param>
    public string Frame(ref long cursor, int? plant = null)
    {
        var place = cursor;
        var frame = ChartJson.Object(json =>
        {
            json.WriteBoolean("paused", isPaused);
            json.WriteValue("settings", Settings(plant));
            WriteOverview(json, WriteCharts(json, Unseen, PredictionBudget, plant is { } index ? [index] : []));
            WriteCell(json, cell is { } newest ? [newest] : [], plant);
        });
        cursor = place;
        return frame;

        Bucket[] Unseen()
        {
            var missing = closedCount - place;
            place = closedCount;
            return [.. recent.TakeLast((int)long.Min(missing, capacity))];
        }
    }

    /// <summary>The newest buckets of every plant, so that a page can show any of them once the run has gone.</summary>
    public string LastFrameOfAll(RunSummary run) => ChartJson.Object(json =>
    {
        json.WriteBoolean("paused", isPaused);
        json.WriteValue("settings", SettingsJson.From(InForce, [.. setpoints]));
        WriteOverview(json, WriteCharts(json, Newest, LastPredictionBudget, Enumerable.Range(0, Plants.Count)));
        WriteCell(json, cell is { } newest ? [newest] : []);
        json.WriteString("divergedPlant", run.DivergedPlant);

        Bucket[] Newest() => [.. recent.TakeLast(int.Max(1, Plants.BucketsInPage))];
    });

    protected override void Keep(Bucket closed)
    {
        recent.Enqueue(closed);
        if (recent.Count > capacity)
        {
            recent.Dequeue();
        }

        closedCount++;
        cell = Map?.Snapshot(Design);
    }

    // A setpoint that is asked for shows at once, although a paused run takes it up only in its next slot.
    private void NoteSetpoints(RunEvent happened)
    {
        foreach (var (index, plant) in plants.Index())
        {
            setpoints[index] = happened switch
            {
                SettingsChanged { Change: { Setpoint: { } hold } change }
                    when plant.Member?.IsCalled(change.Plant) != false =>
                    plant.EquilibriumOf(hold, SettingsChange.SetpointKey),
                SetpointChanged moved when moved.Plant == plant.Member?.Name => new(moved.State, moved.Input),
                _ => setpoints[index],
            };
        }
    }

    private JsonObject Settings(int? plant) => plant is { } index
        ? SettingsJson.From(Plants.Tracks[index].InForce, setpoints[index])
        : SettingsJson.From(InForce, Plants.Count == 0 ? setpoints[0] : null);

    private string? Refusal(string key) =>
        SettingsChange.Refusal(scenario, key) is { } cause ? $"This {cause}." : null;

    // The one-click cut and crash last as long as the plant takes to grow tenfold, which does no lasting harm.
    private long SurvivableGap(Scenario plant)
    {
        var growth = Factorisations.SpectralRadius(plant.SampledPlant().A);
        var longest = double.Max(1, windowSeconds / 15 / scenario.SlotPeriod.TotalSeconds);
        return (long)double.Clamp(growth > 1 ? double.Log(10) / double.Log(growth) : longest, 1, longest);
    }
}

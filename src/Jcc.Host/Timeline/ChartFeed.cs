using System.Text.Json;
using Jcc.Actors.Designs;
using Jcc.Actors.Events;
using Jcc.Actors.Feed;
using Jcc.Actors.Measurement;
using Jcc.Actors.Predictions;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Timeline;

/// <summary>
/// What the dashboard and the report share: a run's slots in buckets, its faults, its settings and its newest design.
/// </summary>
internal abstract class ChartFeed : ISlotSink
{
    private readonly Scenario scenario;
    private readonly FaultWindows faults;
    private readonly SlotLayout layout;
    private readonly Track whole;

    protected ChartFeed(Scenario scenario, SlotLayout layout)
    {
        this.scenario = scenario;
        this.layout = layout;
        faults = new(scenario);
        whole = new(scenario, layout);
        Plants = new(layout);
        Map = CellMap.Of(scenario, layout);
    }

    public (bool BaseStation, bool Plant) PowersInDbm { get; init; }

    public FleetTracks Plants { get; }

    protected Series Series => whole.Series;

    /// <summary>Null if the scenario has no cell.</summary>
    protected CellMap? Map { get; }

    /// <summary>The newest design; null before the first.</summary>
    protected DesignSummary? Design { get; private set; }

    /// <summary>The scenario with every change of its settings so far. Any thread may read it.</summary>
    protected Scenario InForce => whole.InForce;

    /// <summary>Guards all that a reader on another thread copies.</summary>
    protected Lock Gate { get; } = new();

    protected long SlotsPerBucket { get; set; } = 1;

    public void Add(ReadOnlySpan<double> row)
    {
        whole.Add(row);
        Plants.Add(row);
        Map?.Add(row);
        if (whole.OpenSlots >= SlotsPerBucket)
        {
            CloseBucket();
        }
    }

    public virtual void Add(RunEvent happened)
    {
        Series.Note(happened);
        lock (Gate)
        {
            faults.Note(happened);
            Design = (happened as DesignApplied)?.Design ?? Design;
            whole.InForce = (happened as SettingsChanged)?.Change.ApplyTo(InForce) ?? InForce;
        }

        Plants.Note(happened, InForce);
    }

    public void Expect(int plant, Forecast? forecast) =>
        (Plants.Count > 0 ? Plants.Tracks[plant] : whole).Forecast = forecast;

    public virtual void Flush()
    {
    }

    protected abstract void Keep(Bucket closed);

    protected void CloseBucket()
    {
        if (whole.OpenSlots > 0)
        {
            var closed = whole.Close();
            closed.Plants = Plants.Close();
            lock (Gate)
            {
                Keep(closed);
            }
        }
    }

    /// <summary>What stays the same for the whole run.</summary>
    protected void WriteSetup(Utf8JsonWriter json, string title) => json.WriteValue("setup", new
    {
        title,
        slotSeconds = scenario.SlotPeriod.TotalSeconds,
        slots = scenario.Length,
        series = whole.Columns,
        states = whole.StateLabels,
        stateCount = scenario.Shape.States,
        outputs = whole.OutputLabels,
        outputCount = layout.Outputs,
        whole.Drawing,
        plants = Plants.Setup(),
        cell = Map?.Setup(),
        isDigital = scenario.Shape.IsDigital,
        userCount = scenario.Users.Length,
        usersDrawn = Series.Users,
        isDbm = new { baseStation = PowersInDbm.BaseStation, plant = PowersInDbm.Plant },
        meanSlots = SlidingMean.Window,
    });

    /// <param name="pick">Is called under the lock.</param>
    /// <param name="budget">About how long the predictions under faults may take.</param>
    /// <param name="charted">The plants of a list that get their own charts.</param>
    /// <returns>Each listed plant's figures at the end of these buckets; none if there are no buckets.</returns>
    protected PlantFigures[] WriteCharts(
        Utf8JsonWriter json,
        Func<Bucket[]> pick,
        TimeSpan budget,
        IEnumerable<int> charted,
        CancellationToken stop = default)
    {
        Bucket[] buckets;
        FaultWindow[] windows;
        DesignSummary? newest;
        lock (Gate)
        {
            buckets = pick();
            windows = faults.All;
            newest = Design;
        }

        var line = new PredictedLine(buckets.Length, budget, stop);
        var predicted = Array.ConvertAll(buckets, line.Next);
        var totals = Array.ConvertAll(predicted, plants => Plants.Count > 0 ? Plants.Total(plants) : plants[0]);
        json.WriteList("points", buckets.Zip(totals), each => each.First.WritePoints(json, each.Second));
        json.WriteList("poses", buckets.Select(bucket => bucket.Pose).OfType<Pose>(), pose => pose.Write(json));
        json.WriteValue("faults", windows);
        var pattern = newest is null ? null : new BeamPattern(newest.Beams, hasCrossedPairs: Map is not null);
        pattern?.Write(json, Series.Users);
        if (newest is not null)
        {
            json.WriteNumber("usualState", double.Sqrt(newest.FirstStateVariances[0]));
            json.WriteString("fallback", Words.Of(newest.Fallback));
            json.WriteValue("droppedUsers", newest.DroppedUsers);
        }

        if (Plants.Count == 0)
        {
            return [];
        }

        json.WriteList("plants", charted, plant => Plants.WriteCharts(json, plant, buckets, predicted, pattern));
        json.WriteList("usualStates", newest?.FirstStateVariances.Select(double.Sqrt) ?? [], json.WriteRounded);
        json.WriteValue("unheldPlants", newest?.UnstablePlants ?? []);
        return buckets.Length == 0 ? [] : Plants.FiguresAt(buckets[^1], predicted[^1]);
    }

    protected void WriteOverview(Utf8JsonWriter json, IEnumerable<PlantFigures> figures)
    {
        if (Plants.Count > 0)
        {
            json.WriteList("overview", figures, plant => plant.Write(json));
        }
    }

    /// <param name="chosen">A plant that gets a lobe beside the first few.</param>
    protected void WriteCell(Utf8JsonWriter json, CellSnapshot[] snapshots, int? chosen = null)
    {
        var plantBeams = Enumerable.Range(0, int.Max(1, Plants.Count))
            .Select(plant => plant < CellSnapshot.MostPlantLobes || plant == chosen ? Plants.BeamsOf(plant) : ..0)
            .ToArray();
        json.WriteList("cellSnapshots", snapshots, snapshot => snapshot.Write(json, plantBeams, Series.Users));
    }
}

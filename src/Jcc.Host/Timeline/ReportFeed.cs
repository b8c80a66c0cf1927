using Jcc.Actors.Events;
using Jcc.Actors.Feed;
using Jcc.Actors.Measurement;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Host.Recording;
using Jcc.Host.Reports;

namespace Jcc.Host.Timeline;

/// <summary>A whole run in bounded memory: when the buckets run out, neighbours merge.</summary>
internal sealed class ReportFeed : ChartFeed
{
    private const int MostBuckets = 1600;
    private const int MostEventsOfAKind = 100;

    private static readonly TimeSpan PredictionBudget = TimeSpan.FromSeconds(1);

    private readonly Dictionary<string, long> counts = [];
    private readonly List<object> events = [];
    private readonly CellHistory? cell;
    private readonly int capacity;
    private List<Bucket> buckets = [];

    public ReportFeed(Scenario scenario, SlotLayout layout)
        : base(scenario, layout)
    {
        cell = Map is null ? null : new(Map, CellSnapshot.Size(Map.TerminalCount, Plants.Count, Series.Users));
        capacity = int.Clamp(Plants.BucketsInPage, 2, MostBuckets);
    }

    public override void Add(RunEvent happened)
    {
        base.Add(happened);
        if (!EventText.IsShown(happened))
        {
            return;
        }

        var kind = EventJson.NameOf(happened);
        counts[kind] = counts.GetValueOrDefault(kind) + 1;
        if (counts[kind] <= MostEventsOfAKind)
        {
            events.Add(new { slot = happened.Slot, kind, text = ChartJson.Shortened(EventText.From(happened)) });
        }
    }

    /// <summary>Is called once the feed has ended.</summary>
    /// <param name="run">Gives the overview of a list of plants.</param>
    /// <param name="stop">Leaves out the predictions that would take time.</param>
    public string ToJson(
        string title,
        TextReport summary,
        IEnumerable<string> warnings,
        RunSummary? run = null,
        CancellationToken stop = default)
    {
        CloseBucket();
        return ChartJson.Object(json =>
        {
            WriteSetup(json, title);
            WriteCharts(json, buckets.ToArray, PredictionBudget, Enumerable.Range(0, Plants.Count), stop);
            if (run is { Plants.IsEmpty: false })
            {
                WriteOverview(json, run.Plants.Select(PlantFigures.Of));
                json.WriteValue("totalCost", new
                {
                    measured = Statistics.Finite(run.MeasuredCost),
                    predicted = Statistics.Finite(run.PredictedCost),
                });
                json.WriteString("divergedPlant", run.DivergedPlant);
            }

            WriteCell(json, cell?.UntilNow(Design) ?? []);
            json.WriteNumber("slotsPerBucket", SlotsPerBucket);
            json.WriteValue("summary", summary);
            json.WriteValue("warnings", warnings.Take(MostEventsOfAKind).Select(ChartJson.Shortened));
            json.WriteValue("events", events);
            json.WriteNumber("eventCount", counts.Values.Sum());
        });
    }

    protected override void Keep(Bucket closed)
    {
        cell?.Offer(Design);
        buckets.Add(closed);
        if (buckets.Count == capacity)
        {
            buckets = [.. buckets.Chunk(2).Select(pair => pair[0].Absorb(pair[1]))];
            SlotsPerBucket *= 2;
        }
    }
}

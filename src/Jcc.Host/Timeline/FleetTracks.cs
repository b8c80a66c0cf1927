using System.Text.Json;
using Jcc.Actors.Events;
using Jcc.Actors.Feed;
using Jcc.Actors.Scenarios;

namespace Jcc.Host.Timeline;

/// <summary>A track for each plant in a scenario's list. Without a list, there are none.</summary>
/// <remarks>Their buckets close with the scenario's own, so a page can join a plant's points to the cell's.</remarks>
internal sealed class FleetTracks
{
    // For all plants together. A number takes about 10 bytes in a page, and 12 in memory.
    private const int MostNumbersInPage = 450_000;
    private const int MostNumbersInMemory = 600_000;

    private readonly SlotLayout layout;
    private readonly double[] ownRow;

    public FleetTracks(SlotLayout layout)
    {
        this.layout = layout;
        Tracks = Array.ConvertAll(layout.Plants, plant => new Track(plant.Plant, plant.Alone));
        Members = Array.ConvertAll(layout.Plants, plant => plant.Plant.Member!);
        ownRow = new double[layout.Plants.Select(plant => plant.Alone.RowWidth).DefaultIfEmpty().Max()];
    }

    public Track[] Tracks { get; }

    public FleetMember[] Members { get; }

    public int Count => Tracks.Length;

    /// <summary>How many buckets of all the plants a page may carry. It is even, so that they can merge.</summary>
    public int BucketsInPage => MostNumbersInPage / NumbersPerBucket / 2 * 2;

    public int BucketsInMemory => MostNumbersInMemory / NumbersPerBucket;

    private int NumbersPerBucket => int.Max(1, Tracks.Sum(track => track.NumbersPerBucket));

    /// <returns>Null if no single plant has this name.</returns>
    public int? IndexOf(string name) =>
        Array.Find(Members, member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Index;

    public void Add(ReadOnlySpan<double> row)
    {
        for (var plant = 0; plant < Count; plant++)
        {
            layout.Plants[plant].Project(layout, row, ownRow);
            Tracks[plant].Add(ownRow);
        }
    }

    /// <param name="inForce">The whole scenario after the event.</param>
    public void Note(RunEvent happened, Scenario inForce)
    {
        foreach (var track in Tracks)
        {
            track.Series.Note(happened);
        }

        if (happened is SettingsChanged)
        {
            foreach (var (track, own) in Tracks.Zip(inForce.PerPlant()))
            {
                track.InForce = own;
            }
        }
    }

    public Bucket[] Close() => Array.ConvertAll(Tracks, track => track.Close());

    /// <summary>What stays the same for the whole run.</summary>
    public IEnumerable<object> Setup() => Tracks.Select((track, plant) => new
    {
        Members[plant].Name,
        Members[plant].Group,
        Members[plant].Weight,
        series = track.Columns,
        states = track.StateLabels,
        stateCount = layout.Plants[plant].Alone.States,
        outputs = track.OutputLabels,
        outputCount = layout.Plants[plant].Alone.Outputs,
        track.Drawing,
    });

    /// <summary>The weighted sum. It has no cost where any plant has none.</summary>
    public PredictedEnds Total(PredictedEnds[] plants)
    {
        return new(Sum(ends => ends.First), Sum(ends => ends.Last));

        PredictedPoint Sum(Func<PredictedEnds, PredictedPoint> end) => new(
            Members.Sum(member => member.Weight * end(plants[member.Index]).Cost),
            plants.Any(plant => end(plant).IsUnstable));
    }

    /// <summary>Each plant's figures at the end of a bucket.</summary>
    public PlantFigures[] FiguresAt(Bucket bucket, PredictedEnds[] predicted) => Array.ConvertAll(Members, member =>
    {
        var (cost, isUnstable) = predicted[member.Index].Last;
        return new PlantFigures(Newest("meanCost"), cost, isUnstable, Newest("downlinkLoss"), Newest("uplinkLoss"));

        double Newest(string name) =>
            bucket.Plants[member.Index].Newest(Array.IndexOf(Tracks[member.Index].Series.Names, name));
    });

    /// <param name="predicted">For each bucket and each plant.</param>
    /// <param name="pattern">That of the newest design; null before the first.</param>
    public void WriteCharts(
        Utf8JsonWriter json, int plant, Bucket[] buckets, PredictedEnds[][] predicted, BeamPattern? pattern)
    {
        var own = Array.ConvertAll(buckets, bucket => bucket.Plants[plant]);
        json.WriteStartObject();
        json.WriteString("name", Members[plant].Name);
        json.WriteList("points", own.Index(), each => each.Item.WritePoints(json, predicted[each.Index][plant]));
        json.WriteList("poses", own.Select(bucket => bucket.Pose).OfType<Pose>(), pose => pose.Write(json));
        if (pattern is not null)
        {
            var columns = BeamsOf(plant);
            json.WriteList("beam", BeamPattern.Sines, sine => json.WriteRounded(pattern.OfPlant(columns, sine)));
        }

        json.WriteEndObject();
    }

    /// <summary>A plant's columns among those of all plants' beams.</summary>
    public Range BeamsOf(int plant)
    {
        if (Count == 0)
        {
            return Range.All;
        }

        var first = layout.Plants.Take(plant).Sum(before => before.Plant.Shape.PlantBeams);
        return first..(first + layout.Plants[plant].Plant.Shape.PlantBeams);
    }
}

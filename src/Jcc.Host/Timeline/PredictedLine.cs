using System.Diagnostics;
using Jcc.Actors.Predictions;

namespace Jcc.Host.Timeline;

/// <param name="Cost">NaN for a cost that does not exist.</param>
internal readonly record struct PredictedPoint(double Cost, bool IsUnstable);

/// <summary>The predictions for a bucket's first slot and for its last.</summary>
internal readonly record struct PredictedEnds(PredictedPoint First, PredictedPoint Last);

/// <summary>Works out the forecasts of the points that are being written, on the thread that writes them.</summary>
/// <remarks>
/// A channel that changes quickly gives each point a design of its own. So while the work is behind its time, a point
/// repeats the prediction of an earlier design under the same faults.
/// </remarks>
/// <param name="stop">Leaves out every prediction that is not known by then.</param>
internal sealed class PredictedLine(int buckets, TimeSpan budget, CancellationToken stop = default)
{
    // Past this many budgets, even a new set of faults goes without its prediction.
    private const int MostBudgets = 10;

    private readonly Stopwatch watch = Stopwatch.StartNew();
    private readonly Dictionary<int, Forecast> lastByPlant = [];
    private int done;

    /// <summary>The names of the two values, which come after those of <see cref="Series"/>.</summary>
    public static string[] Names { get; } = ["predictedCost", "unstable"];

    /// <summary>The next bucket's predictions, with one entry for each plant.</summary>
    public PredictedEnds[] Next(Bucket bucket)
    {
        done++;
        var plants = bucket.Plants.Length > 0 ? bucket.Plants : [bucket];
        return [.. plants.Select((own, plant) => new PredictedEnds(At(own.First, plant), At(own.Last, plant)))];
    }

    private bool IsStoppedBefore(Forecast forecast)
    {
        if (stop is { CanBeCanceled: true, IsCancellationRequested: false })
        {
            var working = Task.Run(() => forecast.Prediction).WaitAsync(stop);
            Task.WaitAny([working], CancellationToken.None);
        }

        return stop.IsCancellationRequested;
    }

    private PredictedPoint At(SlotMark slot, int plant)
    {
        if (slot.Forecast is not { } forecast)
        {
            return new(slot.DesignCost, double.IsNaN(slot.DesignCost));
        }

        var last = lastByPlant.GetValueOrDefault(plant);
        if (!forecast.IsKnown && watch.Elapsed > budget * done / buckets && last?.Faults == forecast.Faults)
        {
            forecast = last;
        }

        if (!forecast.IsKnown && (watch.Elapsed > MostBudgets * budget || IsStoppedBefore(forecast)))
        {
            return new(double.NaN, false);
        }

        lastByPlant[plant] = forecast;
        return new(forecast.Prediction.Cost ?? double.NaN, forecast.Prediction.IsStable == false);
    }
}

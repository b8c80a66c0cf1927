using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Jcc.Actors.Measurement;

/// <summary>Summaries that are null where they do not exist.</summary>
internal static class Statistics
{
    // Each takes a search for a root, which is too slow for a summary that is made between two slots.
    private static readonly ConcurrentDictionary<(int Freedom, double Confidence), double> Quantiles = new();

    /// <summary>The sum, or null if any value is.</summary>
    public static double? Total(IEnumerable<double?> values) =>
        values.Aggregate((double?)0, (sum, value) => sum + value);

    /// <summary>False if any value is false; otherwise null if any is null.</summary>
    public static bool? All(IEnumerable<bool?> values) => values.Aggregate((bool?)true, (all, value) => all & value);

    public static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    /// <summary>Student's interval for the mean of independent samples.</summary>
    public static (double Low, double High)? IntervalAround(double mean, double[] samples, double confidence = 0.95)
    {
        if (samples.Length < 2)
        {
            return null;
        }

        var halfWidth = Quantiles.GetOrAdd((samples.Length - 1, confidence), Quantile)
            * ArrayStatistics.StandardDeviation(samples) / double.Sqrt(samples.Length);
        return double.IsFinite(halfWidth) ? (mean - halfWidth, mean + halfWidth) : null;
    }

    private static double Quantile((int Freedom, double Confidence) key) =>
        StudentT.InvCDF(0, 1, key.Freedom, (1 + key.Confidence) / 2);
}

using Jcc.Actors.Runs;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Jcc.Actors.Measurement;

/// <summary>Summaries that are null where they do not exist.</summary>
internal static class Statistics
{
    public static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    /// <summary>Student's interval for the mean of independent samples.</summary>
    public static Interval? IntervalAround(double mean, double[] samples, double confidence = 0.95)
    {
        if (samples.Length < 2)
        {
            return null;
        }

        var halfWidth = StudentT.InvCDF(0, 1, samples.Length - 1, (1 + confidence) / 2)
            * ArrayStatistics.StandardDeviation(samples) / double.Sqrt(samples.Length);
        return double.IsFinite(halfWidth) ? new(mean - halfWidth, mean + halfWidth) : null;
    }
}

using Jcc.Actors.Measurement;
using Jcc.Actors.Runs;
using SortedArrayStatistics = MathNet.Numerics.Statistics.SortedArrayStatistics;

namespace Jcc.Actors.Sweeps;

/// <summary>One quantity over independent runs.</summary>
/// <param name="Count">The runs that had a value.</param>
/// <param name="Interval">Student's 95 % interval of the mean.</param>
internal sealed record Estimate(int Count, double? Mean, double? Median, Interval? Interval)
{
    /// <summary>Leaves out the values that do not exist. The order of the rest changes no bit of the result.</summary>
    public static Estimate Of(IEnumerable<double?> values)
    {
        var sorted = values.OfType<double>().Where(double.IsFinite).Order().ToArray();
        return Statistics.Finite(sorted.Sum() / sorted.Length) is { } mean
            ? new(sorted.Length, mean, SortedArrayStatistics.Median(sorted), Statistics.IntervalAround(mean, sorted))
            : new(sorted.Length, null, null, null);
    }
}

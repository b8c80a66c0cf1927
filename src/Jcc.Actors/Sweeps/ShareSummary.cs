using Jcc.Actors.Runs;
using MathNet.Numerics.Distributions;

namespace Jcc.Actors.Sweeps;

/// <summary>How many of some independent runs had an outcome.</summary>
/// <param name="Count">The runs that had it.</param>
/// <param name="Runs">All of the runs.</param>
public sealed record ShareSummary(int Count, int Runs)
{
    /// <summary>Null if there is no run.</summary>
    public double? Share => Runs > 0 ? (double)Count / Runs : null;

    /// <summary>The exact 95 % interval of the outcome's probability, after Clopper and Pearson.</summary>
    public Interval? Interval => Runs > 0 ? new(LowerEnd(Count), 1 - LowerEnd(Runs - Count)) : null;

    /// <summary>The probability at which this count or a higher one has a chance of 2.5 %.</summary>
    private double LowerEnd(int count)
    {
        var low = 0.0;
        var high = 1.0;
        for (var step = 0; step < 50 && count > 0; step++)
        {
            var middle = (low + high) / 2;
            if (Beta.CDF(count, Runs - count + 1, middle) < 0.025)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}

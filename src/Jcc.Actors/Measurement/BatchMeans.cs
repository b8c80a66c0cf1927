namespace Jcc.Actors.Measurement;

/// <summary>The mean of a correlated series, with an interval from the spread of its batches' means.</summary>
/// <remarks>
/// When the batches run out, neighbours merge, so there are 16 to 32 of them for a series of any length.
/// </remarks>
internal sealed class BatchMeans
{
    private const int MaxBatches = 32;

    private readonly double[] sums = new double[MaxBatches];
    private int fullBatches;
    private long batchSize = 1;
    private long inOpenBatch;
    private double openSum;
    private double largest = double.NegativeInfinity;

    public long Count => (fullBatches * batchSize) + inOpenBatch;

    public double Sum => sums[..fullBatches].Sum() + openSum;

    public double? Mean => Statistics.Finite(Sum / Count);

    public double? Max => Statistics.Finite(largest);

    public void Add(double value)
    {
        openSum += value;
        largest = value > largest ? value : largest;
        if (++inOpenBatch == batchSize)
        {
            CloseBatch();
        }
    }

    public (double Low, double High)? Interval(double confidence = 0.95)
    {
        if (fullBatches < MaxBatches / 2 || Mean is not { } mean)
        {
            return null;
        }

        var batchMeans = Array.ConvertAll(sums[..fullBatches], sum => sum / batchSize);
        return Statistics.IntervalAround(mean, batchMeans, confidence);
    }

    /// <summary>The mean's standard error over the mean, widened by Student's factor for so few batches.</summary>
    public double? RelativeError()
    {
        const double NormalQuantile = 1.959964;
        return Interval() is var (low, high) ? Statistics.Finite((high - low) / 2 / NormalQuantile / Mean) : null;
    }

    private void CloseBatch()
    {
        sums[fullBatches++] = openSum;
        openSum = 0;
        inOpenBatch = 0;
        if (fullBatches == MaxBatches)
        {
            fullBatches = MaxBatches / 2;
            batchSize = 2 * batchSize;
            for (var batch = 0; batch < fullBatches; batch++)
            {
                sums[batch] = sums[2 * batch] + sums[(2 * batch) + 1];
            }
        }
    }
}

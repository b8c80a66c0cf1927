namespace Jcc.Actors.Timing;

/// <summary>Collects garbage in the gap between two slots, so that no collection falls within one.</summary>
/// <remarks>
/// A collection takes 0.3 to 2 ms, however little garbage there is. So a shorter gap is left alone, and the runtime
/// collects when its nursery is full.
/// </remarks>
internal sealed class IdleGarbageCollector
{
    private const long Bytes = 1 << 20;
    private const long ShortestGapNanoseconds = 2_000_000;

    private long collectedAt;

    /// <summary>Clears away what start-up left, which would make the run's first collection a long one.</summary>
    public static void Settle() => GC.Collect();

    /// <returns>Whether it took time.</returns>
    public bool CollectIfDue(long gapNanoseconds)
    {
        if (gapNanoseconds < ShortestGapNanoseconds || GC.GetTotalAllocatedBytes() - collectedAt < Bytes)
        {
            return false;
        }

        GC.Collect(0);
        collectedAt = GC.GetTotalAllocatedBytes();
        return true;
    }
}

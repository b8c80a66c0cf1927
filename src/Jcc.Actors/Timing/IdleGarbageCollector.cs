namespace Jcc.Actors.Timing;

/// <summary>Collects garbage in the gap between two slots, so that no collection falls within one.</summary>
/// <remarks>
/// A collection takes 0.3 to 2 ms, however little garbage there is. So it may delay the slot after a short gap, and
/// such a gap is used only when the nursery is filling up. Without any gap, the runtime collects when it is full.
/// </remarks>
internal sealed class IdleGarbageCollector
{
    private const long LongGapNanoseconds = 2_000_000;
    private const long ShortGapNanoseconds = 500_000;
    private const long BytesForLongGap = 1 << 20;
    private const long BytesForShortGap = 40 << 20;

    private long collectedAt;

    /// <summary>Clears away what start-up left, which would make the run's first collection a long one.</summary>
    public static void Settle() => GC.Collect();

    /// <returns>Whether it took time.</returns>
    public bool CollectIfDue(long gapNanoseconds)
    {
        var bytes = gapNanoseconds >= LongGapNanoseconds ? BytesForLongGap : BytesForShortGap;
        if (gapNanoseconds < ShortGapNanoseconds || GC.GetTotalAllocatedBytes() - collectedAt < bytes)
        {
            return false;
        }

        GC.Collect(0);
        collectedAt = GC.GetTotalAllocatedBytes();
        return true;
    }
}

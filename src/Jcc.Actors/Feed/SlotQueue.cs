using System.Collections.Concurrent;

namespace Jcc.Actors.Feed;

/// <summary>Items that wait, in their order, until one reader has come to their slots.</summary>
/// <remarks>
/// A concurrent queue that is peeked at keeps the items that have left it. They would then outlive garbage collections,
/// and make each one take milliseconds. So the reader takes the next item out, and holds it here.
/// </remarks>
internal sealed class SlotQueue<T>
{
    private readonly ConcurrentQueue<(long Slot, T Item)> waiting = new();
    private (long Slot, T Item)? next;

    public void Add(long slot, T item) => waiting.Enqueue((slot, item));

    /// <summary>Takes the next item, unless its slot is after this one.</summary>
    public bool TryTake(long slot, out T item)
    {
        next ??= waiting.TryDequeue(out var oldest) ? oldest : null;
        if (next is not { } held || held.Slot > slot)
        {
            item = default!;
            return false;
        }

        next = null;
        item = held.Item;
        return true;
    }
}

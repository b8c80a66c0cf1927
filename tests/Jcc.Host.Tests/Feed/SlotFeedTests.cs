using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Host.Feed;
using Jcc.Host.Recording;

namespace Jcc.Host.Tests.Feed;

public sealed class SlotFeedTests
{
    // More than the ring holds.
    private static readonly Scenario Long = new() { Slots = 70_000 };

    [Fact]
    public async Task No_slot_is_lost_or_reordered_when_the_ring_wraps()
    {
        var slots = new SlotNumbers();
        using var feed = new SlotFeed(new(Long), slots);
        await Play(feed);
        await feed.EndAsync();

        Assert.Equal(Enumerable.Range(0, 70_000), slots);
    }

    [Fact]
    public async Task A_full_disk_fails_the_feed_and_does_not_hold_up_the_loop()
    {
        using MemoryStream small = new(new byte[10_000]), events = new();
        using var feed = new SlotFeed(new(Long), new SlotLog(new(Long), small, events));

        Assert.Equal(70_000, (await Play(feed)).Slots);
        await Assert.ThrowsAsync<NotSupportedException>(feed.EndAsync);
    }

    private static async Task<RunSummary> Play(SlotFeed feed)
    {
        using var emulator = new Emulator();
        return await emulator.RunAsync(Long, new() { Observers = [feed] });
    }

    private sealed class SlotNumbers : List<int>, ISlotSink
    {
        public void Add(ReadOnlySpan<double> row) => Add((int)row[SlotLayout.Slot]);
    }
}

using System.Collections.Immutable;
using Jcc.Actors.Events;
using Jcc.Actors.Predictions;

namespace Jcc.Actors.Feed;

/// <summary>Carries slots off the loop's thread. The loop only copies numbers into a ring, and wakes nobody.</summary>
/// <remarks>
/// Nothing is dropped: the loop waits while the ring is full, which takes an unpaced run or a disk that hangs.
/// </remarks>
internal sealed class SlotFeed : IRunObserver, IDisposable
{
    // A sink works through a full ring in well under the second that a killed run may lose.
    private const int RingNumbers = 1 << 19;
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(25);

    private readonly SlotLayout layout;
    private readonly ISlotSink[] sinks;
    private readonly int width, capacity;
    private readonly double[] ring;
    private readonly SlotQueue<RunEvent> events = new();
    private readonly SlotQueue<ImmutableArray<Forecast?>> forecasts = new();
    private readonly SemaphoreSlim hurry = new(0);
    private long written, read;
    private ImmutableArray<Forecast?> lastForecasts = [];
    private volatile bool isEnding;

    /// <param name="mostRows">A short run needs no large ring.</param>
    public SlotFeed(SlotLayout layout, long? mostRows, params ISlotSink[] sinks)
    {
        this.layout = layout;
        this.sinks = sinks;
        width = layout.RowWidth;
        capacity = (int)long.Clamp(mostRows ?? long.MaxValue, 2, int.Max(2, RingNumbers / width));
        ring = new double[capacity * width];

        // Touched now, the ring's pages cost the loop no faults later.
        Array.Fill(ring, double.NaN);
        Completion = Task.Factory.StartNew(
            Pump, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    /// <summary>Ends after <see cref="EndAsync"/>, or earlier with the exception of a sink that failed.</summary>
    public Task Completion { get; }

    public void OnEvent(RunEvent happened)
    {
        if (!Completion.IsCompleted)
        {
            events.Add(happened.Slot, happened);
        }
    }

    public void OnSlot(SlotRecord slot)
    {
        if (written - Volatile.Read(ref read) == capacity / 2)
        {
            hurry.Release();
        }

        while (written - Volatile.Read(ref read) == capacity)
        {
            if (Completion.IsCompleted)
            {
                return;
            }

            Thread.Sleep(1);
        }

        if (slot.Forecasts != lastForecasts && !Completion.IsCompleted)
        {
            lastForecasts = slot.Forecasts;
            forecasts.Add(written, lastForecasts);
        }

        layout.Fill(Row(written), slot);
        Volatile.Write(ref written, written + 1);
    }

    /// <summary>Hands over what is left, once the run has ended.</summary>
    public Task EndAsync()
    {
        isEnding = true;
        hurry.Release();
        return Completion;
    }

    public void Dispose() => _ = EndAsync();

    private Span<double> Row(long index) => ring.AsSpan((int)(index % capacity) * width, width);

    private void Pump()
    {
        for (var isLast = false; !isLast;)
        {
            hurry.Wait(Volatile.Read(ref written) - read < capacity / 2 ? Interval : TimeSpan.Zero);
            isLast = isEnding;
            for (var end = Volatile.Read(ref written); read < end; Volatile.Write(ref read, read + 1))
            {
                HandOverEvents();
                HandOverForecast();
                foreach (var sink in sinks)
                {
                    sink.Add(Row(read));
                }
            }

            HandOverEvents();
            Array.ForEach(sinks, sink => sink.Flush());
        }
    }

    private void HandOverForecast()
    {
        if (forecasts.TryTake(read, out var byPlant))
        {
            foreach (var sink in sinks)
            {
                foreach (var (plant, forecast) in byPlant.Index())
                {
                    sink.Expect(plant, forecast);
                }
            }
        }
    }

    // Those of later slots wait, so that a sink sees the run in its order.
    private void HandOverEvents()
    {
        while (events.TryTake(read, out var next))
        {
            foreach (var sink in sinks)
            {
                sink.Add(next);
            }
        }
    }
}

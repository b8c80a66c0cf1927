using System.Collections.Immutable;
using Jcc.Actors.Commands;
using Jcc.Actors.Designs;
using Jcc.Actors.Events;
using Jcc.Actors.Feed;

namespace Jcc.Actors.Runs;

/// <summary>How to play a scenario, and how to watch it.</summary>
/// <remarks>No setting here changes a run's result, unless the scenario lets the wall clock decide.</remarks>
public sealed record RunOptions
{
    /// <summary>Scenario time over wall time: 1 is real time, and null runs as fast as it can.</summary>
    public double? Speed { get; init; }

    /// <summary>Whether the run waits before slot 0, until it is resumed or stepped.</summary>
    public bool StartsPaused { get; init; }

    /// <summary>Is called after each slot. A command that it gives the run takes effect before the next slot.</summary>
    /// <remarks>
    /// It runs on the loop's thread, and the loop waits for it. So keep it short, and never wait in it for a task of
    /// the run. If it throws, the run stops, and <see cref="Run.Completion"/> has the exception.
    /// </remarks>
    public Action<Run, SlotRecord>? OnSlot { get; init; }

    /// <summary>Is called for each event, under the same rules as <see cref="OnSlot"/>.</summary>
    public Action<Run, RunEvent>? OnEvent { get; init; }

    /// <summary>
    /// One slot in this many becomes a trace, while something listens to the activity source "Jcc". The default is one
    /// slot per second of the scenario, and 0 traces no slot.
    /// </summary>
    public long? TraceEverySlots { get; init; }

    internal ImmutableArray<IRunObserver> Observers { get; init; } = [];

    /// <summary>They get every slot and event on another thread, and have them all when the run completes.</summary>
    internal ImmutableArray<ISlotSink> Sinks { get; init; } = [];

    /// <summary>Slot 0 waits for this, so that other work at start-up is no overrun.</summary>
    internal Task Ready { get; init; } = Task.CompletedTask;

    /// <summary>Ends a stopped run within a second, if need be without its last slot or its predictions.</summary>
    internal CancellationToken Interrupt { get; init; }

    /// <summary>The scenario's first design, if the caller has made it already.</summary>
    internal InitialDesign? InitialDesign { get; init; }

    /// <summary>Whether warnings give each transmitter's power in dBm, as its budget was given.</summary>
    internal (bool BaseStation, bool Plant) PowersInDbm { get; init; }

    /// <summary>False spares a caller that reads no prediction the analysis of the faults.</summary>
    internal bool NeedsPrediction { get; init; } = true;

    /// <summary>Likewise for the interval of the cost.</summary>
    internal bool NeedsInterval { get; init; } = true;

    /// <summary>The number of a fault that does not act. All the others keep their numbers and their draws.</summary>
    internal int? OmittedFault { get; init; }

    /// <summary>False sends several plants' signals unscrambled, to show what scrambling is for.</summary>
    internal bool Scrambles { get; init; } = true;

    /// <summary>A recording to follow. The run must then be unpaced.</summary>
    internal Replay? Replay { get; init; }
}

using System.Collections.Immutable;
using Jcc.Actors.Designs;
using Jcc.Actors.External;
using Jcc.Actors.Faults;

namespace Jcc.Actors.Runs;

/// <summary>Something that happened in a slot. Observers hear of it before they get that slot's record.</summary>
internal abstract record RunEvent(long Slot);

internal sealed record FaultStarted(long Slot, int Id, Fault Fault) : RunEvent(Slot);

/// <param name="Slot">The first slot without it.</param>
internal sealed record FaultEnded(long Slot, int Id, Fault Fault) : RunEvent(Slot);

internal sealed record DesignApplied(long Slot, DesignOutline Design, bool IsLate) : RunEvent(Slot);

internal sealed record ActorRestarted(long Slot, ActorName Actor) : RunEvent(Slot);

/// <param name="Excess">How long after the next slot was due this one ended.</param>
internal sealed record SlotOverran(long Slot, TimeSpan Excess) : RunEvent(Slot);

internal sealed record PeerMissed(long Slot, PeerRole Role) : RunEvent(Slot);

internal sealed record RunSteered(long Slot, Steering Action) : RunEvent(Slot)
{
    public bool Pauses => Action is Steering.Pause or Steering.Step;
}

/// <summary>Something that the outside decided. With the scenario, these are all that a replay needs.</summary>
internal abstract record RecordedInput(long Slot) : RunEvent(Slot);

/// <summary>The slot's time had passed before it could begin.</summary>
internal sealed record SlotDropped(long Slot) : RecordedInput(Slot);

/// <summary>A design was due but unfinished, and the slot went ahead with the old one.</summary>
/// <param name="IsFirst">Whether no earlier slot has gone ahead without this design.</param>
internal sealed record DesignKept(long Slot, bool IsFirst = true) : RecordedInput(Slot);

internal sealed record FaultAdded(long Slot, int Id, Fault Fault) : RecordedInput(Slot);

internal sealed record FaultRemoved(long Slot, int Id) : RecordedInput(Slot);

/// <summary>An external plant has told its first state.</summary>
internal sealed record PlantStarted(ImmutableArray<double> State) : RecordedInput(0);

internal sealed record PeerAnswered(long Slot, PeerRole Role, ImmutableArray<double> Values) : RecordedInput(Slot);

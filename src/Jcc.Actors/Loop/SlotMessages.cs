using System.Collections.Immutable;
using System.Numerics;
using Jcc.Actors.Designs;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Actors.Loop;

/// <summary>What is settled about a slot before it begins. Every message of the slot carries it.</summary>
/// <param name="Slot">Counts from 0. The first state is reported in slot −1.</param>
/// <param name="SoundsChannel">Whether the channel and the beamformer take part before the base station sends.</param>
/// <param name="Deadline">When the next slot is due on the clock; never, if the run is unpaced.</param>
internal sealed record SlotContext(long Slot, bool SoundsChannel = false, long Deadline = long.MaxValue)
{
    public const long BeforeFirstSlot = -1;

    public bool IsPaced => Deadline != long.MaxValue;
}

/// <summary>Each link delivers exactly one message a slot, with zero or more packets, so nobody waits for what will not come.</summary>
internal abstract record SlotMessage(SlotContext Context);

/// <summary>Supervisor → base station, and the channel if it is sounded; before slot 0, → plant.</summary>
internal sealed record SlotStarted(SlotContext Context) : SlotMessage(Context);

/// <summary>Channel → beamformer.</summary>
internal sealed record ChannelReported(SlotContext Context, ImmutableArray<ChannelReport> Reports) : SlotMessage(Context);

/// <summary>Beamformer → base station: the design that takes effect in this slot, if one does.</summary>
internal sealed record DesignDecided(SlotContext Context, LoopDesign? Design, bool IsLate = false) : SlotMessage(Context);

/// <summary>Base station → channel: Wc s + Wp ũ, and the users' symbols s in it.</summary>
internal sealed record DownlinkSent(SlotContext Context, LoopDesign Design, ImmutableArray<Complex> Signal, ImmutableArray<Complex> Symbols)
    : SlotMessage(Context);

/// <summary>Base station → filter: the input that the plant should apply in this slot, and the noise that it will carry.</summary>
internal sealed record InputSent(SlotContext Context, ImmutableArray<double> Input, RealMatrix? ActuationNoise) : SlotMessage(Context);

/// <summary>Channel → a user.</summary>
internal sealed record SymbolsDelivered(SlotContext Context, ImmutableArray<UserPacket> Packets) : SlotMessage(Context);

/// <summary>Channel → plant.</summary>
internal sealed record InputDelivered(SlotContext Context, LoopDesign Design, ImmutableArray<InputPacket> Packets) : SlotMessage(Context);

/// <summary>Plant → channel: the next state, precoded.</summary>
internal sealed record ReportSent(SlotContext Context, ReportCodec Codec, ImmutableArray<Complex> Signal) : SlotMessage(Context);

/// <summary>Channel → filter.</summary>
internal sealed record ReportsDelivered(SlotContext Context, ImmutableArray<ReportPacket> Packets) : SlotMessage(Context);

/// <summary>Filter → base station: the estimate for the next slot.</summary>
internal sealed record StateEstimated(SlotContext Context, ImmutableArray<double> Estimate) : SlotMessage(Context);

/// <summary>A user → supervisor: the powers in what it received.</summary>
internal sealed record UserMeasured(SlotContext Context, int User, int Packets, double SignalPower, double DisturbancePower)
    : SlotMessage(Context);

/// <summary>Plant → supervisor: the state that the slot began with, what it applied, and where that led.</summary>
internal sealed record PlantStepped(
    SlotContext Context, ImmutableArray<double> State, ImmutableArray<double> Input, ImmutableArray<double> NextState, double Cost,
        double Power)
    : SlotMessage(Context);

/// <summary>Base station → supervisor, once the next estimate is in: what it used and sent in this slot.</summary>
/// <param name="StartedAt">When it began the slot on the clock, in a paced run.</param>
internal sealed record BaseStationFinished(
    SlotContext Context, LoopDesign Design, DesignDecided? Decision, ImmutableArray<double> Estimate, double Power, long StartedAt)
    : SlotMessage(Context);

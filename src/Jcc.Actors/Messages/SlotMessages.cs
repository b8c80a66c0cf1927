using System.Collections.Immutable;
using System.Numerics;
using Jcc.Actors.Channels;
using Jcc.Actors.Designs;
using Jcc.Actors.Links;
using Jcc.Actors.Timing;
using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Messages;

/// <summary>
/// Each link delivers exactly one message per slot, with zero or more packets, so nobody waits for what will not come.
/// </summary>
/// <remarks>Where an actor serves several plants, <c>Plant</c> is the index of the one that is meant.</remarks>
internal abstract record SlotMessage(SlotContext Context) : LoopMessage
{
    public sealed override bool MayMeetRestart => Context.Conditions.HasCrash;
}

/// <summary>Supervisor → base station, and the channel if it is sounded; before slot 0, → each plant.</summary>
internal sealed record SlotStarted(SlotContext Context) : SlotMessage(Context);

/// <summary>Channel → beamformer.</summary>
internal sealed record ChannelReported(SlotContext Context, ImmutableArray<ChannelReport> Reports)
    : SlotMessage(Context);

/// <summary>Beamformer → base station: the design that takes effect in this slot, if one does.</summary>
/// <param name="IsKept">A design is due but unfinished, and the slot goes ahead with the old one.</param>
internal sealed record DesignDecided(SlotContext Context, CellDesign? Design, bool IsLate = false, bool IsKept = false)
    : SlotMessage(Context);

/// <summary>Base station → channel.</summary>
/// <param name="Signal">Wc s + Wp ũ.</param>
/// <param name="Symbols">The users' symbols s in it.</param>
/// <param name="Inputs">The packet in it for each plant.</param>
internal sealed record DownlinkSent(
    SlotContext Context,
    CellDesign Design,
    ImmutableArray<Complex> Signal,
    ImmutableArray<Complex> Symbols,
    ImmutableArray<Packet> Inputs,
    bool HasSymbols = true)
    : SlotMessage(Context)
{
    /// <summary>The factor on the whole signal's amplitude. It is below 1 at the amplifier's limit.</summary>
    public double AmplifierGain { get; init; } = 1;

    /// <summary>The control signal's power over that of its beams, as a mean of the last 100 slots.</summary>
    public double ControlLoad { get; init; } = 1;
}

/// <summary>Base station → a filter: the input that the plant should apply in this slot; empty for none.</summary>
internal sealed record InputSent(SlotContext Context, ImmutableArray<double> Input, RealMatrix? ActuationNoise)
    : SlotMessage(Context)
{
    /// <summary>The design in force, which says what the plant does without that input.</summary>
    public PlantDesign? Design { get; init; }
}

/// <summary>A user's noisy sample, and the part of it that is its own stream.</summary>
/// <param name="Sinr">The ratio of the mean powers under this slot's channel, beams and faults.</param>
internal readonly record struct UserPacket(Complex Sample, Complex Wanted, double Sinr = 0);

/// <summary>Channel → a user.</summary>
internal sealed record SymbolsDelivered(SlotContext Context, ImmutableArray<UserPacket> Packets) : SlotMessage(Context);

/// <summary>Channel → a plant.</summary>
internal sealed record InputDelivered(SlotContext Context, PlantDesign Design, ImmutableArray<Packet> Packets)
    : SlotMessage(Context);

/// <summary>A plant → channel: the next state, encoded.</summary>
internal sealed record ReportSent(
    SlotContext Context, int Plant, Packet Report, ImmutableArray<Complex> Signal, InputFate Fate = InputFate.Arrived)
    : SlotMessage(Context);

/// <summary>Channel → a filter.</summary>
/// <param name="OldestUnderWay">No report from before this slot is still to come.</param>
/// <param name="Fate">The acknowledgement, which is never lost or late. Only an acknowledged loop reads it.</param>
internal sealed record ReportsDelivered(
    SlotContext Context,
    ImmutableArray<Packet> Packets,
    long OldestUnderWay = long.MaxValue,
    InputFate Fate = InputFate.Arrived)
    : SlotMessage(Context);

/// <summary>A filter → base station: the estimate for the next slot; empty while the filter is down.</summary>
internal sealed record StateEstimated(
    SlotContext Context, int Plant, ImmutableArray<double> Estimate, bool HasNewReport = true)
    : SlotMessage(Context);

/// <summary>A user → supervisor: the powers in what it received, and the bits per hertz that it could carry.</summary>
internal sealed record UserMeasured(
    SlotContext Context, int User, int Packets, double SignalPower, double DisturbancePower, double Rate = 0)
    : SlotMessage(Context);

/// <summary>A plant → supervisor: the state that the slot began with, what it applied, and where that led.</summary>
/// <param name="FirstReportPower">That of the report of the first state, which was sent before slot 0.</param>
internal sealed record PlantStepped(
    SlotContext Context,
    int Plant,
    ImmutableArray<double> State,
    ImmutableArray<double> Input,
    ImmutableArray<double> NextState,
    double Cost,
    double Power,
    double FirstReportPower,
    double Level,
    PeerReply? Reply)
    : SlotMessage(Context)
{
    public Equilibrium? Setpoint => Context.SetpointOf(Plant);

    public bool HasNewInput { get; init; }

    public bool IsAtInputLimit { get; init; }

    /// <summary>The report of the next state. The channel has carried it by the end of the slot.</summary>
    public Packet? Report { get; init; }

    /// <summary>What the sensors measured of the state that the slot began with; empty without sensors.</summary>
    public ImmutableArray<double> Output { get; init; } = [];
}

/// <summary>Base station → supervisor, once a plant's next estimate is in: what it used and sent.</summary>
/// <param name="StartedAt">When it began the slot on the clock, in a paced run.</param>
internal sealed record BaseStationFinished(
    SlotContext Context,
    int Plant,
    CellDesign Design,
    DesignDecided? Decision,
    ImmutableArray<double> Estimate,
    double Power,
    double Level,
    long StartedAt,
    PeerReply? Reply)
    : SlotMessage(Context)
{
    public bool HasNewReport { get; init; }

    /// <summary>Whether the slot's input was a digital packet that the plant could not decode.</summary>
    public bool InputHasErrors { get; init; }
}

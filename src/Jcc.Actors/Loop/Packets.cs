using System.Collections.Immutable;
using System.Numerics;
using Jcc.Math.Radio;

namespace Jcc.Actors.Loop;

/// <summary>The channels as they were in a slot.</summary>
internal readonly record struct ChannelReport(long Slot, ChannelState Channel);

/// <summary>A user's noisy sample, and the part of it that is its own stream.</summary>
internal readonly record struct UserPacket(Complex Sample, Complex Wanted);

/// <summary>The plant's noisy samples, with the codec of the slot in which they were sent.</summary>
/// <param name="Offset">The fraction of its arrival slot that has passed when it arrives.</param>
internal readonly record struct InputPacket(long SentSlot, ImmutableArray<Complex> Samples, InputCodec Codec, double Offset = 0);

/// <summary>The base station's noisy samples, with the codec of the slot in which they were sent.</summary>
internal readonly record struct ReportPacket(long SentSlot, ImmutableArray<Complex> Samples, ReportCodec Codec);

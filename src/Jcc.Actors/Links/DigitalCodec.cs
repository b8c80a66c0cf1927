using System.Numerics;
using Jcc.Actors.Channels;
using Jcc.Actors.Faults;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Packets;
using Jcc.Math.Radio;

namespace Jcc.Actors.Links;

/// <summary>A short coded packet on one beam. Its own SINR decides whether it arrives, and then it is exact.</summary>
/// <param name="beam">The sender's antennas × 1.</param>
/// <param name="combiner">1 × the receiver's antennas, of any length.</param>
internal sealed class DigitalCodec(PacketFormat format, int values, ComplexMatrix beam, ComplexMatrix combiner)
    : ILinkCodec
{
    private readonly double noiseGain = combiner.SquaredNorm;

    // Each is replaced whole, since a design may be read by several runs.
    private ChannelGains? lastGains;
    private Tuple<double, double>? lastError;

    public required RealMatrix Observation { get; init; }

    public required RealMatrix Noise { get; init; }

    /// <summary>Turns the values into what the receiver hands on; null hands them on as they are.</summary>
    public RealMatrix? Scaling { get; init; }

    /// <summary>On the downlink: all beams, of which the receiver hears the others as noise.</summary>
    public Beams? AllBeams { get; init; }

    public RealMatrix? RelativePower => null;

    /// <summary>One symbol of unit power stands for the packet's, since others hear only its constant power.</summary>
    public Packet Encode(long slot, ReadOnlySpan<double> value, Span<Complex> signal, GainControl? gainControl = null)
    {
        var rounded = new double[value.Length];
        for (var i = 0; i < rounded.Length; i++)
        {
            rounded[i] = (float)value[i];
        }

        beam.AddTimes([1], signal);
        return new(slot, this) { Values = rounded };
    }

    public void Carry(
        Packet packet, ReadOnlySpan<Complex> signal, ComplexMatrix channel, RadioReceiver receiver, LinkCondition link)
    {
        var gains = lastGains;
        if (gains is null || gains.Channel != channel)
        {
            gains = GainsOn(channel);
            lastGains = gains;
        }

        var amplitude = packet.AmplifierGain * RadioReceiver.Amplitude(link.FadeDb);
        var heardShare = amplitude * amplitude;
        var disturbance = (heardShare * gains.Interference) + (noiseGain * receiver.NoiseUnder(link));
        var sinr = disturbance > 0 ? heardShare * gains.Signal / disturbance : 0;
        packet.HasErrors = receiver.DrawForPacket() < ErrorProbability(sinr);
    }

    public double[] Decode(Packet packet) => Scaling?.Times(packet.Values) ?? packet.Values;

    private ChannelGains GainsOn(ComplexMatrix channel)
    {
        var heard = combiner * channel;
        return new(channel, (heard * beam).SquaredNorm, AllBeams?.InterferenceOn(heard).SquaredNorm ?? 0);
    }

    private double ErrorProbability(double sinr)
    {
        if (lastError is not var (lastSinr, probability) || lastSinr != sinr)
        {
            probability = format.ErrorProbability(format.Bits(values), sinr);
            lastError = new(sinr, probability);
        }

        return probability;
    }

    private sealed record ChannelGains(ComplexMatrix Channel, double Signal, double Interference);
}

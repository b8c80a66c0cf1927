using System.Collections.Immutable;
using System.Numerics;
using Jcc.Actors.Loop;
using Jcc.Actors.Randomness;
using Jcc.Actors.Scenarios;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Actors.Channels;

/// <summary>The air: takes each signal through its channel, adds the receiver's noise, and says what arrives in this slot.</summary>
internal sealed class Propagation
{
    private readonly ChannelSource source;
    private readonly ReceiverNoise plantNoise, baseStationNoise;
    private readonly ReceiverNoise[] userNoise;
    private ChannelState channel;
    private (ChannelState? Channel, Beams? Beams, Complex[] Gains) ownBeams = (null, null, []);

    public Propagation(Scenario scenario)
    {
        source = new(scenario);
        channel = source.At(0);
        plantNoise = new(scenario.Seed, 0, scenario.Plant.Noise);
        baseStationNoise = new(scenario.Seed, 1, scenario.BaseStation.Noise);
        userNoise = [.. scenario.Users.Select((user, index) => new ReceiverNoise(scenario.Seed, 3 + index, user.Noise))];
    }

    /// <summary>Moves the channels on to this slot, and reports them if they have changed.</summary>
    public ImmutableArray<ChannelReport> Sound(SlotContext context)
    {
        var before = channel;
        channel = source.At(context.Slot);
        return ReferenceEquals(channel, before) ? [] : [new(context.Slot, channel)];
    }

    public ImmutableArray<UserPacket> ToUser(DownlinkSent sent, int user)
    {
        Span<Complex> sample = [Kernels.Dot(channel.Users.Row(user), sent.Signal.AsSpan())];
        userNoise[user].AddTo(sample);
        return [new(sample[0], OwnBeamGains(sent.Design.Beams)[user] * sent.Symbols[user])];
    }

    public ImmutableArray<InputPacket> ToPlant(DownlinkSent sent)
    {
        var samples = channel.Downlink.Times(sent.Signal.AsSpan());
        plantNoise.AddTo(samples);
        return [new(sent.Context.Slot, samples.Freeze(), sent.Design.InputAt(sent.Context.Slot))];
    }

    public ImmutableArray<ReportPacket> ToBaseStation(ReportSent sent)
    {
        var samples = channel.Uplink.Times(sent.Signal.AsSpan());
        baseStationNoise.AddTo(samples);
        return [new(sent.Context.Slot, samples.Freeze(), sent.Codec)];
    }

    /// <summary>hₖᴴwₖ for each user, as a perfect pilot would tell it.</summary>
    private Complex[] OwnBeamGains(Beams beams)
    {
        if (!ReferenceEquals(ownBeams.Channel, channel) || !ReferenceEquals(ownBeams.Beams, beams))
        {
            var conjugated = beams.Users.Adjoint();
            var gains = new Complex[conjugated.Rows];
            for (var user = 0; user < gains.Length; user++)
            {
                gains[user] = Kernels.ConjugateDot(conjugated.Row(user), channel.Users.Row(user));
            }

            ownBeams = (channel, beams, gains);
        }

        return ownBeams.Gains;
    }

    private sealed class ReceiverNoise(long seed, int link, double power)
    {
        private readonly RandomStream random = new(seed, StreamKind.ReceiverNoise, link);
        private readonly double partDeviation = double.Sqrt(power / 2);

        public void AddTo(Span<Complex> samples)
        {
            foreach (ref var sample in samples)
            {
                sample += random.NextComplex(partDeviation);
            }
        }
    }
}

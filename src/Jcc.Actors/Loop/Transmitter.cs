using System.Collections.Immutable;
using System.Numerics;
using Jcc.Actors.Designs;
using Jcc.Actors.Randomness;
using Jcc.Actors.Scenarios;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Loop;

/// <summary>The base station's work: turns the estimate into an input, and beams it out with the users' symbols.</summary>
internal sealed class Transmitter(Scenario scenario, LoopDesign firstDesign)
{
    private static readonly double SymbolDeviation = double.Sqrt(0.5);

    private readonly RandomStream[] symbolStreams =
        [.. scenario.Users.Select((_, user) => new RandomStream(scenario.Seed, StreamKind.Symbols, user))];

    public LoopDesign Design { get; private set; } = firstDesign;

    /// <summary>The newest estimate that has arrived.</summary>
    public ImmutableArray<double> Estimate { get; private set; } = new double[scenario.Shape.States].Freeze();

    public double LastPower { get; private set; }

    public void Learn(StateEstimated estimated) => Estimate = estimated.Estimate;

    public (DownlinkSent Downlink, InputSent Input) Transmit(SlotContext context, LoopDesign? newDesign)
    {
        Design = newDesign ?? Design;
        var symbols = new Complex[symbolStreams.Length];
        for (var user = 0; user < symbols.Length; user++)
        {
            symbols[user] = symbolStreams[user].NextComplex(SymbolDeviation);
        }

        var codec = Design.InputAt(context.Slot);
        var input = codec.Feedback.Times(Estimate.AsSpan());
        var signal = Design.Beams.Users.Times(symbols);
        codec.Precoder.AddTimes(input, signal);

        var limit = Design.Concession == Concession.Unstable ? scenario.BaseStation.Power : double.PositiveInfinity;
        (LastPower, var gain) = Amplifier.Limit(signal, limit);
        if (gain < 1)
        {
            Kernels.Scale(symbols, gain);
        }

        return (new(context, Design, signal.Freeze(), symbols.Freeze()), new(context, input.Freeze(), codec.ActuationNoise));
    }
}

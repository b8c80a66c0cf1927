using System.Collections.Immutable;
using System.Numerics;
using Jcc.Actors.Designs;
using Jcc.Actors.Randomness;
using Jcc.Actors.Scenarios;
using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Loop;

/// <summary>The plant's physics and its radio. Only this class knows the true state.</summary>
internal sealed class Plant
{
    private readonly Regulator regulator;
    private readonly LoopDesign firstDesign;
    private readonly RealMatrix noiseRoot, terminalWeight;
    private readonly long terminalSlot;
    private readonly RandomStream noise;
    private readonly double[] draws;
    private ImmutableArray<double> state;

    public Plant(Scenario scenario, Regulator regulator, LoopDesign firstDesign)
    {
        (this.regulator, this.firstDesign) = (regulator, firstDesign);
        (terminalSlot, terminalWeight) = (scenario.Cost.HorizonSlots - 1 ?? -1, scenario.Cost.S ?? scenario.Cost.Q);
        noiseRoot = new SymmetricEigen(regulator.Plant.ProcessNoise).Root();
        noise = new(scenario.Seed, StreamKind.ProcessNoise);
        draws = new double[regulator.Plant.States];

        new RandomStream(scenario.Seed, StreamKind.InitialState).FillNormal(draws);
        var first = scenario.Plant.InitialState?.ToArray() ?? new double[draws.Length];
        new SymmetricEigen(scenario.Plant.InitialSpread(firstDesign.Steady.StateCovariance)).Root().AddTimes(draws, first);
        state = first.Freeze();
    }

    public ReportSent FirstReport(SlotContext context) => Report(context, firstDesign).Report;

    public (ReportSent Report, PlantStepped Stepped) Step(InputDelivered delivery)
    {
        var before = state;
        var packet = delivery.Packets[^1];
        var input = packet.Codec.Combiner.RealPartOfTimes(packet.Samples.AsSpan());
        var stateWeight = delivery.Context.Slot == terminalSlot ? terminalWeight : regulator.Weights.Q;
        var cost = stateWeight.QuadraticForm(before.AsSpan()) + regulator.Weights.D.QuadraticForm(input);

        var next = regulator.Plant.A.Times(before.AsSpan());
        regulator.Plant.B.AddTimes(input, next);
        noise.FillNormal(draws);
        noiseRoot.AddTimes(draws, next);
        state = next.Freeze();

        var (report, power) = Report(delivery.Context, delivery.Design);
        return (report, new(delivery.Context, before, input.Freeze(), state, cost, power));
    }

    private (ReportSent Report, double Power) Report(SlotContext context, LoopDesign design)
    {
        var codec = design.ReportOf(context.Slot + 1);
        var signal = new Complex[codec.Precoder.Rows];
        codec.Precoder.AddTimes(state.AsSpan(), signal);
        return (new(context, codec, signal.Freeze()), Kernels.SquaredNorm(signal));
    }
}

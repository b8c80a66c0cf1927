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
    private readonly double peakPower;
    private readonly Actuator actuator;
    private readonly RandomStream noise;
    private readonly double[] draws;
    private ImmutableArray<double> state;

    public Plant(Scenario scenario, Regulator regulator, LoopDesign firstDesign)
    {
        (this.regulator, this.firstDesign) = (regulator, firstDesign);
        (terminalSlot, terminalWeight) = (scenario.Cost.HorizonSlots - 1 ?? -1, scenario.Cost.S ?? scenario.Cost.Q);
        (actuator, peakPower) = (new(scenario, regulator), scenario.Plant.PeakPower ?? double.PositiveInfinity);
        noiseRoot = new SymmetricEigen(regulator.Plant.ProcessNoise).Root();
        noise = new(scenario.Seed, StreamKind.ProcessNoise);
        draws = new double[regulator.Plant.States];

        new RandomStream(scenario.Seed, StreamKind.InitialState).FillNormal(draws);
        var first = scenario.Plant.InitialState?.ToArray() ?? new double[draws.Length];
        new SymmetricEigen(scenario.Plant.InitialSpread(firstDesign.Steady.StateCovariance)).Root().AddTimes(draws, first);
        state = first.Freeze();
    }

    public ReportSent FirstReport(SlotContext context) => Report(context, firstDesign, isDown: false).Report;

    /// <param name="isDown">A crashed plant has lost its radio and its actuator, and still evolves.</param>
    public (ReportSent Report, PlantStepped Stepped) Step(InputDelivered delivery, bool isDown)
    {
        var (context, before) = (delivery.Context, state);
        var next = regulator.Plant.A.Times(before.AsSpan());
        var (input, inputCost) = actuator.Act(delivery, isDown, next);
        noise.FillNormal(draws);
        noiseRoot.AddTimes(draws, next);
        if (context.Conditions.Push is { IsEmpty: false } push)
        {
            Kernels.AddScaled(next, 1, push.AsSpan());
        }

        state = next.Freeze();
        var cost = (context.Slot == terminalSlot ? terminalWeight : regulator.Weights.Q).QuadraticForm(before.AsSpan()) + inputCost;
        var (report, power) = Report(context, delivery.Design, isDown);
        return (report, new(context, before, input, state, cost, power));
    }

    private (ReportSent Report, double Power) Report(SlotContext context, LoopDesign design, bool isDown)
    {
        var codec = design.ReportOf(context.Slot + 1);
        var signal = new Complex[codec.Precoder.Rows];
        if (!isDown)
        {
            codec.Precoder.AddTimes(state.AsSpan(), signal);
        }

        var (power, _) = Amplifier.Limit(signal, peakPower);
        return (new(context, codec, signal.Freeze(), HasReport: !isDown), power);
    }
}

using System.Collections.Immutable;
using System.Numerics;
using Jcc.Actors.Designs;
using Jcc.Actors.External;
using Jcc.Actors.Links;
using Jcc.Actors.Messages;
using Jcc.Actors.Randomness;
using Jcc.Actors.Scenarios;
using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Plants;

/// <summary>The plant's physics and its radio. Only this class knows the true state.</summary>
internal sealed class Plant(
    int index, Scenario scenario, Regulator regulator, PlantDesign firstDesign, ImmutableArray<double> state)
{
    private readonly RealMatrix noiseRoot = new SymmetricEigen(regulator.Plant.ProcessNoise).Root();
    private readonly RealMatrix terminalWeight = scenario.Cost.S ?? scenario.Cost.Q;
    private readonly long terminalSlot = (scenario.Cost.HorizonSlots ?? 0) - 1;
    private readonly double peakPower = scenario.Plant.PeakPower ?? double.PositiveInfinity;
    private readonly int antennas = scenario.Plant.Antennas;
    private readonly Actuator actuator = new(index, scenario, regulator);
    private readonly Motion motion = new(scenario, regulator.RealPlant);
    private readonly Measurements? sensors = regulator.Plant.Sensors is { } given
        ? new(given, new(scenario.Seed, StreamKind.SensorNoise, index))
        : null;

    private readonly GainControl? gainControl = GainControl.For(scenario);
    private readonly RandomStream noise = new(scenario.Seed, StreamKind.ProcessNoise, index);
    private readonly double[] draws = new double[regulator.Plant.States];
    private double firstReportPower;

    public int Index => index;

    /// <summary>The process that gives each next state in the place of the model, if there is one.</summary>
    public PeerCall? External { get; init; }

    public static ImmutableArray<double> DrawFirstState(int index, Scenario scenario, PlantDesign firstDesign)
    {
        var draws = new double[scenario.Shape.States];
        new RandomStream(scenario.Seed, StreamKind.InitialState, index).FillNormal(draws);
        var first = scenario.Plant.InitialState?.ToArray() ?? new double[draws.Length];
        var spread = scenario.Plant.InitialSpread(firstDesign.Steady.StartCovariance);
        new SymmetricEigen(spread).Root().AddTimes(draws, first);
        return first.Freeze();
    }

    public ReportSent FirstReport(SlotContext context)
    {
        var (report, power) = Report(context, firstDesign, isSilent: false);
        firstReportPower = power;
        return report;
    }

    /// <summary>Applies the slot's input and any push to the model.</summary>
    /// <param name="isDown">A crashed plant has lost its radio and its actuator, and still evolves.</param>
    public PendingStep Begin(InputDelivered delivery, bool isDown)
    {
        var setpoint = delivery.Context.SetpointOf(index);
        var (input, inputCost) = actuator.Act(delivery, isDown);
        var next = motion.Next(state, actuator.Changes, setpoint);
        if (delivery.Context.Conditions.PushOn(index) is { IsEmpty: false } push)
        {
            Kernels.AddScaled(next, 1, push);
        }

        var cost = StateCost(delivery.Context, input) + inputCost;
        return new(delivery, isDown, input.Plus(setpoint?.Input), cost, next);
    }

    /// <param name="reply">
    /// An external plant's state. If that missed its slot, the model's stands in, and nothing is reported.
    /// </param>
    public (ReportSent Report, PlantStepped Stepped) Finish(PendingStep step, PeerReply? reply)
    {
        var context = step.Delivery.Context;
        var before = state;
        var measuredBefore = sensors?.Last ?? [];
        if (reply is null)
        {
            noise.FillNormal(draws);
            noiseRoot.AddTimes(draws, step.Next);
        }

        state = reply is { IsMissed: false } ? reply.Values : step.Next.Freeze();
        var (report, power) = Report(context, step.Delivery.Design, step.IsDown || reply is { IsMissed: true });
        var level = gainControl?.Level ?? 1;
        return (report, new(context, index, before, step.Input, state, step.Cost, power, firstReportPower, level, reply)
        {
            HasNewInput = actuator.Fate == InputFate.Arrived,
            IsAtInputLimit = actuator.IsAtLimit,
            Output = measuredBefore,
            Report = report.Report,
        });
    }

    /// <summary>xᵀQx + 2 xᵀNu.</summary>
    private double StateCost(SlotContext context, ImmutableArray<double> input)
    {
        var deviation = state.Minus(context.SetpointOf(index)?.State).AsSpan();
        var weight = context.Slot == terminalSlot ? terminalWeight : regulator.Weights.Q;
        var cost = weight.QuadraticForm(deviation);
        var cross = regulator.Weights.N;
        return cross is null ? cost : cost + (2 * Kernels.Dot(deviation, cross.Times(input.AsSpan())));
    }

    private (ReportSent Report, double Power) Report(SlotContext context, PlantDesign design, bool isSilent)
    {
        var codec = design.At(context.Slot + 1).Report;
        var setpoint = context.SetpointOf(index);
        var values = sensors?.Take(state, setpoint) ?? state.Minus(setpoint?.State);
        var signal = new Complex[antennas];
        var packet = isSilent
            ? Packet.Empty(context.Slot, codec)
            : codec.Encode(context.Slot, values.AsSpan(), signal, gainControl);
        var (power, gain) = Amplifier.Limit(signal, peakPower);
        packet.AmplifierGain = gain;
        return (new(context, index, packet, signal.Freeze(), actuator.Fate), power);
    }

    /// <summary>A step that has its input, and waits for its outcome.</summary>
    public readonly record struct PendingStep(
        InputDelivered Delivery, bool IsDown, ImmutableArray<double> Input, double Cost, double[] Next)
    {
        /// <summary>What an external plant is sent: the input, and then the push.</summary>
        public double[] Request(int plant)
        {
            var push = Delivery.Context.Conditions.PushOn(plant);
            return [.. Input, .. push.IsEmpty ? new double[Next.Length] : push];
        }
    }
}

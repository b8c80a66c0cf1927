using Jcc.Actors.Scenarios;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;

namespace Jcc.Actors.Designs;

/// <summary>The cures that are worth trying. Each array changes one key, by more and more.</summary>
internal static class Cures
{
    private const int MostPowerSteps = 12;
    private const int MostWeightSteps = 6;
    private const int MostLengthDoublings = 4;

    public static Cure[] DownlinkPower { get; } = PowerSteps(decibels => new(
        "The downlink is too weak.",
        $"raise baseStation.power by {decibels} dB",
        scenario => scenario with
        {
            BaseStation = scenario.BaseStation with { Power = scenario.BaseStation.Power * Decibels.ToRatio(decibels) },
        }));

    public static Cure[] UplinkPower { get; } = PowerSteps(decibels => new(
        "The uplink is too weak.",
        $"raise plant.power by {decibels} dB",
        scenario => scenario with
        {
            Plant = scenario.Plant with { Power = scenario.Plant.Power * Decibels.ToRatio(decibels) },
        }));

    /// <summary>One array for each set of antennas that is too small to give every signal a stream.</summary>
    /// <remarks>A channel that is given fixes the antennas at both its ends, so those are left out.</remarks>
    public static IEnumerable<Cure[]> Antennas(Scenario scenario)
    {
        var shape = scenario.Shape;
        var channel = scenario.Channel;
        var reported = scenario.Plant.C is null ? "state" : "output";

        // A beam carries one input in phase and one in quadrature.
        var plantBeams = (shape.PlantBeams + 1) / 2;
        var reportStreams = shape.IsDigital ? 1 : shape.Outputs;
        var beams = shape.Users + plantBeams;
        if (shape.TransmitAntennas < beams && channel.DrawsUsers && channel.DrawsDownlink)
        {
            yield return AntennaSteps(beams, count => new(
                "The base station has too few transmit antennas for the users and the plant's inputs.",
                $"set baseStation.transmitAntennas to {count}",
                old => old with { BaseStation = old.BaseStation with { TransmitAntennas = count } }));
        }

        if (shape.ReceiveAntennas < reportStreams && channel.DrawsUplink)
        {
            yield return AntennaSteps(shape.Outputs, count => new(
                "The uplink has too few streams, because the base station has fewer receive antennas than there are "
                    + $"{reported}s.",
                $"set baseStation.receiveAntennas to {count}",
                old => old with { BaseStation = old.BaseStation with { ReceiveAntennas = count } }));
        }

        var plantAntennas = int.Max(reportStreams, plantBeams);
        if (shape.PlantAntennas < plantAntennas && channel.DrawsDownlink && channel.DrawsUplink)
        {
            yield return AntennaSteps(plantAntennas, count => new(
                $"The plant has too few antennas to give each {reported} and input a stream.",
                $"set plant.antennas to {count}",
                old => old with { Plant = old.Plant with { Antennas = count } }));
        }
    }

    /// <summary>A heavier weight gives a gentler gain, which feeds less of the links' noise back.</summary>
    public static Cure[] InputWeight(Scenario scenario)
    {
        var weight = scenario.Cost.D;
        var isZero = weight.MaxNorm() == 0;
        var start = isZero ? RealMatrix.Identity(weight.Rows) : weight;
        return [.. Enumerable.Range(1, MostWeightSteps).Select(step => (int)double.Round(double.Exp10(step))).Select(
            factor => new Cure(
                "The controller's gain is too high for these links.",
                isZero ? $"set cost.R (or cost.D) to {factor}" : $"make cost.R (or cost.D) {factor} times larger",
                old => old with { Cost = old.Cost with { D = factor * start } }))];
    }

    /// <summary>A longer packet has a lower rate, which needs less SINR.</summary>
    public static Cure[] PacketSymbols(Scenario scenario) =>
    [
        .. Enumerable.Range(1, MostLengthDoublings).Select(step => scenario.Radio.Packet.Symbols << step).Select(
            symbols => new Cure(
                "The packets are too short for these links.",
                $"set radio.packet.symbols to {symbols}",
                old => old with { Radio = old.Radio with { Packet = old.Radio.Packet with { Symbols = symbols } } })),
    ];

    private static Cure[] PowerSteps(Func<int, Cure> raiseByDecibels) =>
        [.. Enumerable.Range(1, MostPowerSteps).Select(step => raiseByDecibels(10 * step))];

    // With no antenna to spare, the last stream is weak.
    private static Cure[] AntennaSteps(int least, Func<int, Cure> setCount) => [setCount(least), setCount(2 * least)];
}

using System.Diagnostics;
using Jcc.Actors.Channels;
using Jcc.Actors.Scenarios;
using Jcc.Math.Beamforming;
using MathNet.Numerics.Statistics;

namespace Jcc.Benchmarks;

/// <summary>One design on a new channel, with its checks, in a process that is warm.</summary>
internal static class Designs
{
    private const int Draws = 300;

    public static async Task AgainstPeersAsync()
    {
        var auto = MedianSeconds(TableOne(8), BeamformingMethods.Auto, Draws);
        var sca = MedianSeconds(TableOne(8), BeamformingMethods.Sca, draws: 5);
        Print.Figure("auto", 1e6 * auto, "us");
        Print.Figure("sca", sca, "s");
        Print.AtLeast("sca over auto", sca / auto, 100);
        if (await Programs.PythonAsync("algorithm1.py", "numpy, cvxopt") is not { } python)
        {
            Print.Missing("CVXOPT", "python3-cvxopt and python3-numpy");
            return;
        }

        Print.Figure("Algorithm 1 on NumPy and CVXOPT, 30 iterations", python, "s");
        Print.AtLeast("That over auto", python / auto, 3000);
    }

    public static Task AntennasAsync()
    {
        var few = MedianSeconds(TableOne(8), BeamformingMethods.Auto, Draws);
        var many = MedianSeconds(TableOne(256), BeamformingMethods.Auto, Draws);
        Print.Figure("auto, 8 antennas", 1e6 * few, "us");
        Print.Figure("auto, 256 antennas", 1e6 * many, "us");
        Print.AtMost("Growth", many / few, 3);
        return Task.CompletedTask;
    }

    public static Task PlantsAsync()
    {
        foreach (var antennas in (int[])[32, 128])
        {
            var one = Seconds(plants: 1);
            var many = Seconds(plants: 16);
            Print.Figure($"auto for one of Table I's plants, {antennas} antennas", 1e3 * one, "ms");
            Print.Figure("For 16", 1e3 * many, "ms");
            Print.AtMost("Their ratio", many / one, 200);

            double Seconds(int plants) => MedianSeconds(
                TableOne(antennas) with { Plants = [new() { Name = "loop", Count = plants }] },
                BeamformingMethods.Auto,
                draws: 30);
        }

        return Task.CompletedTask;
    }

    private static Scenario TableOne(int antennas) => new() { BaseStation = new() { TransmitAntennas = antennas } };

    private static double MedianSeconds(Scenario scenario, IBeamformingMethod method, int draws)
    {
        var regulators = scenario.SolveEachRiccati().Select(result => result.Regulator!).ToArray();
        var warmUp = Stopwatch.StartNew();
        for (var seed = -1; warmUp.Elapsed.TotalSeconds < 3; seed--)
        {
            Seconds(seed);
        }

        return Enumerable.Range(1, draws).Select(Seconds).Median();

        double Seconds(int seed)
        {
            var channel = new ChannelSource(scenario with { Seed = seed }).At(0);
            var watch = Stopwatch.StartNew();
            var design = scenario.PerPlant().Problem([.. regulators], channel).Design(method);
            return design.Status != DesignStatus.Failed
                ? watch.Elapsed.TotalSeconds
                : throw new InvalidOperationException(design.Reason);
        }
    }
}

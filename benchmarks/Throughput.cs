using MathNet.Numerics.Statistics;

namespace Jcc.Benchmarks;

/// <summary>
/// Unpaced slots per second. The programs take turns, so that a slow period of the machine affects them all.
/// </summary>
internal static class Throughput
{
    private const int Rounds = 3;

    public static async Task AgainstPeersAsync()
    {
        List<double> ours = [], numpy = [], bare = [];
        for (var round = 0; round < Rounds; round++)
        {
            ours.Add(await SlotsPerSecondAsync(5_000_000));
            numpy.Add(await Programs.PythonAsync("slot_loop.py", "numpy") ?? double.NaN);
            bare.Add(await BareActors.SlotsPerSecondAsync(5_000_000));
        }

        Print.Figure("jcc run --speed max", ours.Median(), "slots/s");
        Print.Figure("Bare Akka actors", bare.Median(), "slots/s");
        Print.AtLeast("jcc as a share of them", 100 * ours.Median() / bare.Median(), 70, "%");
        if (numpy.Contains(double.NaN))
        {
            Print.Missing("NumPy", "python3-numpy");
            return;
        }

        Print.Figure("NumPy", numpy.Median(), "slots/s");
        Print.AtLeast("jcc over NumPy", ours.Median() / numpy.Median(), 30);
    }

    public static async Task PhysicsAsync()
    {
        List<double> linear = [], nonlinear = [];
        for (var round = 0; round < Rounds; round++)
        {
            linear.Add(await PendulumAsync("linear"));
            nonlinear.Add(await PendulumAsync("nonlinear"));
        }

        Print.Figure("The linear pendulum", linear.Median(), "slots/s");
        Print.Figure("The nonlinear pendulum", nonlinear.Median(), "slots/s");
        Print.AtLeast("Nonlinear over linear", nonlinear.Median() / linear.Median(), 0.5);

        static Task<double> PendulumAsync(string physics) => SlotsPerSecondAsync(
            2_000_000,
            "--set", $"plant={{ preset: pendulum, physics: {physics} }}",
            "--set", "cost=null",
            "--set", "slot=10ms");
    }

    public static async Task DigitalAsync()
    {
        List<double> analogue = [], clean = [], lossy = [];
        for (var round = 0; round < Rounds; round++)
        {
            analogue.Add(await MicrosecondsAsync());
            clean.Add(await MicrosecondsAsync("--set", "radio.coding=digital"));
            lossy.Add(await MicrosecondsAsync(
                "--set", "radio.coding=digital", "--set", "plant.noise=255", "--set", "baseStation.noise=84"));
        }

        Print.Figure("An analogue slot", analogue.Median(), "us");
        Print.AtMost("A digital slot over it", clean.Median() / analogue.Median(), 1.5);
        Print.AtMost("The same on links that lose packets", lossy.Median() / analogue.Median(), 1.5);

        static async Task<double> MicrosecondsAsync(params string[] args) =>
            1e6 / await SlotsPerSecondAsync(3_000_000, args);
    }

    public static async Task ScaleAsync()
    {
        const int Antennas = 128, States = 12, Inputs = 4, Receivers = 16;
        var few = await MicrosecondsAsync(6);
        var many = await MicrosecondsAsync(64);
        Print.Figure("6 users, 128 antennas, 12 states", few, "us per slot");
        Print.Figure("64 users", many, "us per slot");
        Print.AtMost("Growth, against that of the arithmetic", many / few, double.Round(Products(64) / Products(6), 2));

        static async Task<double> MicrosecondsAsync(int users) => 1e6 / await SlotsPerSecondAsync(
            300_000,
            "--set", "plant={ preset: quadrotor }",
            "--set", "cost=null",
            "--set", "slot=10ms",
            "--set", $"users.count={users}",
            "--set", $"baseStation={{ transmitAntennas: {Antennas}, receiveAntennas: {Receivers} }}",
            "--set", "beamforming.method=zf");

        // Real products per slot: the beams, the channels, the report's coding, and the plant with its filter.
        static double Products(int users) => (4 * Antennas * ((2 * users) + States)) + (2 * Antennas * Inputs)
            + (6 * States * Receivers) + (2 * States * (States + Inputs))
            + (6 * States * States) + (3 * States * Inputs);
    }

    private static async Task<double> SlotsPerSecondAsync(long slots, params string[] args)
    {
        var summary = await Programs.RunTableOneAsync(["--speed", "max", "--slots", $"{slots}", .. args]);
        return summary.Number("timing.slotsPerSecond");
    }
}

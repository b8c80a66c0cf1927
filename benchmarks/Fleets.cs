namespace Jcc.Benchmarks;

/// <summary>Many plants in one cell, against one.</summary>
internal static class Fleets
{
    private const int Antennas = 128;

    public static async Task SlotsAsync()
    {
        var one = await MicrosecondsAsync(1, 500_000);
        var few = await MicrosecondsAsync(6, 200_000);
        var many = await MicrosecondsAsync(64, 30_000);
        Print.Figure("One pendulum on 128 antennas", one, "us per slot");
        Print.Figure("64 pendulums", many, "us per slot");
        Print.AtMost("Their ratio", many / one, 100);

        // Each plant has a beam and a channel as long as the array, so the arithmetic follows the plants.
        Print.AtMost("64 pendulums over 6, against the arithmetic", many / few, double.Round(64.0 / 6, 1));
        var paced = await Programs.RunTableOneAsync([.. Pendulums(64), "--set", "slot=1ms", "--duration", "20s"]);
        Print.AtMost("Overruns of 64 pendulums in 1 ms slots", paced.Number("timing.overruns") / 200, 1, "%");

        static async Task<double> MicrosecondsAsync(int plants, int slots)
        {
            string[] args = [.. Pendulums(plants), "--set", "slot=10ms", "--speed", "max", "--slots", $"{slots}"];
            return 1e6 / (await Programs.RunTableOneAsync(args)).Number("timing.slotsPerSecond");
        }
    }

    public static async Task MemoryAsync()
    {
        var one = await MegabytesAsync(1);
        var few = await MegabytesAsync(12);
        var many = await MegabytesAsync(120);
        Print.Figure("Peak resident memory with one pendulum", one, "MB");
        Print.Figure("With 12", few, "MB");
        Print.Figure("With 120", many, "MB");
        Print.Figure("Each plant from 12 to 120", 1e3 * (many - few) / 108, "kB");

        static Task<double> MegabytesAsync(int plants) =>
            Footprint.PeakMegabytesAsync(1_200_000 / plants, [.. Pendulums(plants), "--set", "slot=10ms"]);
    }

    private static string[] Pendulums(int count) =>
    [
        "--set", "plant=null",
        "--set", "cost=null",
        "--set", $"plants=[{{ name: cart, preset: pendulum, count: {count} }}]",
        "--set", $"baseStation.transmitAntennas={Antennas}",
        "--set", "beamforming.method=zf",
    ];
}

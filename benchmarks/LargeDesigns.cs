using System.Text.Json;

namespace Jcc.Benchmarks;

/// <summary><c>jcc design</c> on the sizes that users bring, start-up included.</summary>
internal static class LargeDesigns
{
    private const int FewAntennas = 6;

    public static async Task SlowModesAsync()
    {
        foreach (var masses in (int[])[15, 30])
        {
            await AgainstCheckAsync("A chain of springs", SpringChain(masses), 0.1, aim: 10, rounds: 3);
        }
    }

    public static Task ManyStatesAsync() =>
        AgainstCheckAsync("A flexible structure", Structure(modes: 135), 0.01, aim: 30, rounds: 1);

    public static async Task ManyUsersAsync()
    {
        foreach (var (users, antennas) in ((int, int)[])[(300, 400), (400, 800)])
        {
            string[] sizes = ["--set", $"users.count={users}", "--set", $"baseStation.transmitAntennas={antennas}"];
            string[] args = [Programs.TableOne, .. sizes];
            var (zf, auto) = await Programs.MedianSecondsAsync(
                rounds: 3, ["design", .. args, "--set", "beamforming.method=zf"], ["design", .. args]);
            Print.Figure($"zf for {users} users on {antennas} antennas", zf, "s");
            Print.Figure("auto", auto, "s");
            Print.AtMost("auto over zf", auto / zf, 5);
        }
    }

    private static async Task AgainstCheckAsync(
        string name, (double[][] A, double[][] B) model, double slotSeconds, double aim, int rounds)
    {
        var path = Path.GetTempFileName();
        var states = model.A.Length;
        foreach (var antennas in (int[])[FewAntennas, states + 2])
        {
            await File.WriteAllTextAsync(path, JsonSerializer.Serialize(new
            {
                slot = $"{slotSeconds} s",
                plant = new { time = "continuous", model.A, model.B, processNoiseDensity = 0.001 },
                cost = new { Q = 1, R = 1 },
                baseStation = new { receiveAntennas = antennas },
            }));
            var (check, design) = await Programs.MedianSecondsAsync(rounds, ["check", path], ["design", path]);
            Print.Figure($"{name}, {states} states, {antennas} antennas", design, "s");
            Print.AtMost("Over jcc check", design / check, aim);
        }

        File.Delete(path);
    }

    /// <summary>Masses of 4 kg in a row, with springs of 1 N/m and dampers of 4 N s/m, pushed at both ends.</summary>
    private static (double[][] A, double[][] B) SpringChain(int masses)
    {
        var (a, b) = Empty(2 * masses, inputs: 2);
        for (var mass = 0; mass < masses; mass++)
        {
            var speed = masses + mass;
            a[mass][speed] = 1;
            a[speed][speed] = -1;
            foreach (var neighbour in new[] { mass - 1, mass + 1 }.Where(other => other >= 0 && other < masses))
            {
                a[speed][neighbour] += 0.25;
                a[speed][mass] -= 0.25;
            }
        }

        b[masses][0] = 0.25;
        b[^1][1] = -0.25;
        return (a, b);
    }

    /// <summary>Modes from 0.6 to 60 rad/s with a damping of 0.5 %, which three inputs reach at random.</summary>
    private static (double[][] A, double[][] B) Structure(int modes)
    {
        var random = new Random(1);
        var (a, b) = Empty(2 * modes, inputs: 3);
        for (var mode = 0; mode < modes; mode++)
        {
            var frequency = 0.6 + (59.4 * mode / (modes - 1));
            var speed = modes + mode;
            a[mode][speed] = 1;
            a[speed][mode] = -frequency * frequency;
            a[speed][speed] = -0.01 * frequency;
            b[speed] = [.. b[speed].Select(_ => 0.2 * (random.NextDouble() - 0.5))];
        }

        return (a, b);
    }

    private static (double[][] A, double[][] B) Empty(int states, int inputs)
    {
        return (Zeros(states), Zeros(inputs));

        double[][] Zeros(int columns) => [.. Enumerable.Range(0, states).Select(_ => new double[columns])];
    }
}

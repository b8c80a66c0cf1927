namespace Jcc.Benchmarks;

/// <summary>A sweep of Table I in one process. Each time is of the whole command, start-up included.</summary>
internal static class Sweeps
{
    private const int Runs = 400;
    private const int Slots = 25_000;

    public static async Task MeasureAsync()
    {
        string[] sweep = ["sweep", Programs.TableOne, "--runs", $"{Runs}", "--slots", $"{Slots}", "--cores"];
        var (one, two) = await Programs.MedianSecondsAsync(rounds: 2, [.. sweep, "1"], [.. sweep, "2"]);
        Print.Figure($"{Runs} runs of {Slots:N0} slots, one core", one, "s");
        Print.Figure("Two cores", two, "s");
        Print.AtLeast("Speed-up", one / two, 1.8);
        if (await Programs.PythonAsync("batched_loop.py", "numpy") is not { } numpy)
        {
            Print.Missing("NumPy", "python3-numpy");
            return;
        }

        var ours = (double)Runs * Slots / two;
        Print.Figure("jcc on two cores", ours, "slots/s");
        Print.Figure($"NumPy on one, with {Runs} runs in each array", numpy, "slots/s");
        Print.AtLeast("jcc over NumPy", ours / numpy, 1);
    }
}

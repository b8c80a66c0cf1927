namespace Jcc.Benchmarks;

/// <summary>The time of <c>jcc margins</c> beside that of <c>jcc check</c>, start-up included.</summary>
internal static class Margins
{
    public static async Task AgainstCheckAsync()
    {
        await MeasureAsync("table1.yaml", aim: 5);
        await MeasureAsync("pendulum.yaml", aim: 5);
        await MeasureAsync("quadrotor.yaml", aim: 30);
    }

    private static async Task MeasureAsync(string scenario, double aim)
    {
        var path = Programs.PathTo(scenario);
        var (check, margins) = await Programs.MedianSecondsAsync(rounds: 7, ["check", path], ["margins", path]);
        Print.Figure($"jcc check {scenario}", check, "s");
        Print.Figure($"jcc margins {scenario}", margins, "s");
        Print.AtMost("Margins over check", margins / check, aim);
    }
}

namespace Jcc.Host.Tests.Recording;

public sealed class NoReportTests
{
    private static readonly string[] Run = ["run", "--speed", "max", "--slots", "50", "--json", "--no-report"];

    [Fact]
    public async Task A_folder_without_a_report_still_replays()
    {
        using var scratch = new Scratch();

        await Invocation.Of([.. Run, "--out", scratch["run"]]);

        Assert.False(File.Exists(scratch["run", "report.html"]));
        Assert.True((bool)(await Invocation.Of("replay", scratch["run"], "--json")).Field("replay.matches")!);
    }

    [Fact]
    public async Task The_option_is_refused_without_a_folder()
    {
        var result = await Invocation.Of(Run);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("--out", result.Error);
    }
}

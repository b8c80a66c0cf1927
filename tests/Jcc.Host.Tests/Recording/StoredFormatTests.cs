namespace Jcc.Host.Tests.Recording;

/// <summary>The folders under Stored/ were written by the release of their format. They are never made anew.</summary>
public sealed class StoredFormatTests
{
    [Fact]
    public async Task A_run_folder_of_format_1_replays()
    {
        var result = await Invocation.Of("replay", Invocation.PathTo("Stored", "run-1"), "--json");

        Assert.Equal((0, 40, 1), (result.ExitCode, (int)result.Json["slots"]!, (int)result.Json["restarts"]!));
        Assert.True((bool)result.Field("replay.matches")!);
    }

    [Theory]
    [InlineData("run-many-users", 8)]
    [InlineData("run-cell", 30)]
    [InlineData("run-plants", 40)]
    public async Task A_run_folder_with_later_features_replays(string name, int slots)
    {
        var result = await Invocation.Of("replay", Invocation.PathTo("Stored", name), "--json");

        Assert.Equal((0, slots), (result.ExitCode, (int)result.Json["slots"]!));
        Assert.True((bool)result.Field("replay.matches")!);
    }

    [Fact]
    public async Task A_sweep_folder_with_several_plants_and_both_codings_resumes()
    {
        using var scratch = new Scratch();
        Copy("sweep-plants", scratch);
        var before = await File.ReadAllLinesAsync(scratch["runs.csv"]);

        var result = await Invocation.Of(
            "sweep", Invocation.PathTo("Stored", "sweep-plants.yaml"), "--vary", "radio.coding=analogue,digital",
            "--runs", "3", "--out", scratch[""], "--json");

        Assert.Contains("Resuming: 4 of 6", result.Error);
        var after = await File.ReadAllLinesAsync(scratch["runs.csv"]);
        Assert.All(before, old => Assert.Contains(after, line => line.StartsWith(old, StringComparison.Ordinal)));
        Assert.Equal(3, (int)result.Field("points.2.plants.3.measuredCost.count")!);
    }

    [Fact]
    public async Task A_sweep_folder_of_format_1_resumes()
    {
        using var scratch = new Scratch();
        var stored = Copy("sweep-1", scratch);
        var before = await File.ReadAllLinesAsync(scratch["runs.csv"]);

        var result = await Invocation.Of(
            "sweep", Invocation.PathTo("Stored", "sweep-1.yaml"), "--vary", "users.sinrDb=3,40",
            "--runs", "3", "--slots", "200", "--out", scratch[""]);

        Assert.Contains("Resuming: 4 of 6", result.Error);

        // Newer columns come after those of format 1.
        var after = await File.ReadAllLinesAsync(scratch["runs.csv"]);
        Assert.All(before, old => Assert.Contains(after, line => line.StartsWith($"{old},", StringComparison.Ordinal)));
        Assert.Equal(0, (await Invocation.Of("check", Path.Combine(stored, "scenario.yaml"))).ExitCode);
    }

    /// <returns>The stored folder's path.</returns>
    private static string Copy(string name, Scratch scratch)
    {
        var stored = Invocation.PathTo("Stored", name);
        Array.ForEach(Directory.GetFiles(stored), path => File.Copy(path, scratch[Path.GetFileName(path)]));
        return stored;
    }
}

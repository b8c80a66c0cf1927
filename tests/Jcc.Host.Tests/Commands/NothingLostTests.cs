using Jcc.Host.Commands;
using Jcc.Host.Reports;
using Jcc.Host.Sweeps;

namespace Jcc.Host.Tests.Commands;

public sealed class NothingLostTests
{
    private const string Own = "# my notes\nduration: 20 slots\n";

    [Theory]
    [InlineData("run", "scenario.yaml")]
    [InlineData("run", "other.yaml")]
    [InlineData("sweep", "scenario.yaml")]
    public async Task Force_does_not_write_over_the_users_own_scenario(string command, string input)
    {
        using var scratch = new Scratch();
        scratch.Write("scenario.yaml", Own);

        var result = await Invocation.Of(command, scratch.Write(input, Own), "--out", scratch["."], "--force");

        Assert.Equal((2, Own), (result.ExitCode, await File.ReadAllTextAsync(scratch["scenario.yaml"])));
        Assert.Contains("your own scenario.yaml", result.Error);
    }

    [Fact]
    public async Task Force_writes_over_a_run_folder_unless_its_scenario_is_the_input()
    {
        using var scratch = new Scratch();
        string[] options = ["--speed", "max", "--slots", "20", "--out", scratch["run"], "--force"];
        await Invocation.Of(["run", .. options]);

        Assert.Equal(0, (await Invocation.Of(["run", .. options])).ExitCode);
        Assert.Equal(2, (await Invocation.Of(["run", scratch["run", "scenario.yaml"], .. options])).ExitCode);
    }

    [Theory]
    [InlineData("run")]
    [InlineData("sweep")]
    [InlineData("margins")]
    public async Task Force_does_not_take_the_folder_of_a_run_that_is_going(string command)
    {
        using var scratch = new Scratch();
        using var run = await ServedRun.StartAsync("--paused", "--out", scratch["run"]);
        await run.StepAsync(3);

        var result = await Invocation.Of(command, Invocation.Config("table1.yaml"), "--out", scratch["run"], "--force");
        await run.StopAsync();

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("still writing", result.Error);
        Assert.Equal(0, (await Invocation.Of("replay", scratch["run"])).ExitCode);
    }

    [Fact]
    public async Task Json_onto_a_full_disk_ends_with_the_cause_and_exit_code_1()
    {
        using var full = new FullWriter();
        using var error = new StringWriter();

        var code = await Cli.RunAsync(["check", Invocation.Config("table1.yaml"), "--json"], new Terminal(full, error));

        Assert.Equal((1, "error: No space left on device"), (code, error.ToString().Trim()));
    }

    [Fact]
    public async Task Json_is_utf_8_on_a_console_that_is_not()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("s.yaml", "plant: { time: später }");

        using var child = Child.Jcc(["check", path, "--json"], ("LC_ALL", "de_DE.ISO-8859-1"));

        await Child.UntilAsync(() => child.Output.Contains('}'), "the result");
        Assert.Contains("später", child.Output);
    }

    [Theory]
    [InlineData("""["a]]", b]""")]
    [InlineData("""{ name: "x\"]],", link: it's }""")]
    [InlineData("['a'']],', b]")]
    public void A_quoted_bracket_stays_in_its_varied_value(string value) =>
        Assert.Equal([value, "2"], GridAxis.Parse($"key={value},2").Values.Select(each => each.Text));

    private sealed class FullWriter : StringWriter
    {
        public override void WriteLine(string? value) => throw new IOException("No space left on device");
    }
}

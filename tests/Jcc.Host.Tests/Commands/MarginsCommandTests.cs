using System.Xml.Linq;

namespace Jcc.Host.Tests.Commands;

public sealed class MarginsCommandTests
{
    [Fact]
    public async Task The_table_gives_the_doubling_point_and_the_limit_of_each_fault()
    {
        var result = await Invocation.Of(
            "margins", Invocation.PathTo("Reference", "table1.yaml"),
            "--set", "beamforming.method=zf", "--set", "radio.gainControl=10 slots");

        Assert.Equal((0, ""), (result.ExitCode, result.Error));
        Assert.Matches(@"Downlink loss +26\.5 % +41\.9 %\s+Uplink loss +about .*\s+Downlink delay", result.Output);
        Assert.Matches(@"Uplink delay +1 ms +3 ms", result.Output);
    }

    [Fact]
    public async Task The_folder_has_the_table_and_a_rising_curve_with_its_limit_for_each_fault()
    {
        using var scratch = new Scratch();

        var result = await Invocation.Of("margins", Invocation.Config("pendulum.yaml"), "--out", scratch[""], "--json");

        var table = File.ReadLines(scratch["margins.csv"]).Skip(1).Select(line => line.Split(',')).ToArray();
        var curves = File.ReadLines(scratch["costs.csv"]).Select(line => line.Split(',')).ToLookup(cells => cells[0]);
        Assert.Equal(4, table.Length);
        Assert.All(table, row =>
        {
            var costs = curves[row[0]].Select(cells => double.Parse(cells[2])).ToArray();
            Assert.Equal((double)result.Field($"{row[0]}.limit")!, double.Parse(row[1]));
            Assert.Equal(costs.Order(), costs);
            Assert.True(costs[^1] > 10 * costs[0]);
            Assert.Contains("Limit: ", XDocument.Load(scratch[$"{row[0]}.svg"]).Root!.Value);
        });
    }

    [Fact]
    public async Task A_loop_that_its_lasting_fault_breaks_has_limits_of_zero_and_a_warning()
    {
        var result = await Margins("--set", "faults=[{kind: loss, link: downlink, probability: 0.6}]", "--json");

        Assert.Equal((0, 0), ((double)result.Field("uplinkLoss.limit")!, (double)result.Field("uplinkDelay.limit")!));
        Assert.InRange((double)result.Field("downlinkLoss.limit")!, 0.4, 0.45);
        Assert.Contains("not mean-square stable even with no uplink loss", result.Error);
    }

    [Theory]
    [InlineData("--burst", "0.5ms", "a burst must last from one slot")]
    [InlineData("--burst", "forever", "--burst forever")]
    [InlineData("--set", "cost.horizon=20", "cost.horizon")]
    [InlineData("--set", "faults=[{name: hum, kind: jammer, link: uplink, power: 1}]", "'hum' is outside the model")]
    public async Task What_cannot_be_analysed_is_refused_by_name(string option, string value, string cause)
    {
        var result = await Margins(option, value);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(cause, result.Error);
    }

    [Fact]
    public async Task A_plant_that_is_too_large_is_refused_with_the_limit()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("large.yaml", $"plant: {{ A: [{string.Join(", ", Enumerable.Repeat(0.5, 60))}] }}");

        var result = await Invocation.Of("margins", path);

        Assert.Equal(2, result.ExitCode);
        Assert.Matches("it needs 180 variables .* the limit is 160", result.Error);
    }

    [Fact]
    public async Task A_design_that_fails_keeps_its_status_and_exit_code()
    {
        var result = await Margins("--set", "users.sinrDb=40", "--json");

        Assert.Equal((3, "infeasible"), (result.ExitCode, result.Status));
        Assert.Null(result.Field("downlinkLoss.limit"));
    }

    [Fact]
    public async Task A_changing_channel_gives_the_margins_of_the_first_design_and_says_so() =>
        Assert.Contains("design for its first state", (await Margins("--set", "channel.coherence=50ms")).Error);

    private static Task<Invocation> Margins(params string[] options) =>
        Invocation.Of(["margins", Invocation.Config("table1.yaml"), .. options]);
}

using System.Text.RegularExpressions;

namespace Jcc.Host.Tests.Commands;

/// <summary>A message must name the real cause, and its advice must work.</summary>
public sealed class AdviceTests : IDisposable
{
    private const string FiveInputs = "plant: { A: [1.2, 1.2, 1.2, 1.2, 1.2], power: 1e3 }";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("design", "transmitAntennas: 2", "baseStation.transmitAntennas")]
    [InlineData("run", "transmitAntennas: 2", "baseStation.transmitAntennas")]
    [InlineData("margins", "transmitAntennas: 2", "baseStation.transmitAntennas")]
    [InlineData("design", "receiveAntennas: 1", "baseStation.receiveAntennas")]
    [InlineData("design", "transmitAntennas: 2, receiveAntennas: 1", "baseStation.receiveAntennas")]
    public async Task Too_few_antennas_are_named_with_a_count_that_works(string command, string antennas, string key)
    {
        var yaml = $"{FiveInputs}\nusers: {{ count: 1 }}\nbaseStation: {{ power: 1e4, {antennas} }}";

        var reason = Reason(await Invoke(command, yaml));

        Assert.Contains($"set {key} to", reason);
        Assert.DoesNotContain("too weak", reason);
        var edits = Regex.Matches(reason, @"set (\S+) to (\d+)").Select(match => match.Result("$1=$2"));
        Assert.Equal("solved", (await Invoke("design", yaml, [.. edits])).Status);
    }

    [Theory]
    [InlineData("baseStation: { transmitAntennas: 1, power: 1e12 }", "because of baseStation.transmitAntennas")]
    [InlineData("baseStation: { transmitAntennas: 1 }", "no power gives them all 0.00 dB")]
    [InlineData("channel: { users: '[1 1 0; 2 2 0]' }", "because of the rank of channel.users")]
    [InlineData("baseStation: { transmitAntennas: 1, power: 1 }\nusers: { sinrDb: -3 }", "within the power budget")]
    [InlineData("channel: { uplink: '[1 1; 1 1]' }\nplant: { A: [1.5, 1.5] }", "The uplink has too few streams")]
    public async Task A_lack_of_streams_is_told_from_a_lack_of_power(string yaml, string cause) =>
        Assert.Contains(cause, Reason(await Invoke("design", yaml)));

    [Fact]
    public async Task A_stable_plant_on_a_weak_link_is_cured_by_a_larger_input_weight()
    {
        const string yaml = "plant: { A: 0.95, B: 1, noise: 2e3 }\ncost: { R: 0.1 }";

        var reason = Reason(await Invoke("design", yaml));

        var factor = Regex.Match(reason, @"make cost\.R \(or cost\.D\) (\d+) times larger").Groups[1].Value;
        Assert.Equal("solved", (await Invoke("design", yaml, $"cost.R={factor}e-1")).Status);
    }

    [Theory]
    [InlineData("downlink", "baseStation.power", "plant.power")]
    [InlineData("uplink", "plant.power", "baseStation.power")]
    public async Task A_weak_link_is_named_with_its_own_transmitter(string link, string key, string otherKey)
    {
        var reason = Reason(await Invoke("design", $"channel: {{ pathLossDb: {{ {link}: 50 }} }}"));

        Assert.StartsWith($"The {link} is too weak", reason);
        Assert.Contains($"raise {key} by", reason);
        Assert.DoesNotContain(otherKey, reason);
    }

    [Theory]
    [InlineData("plant: { A: '[1 0; 0 1]', B: [1, 0], stateNames: [speed, heat] }", "the state 'heat'.")]
    [InlineData("plant: { A: '[1 1; 0 1]', B: [1, 0] }", "the state 'x2'.")]
    [InlineData("plant: { A: [2, 2, 0.5], B: [1, 1, 1] }", "the states 'x1' and 'x2'.")]
    [InlineData("plant: { A: '[1 1; 0 1]', B: [0, 1] }\ncost: { Q: [0, 1] }", "the state 'x1'.")]
    public async Task A_bad_mode_is_named_by_its_states(string yaml, string ending) =>
        Assert.EndsWith(ending, Reason(await Invoke("check", yaml)));

    [Fact]
    public async Task Check_labels_its_tables_with_the_names_of_the_states()
    {
        var result = await Invocation.Of("check", scratch.Write("s.yaml", "plant: { stateNames: [speed, heat] }"));

        Assert.Matches(@"Gain +speed +heat", result.Output);
        Assert.DoesNotContain("x1", result.Output);
    }

    [Theory]
    [InlineData("plant: { colour: 1 }", "the keys here are")]
    [InlineData("plant: { Z: 1 }", "the keys here are")]
    [InlineData("plant: { tiem: discrete }", "the nearest known key is 'plant.time'")]
    [InlineData("plant: { sinrDb: 1 }", "'plant.sinrDb'; did you mean users.sinrDb?")]
    public async Task A_key_is_suggested_only_if_it_is_close(string yaml, string advice) =>
        Assert.Contains(advice, (await Invoke("check", yaml)).Error);

    [Theory]
    [InlineData("auto", "-160")]
    [InlineData("auto", "-200")]
    [InlineData("sca", "-200")]
    public async Task A_huge_margin_costs_as_much_as_perfect_links(string method, string lossDb)
    {
        var result = await Invoke("design", $"channel: {{ pathLossDb: {lossDb} }}", $"beamforming.method={method}");

        Assert.Equal("solved", result.Status);
        Assert.Equal(1, (double)result.Field("cost.total")! / (double)result.Field("cost.process")!, 1e-3);
        Assert.Contains("channel.pathLossDb: is negative", result.Error);
    }

    [Theory]
    [InlineData("[0.1111 0.3333; 0.3333 0.9998]")]
    [InlineData("[0 0.0002; 0.0002 0.01]")]
    [InlineData("[1.111e-21 3.334e-21; 3.334e-21 1e-20]")]
    public async Task A_rounded_covariance_is_clipped_with_a_warning(string matrix)
    {
        var result = await Invoke("design", $"plant: {{ processNoise: '{matrix}' }}");

        Assert.Equal("solved", result.Status);
        Assert.Contains("clipped to 0", (string?)Assert.Single(result.Json["warnings"]!.AsArray()));
    }

    [Theory]
    [InlineData("[1 1.1; 1.1 1]")]
    [InlineData("[0.001 0.002; 0.002 0.001]")]
    [InlineData("[1 0; 0 -0.0001]")]
    public async Task A_covariance_that_rounding_does_not_explain_is_refused(string matrix) =>
        Assert.Contains("semidefinite", (await Invoke("check", $"plant: {{ processNoise: '{matrix}' }}")).Error);

    [Fact]
    public async Task Powers_given_in_dbm_come_back_in_dbm_and_json_keeps_its_watts()
    {
        const string yaml = "baseStation: { power: 50dBm }\nplant: { power: 10W }\nduration: 100 slots";

        var design = await Invoke("design", yaml);
        var run = await Invoke("run", yaml);
        var text = await Invocation.Of("design", scratch["s.yaml"]);

        Assert.Equal(100, (double)design.Field("power")!, 1e-6);
        Assert.Equal(50, (double)design.Field("powerDbm")!, 1e-6);
        Assert.Equal(50, (double)run.Field("power.predictedDbm")!, 1e-6);
        Assert.Null(run.Field("uplinkPower.meanDbm"));
        Assert.Matches(@"Base station power \(dBm\) +50\.00 +50\.00", text.Output);
    }

    [Fact]
    public async Task Power_that_is_lacking_is_given_in_decibels()
    {
        // The user needs 10 W to reach 10 dB over a channel of unit gain.
        const string yaml = """
            plant: { A: 1.1 }
            baseStation: { power: 30dBm }
            users: { sinrDb: 10 }
            channel: { users: "[1 0 0]", downlink: "[0 1 0]" }
            beamforming: { method: zf }
            """;

        Assert.Contains("10 dB above the budget", Reason(await Invoke("design", yaml)));
    }

    private static string Reason(Invocation result) => (string)result.Json["reason"]!;

    private Task<Invocation> Invoke(string command, string yaml, params string[] edits) =>
        Invocation.Of([command, scratch.Write("s.yaml", yaml), "--json", .. Invocation.Set(edits)]);
}

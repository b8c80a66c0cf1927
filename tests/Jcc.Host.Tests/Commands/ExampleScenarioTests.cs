using System.Collections.Immutable;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Jcc.Actors.Events;
using Jcc.Actors.Runs;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Yaml;

namespace Jcc.Host.Tests.Commands;

/// <summary>The files in config/ do what their comments say.</summary>
public sealed class ExampleScenarioTests
{
    public static TheoryData<string> Configs =>
        [.. Directory.GetFiles(Invocation.PathTo("config")).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Configs))]
    public async Task Every_example_ends_as_it_says(string name)
    {
        var result = await Run(name);

        var expected = name == "growing-delay.yaml" ? (3, "diverged") : (0, "completed");
        Assert.Equal(expected, (result.ExitCode, result.Status));
    }

    [Theory]
    [InlineData("bursty-loss.yaml", "faults.drops.burst=null")]
    [InlineData("bursty-loss.yaml", "plant.onLoss=predict")]
    [InlineData("stale-channel.yaml", "faults.stale.delay=0")]
    public async Task The_suggested_change_lowers_the_cost(string name, string edit)
    {
        var before = await Run(name);
        var after = await Run(name, "--set", edit);

        Assert.True((double)after.Field("cost.measured")! < (double)before.Field("cost.measured")!);
    }

    [Theory]
    [InlineData("filter-crash.yaml", "faults.long.downtime=6s", "diverged")]
    [InlineData("stale-channel.yaml", "faults.stale.delay=50ms", "diverged")]
    [InlineData("growing-delay.yaml", "faults.to-300ms.delay=0", "completed")]
    public async Task One_change_decides_whether_the_loop_holds(string name, string edit, string status) =>
        Assert.Equal(status, (await Run(name, "--set", edit)).Status);

    [Theory]
    [InlineData("pendulum.yaml")]
    [InlineData("batch-reactor.yaml")]
    [InlineData("quadrotor.yaml")]
    public async Task A_short_slot_makes_every_mode_slow_and_no_draw_unstable(string name)
    {
        var result = await Invocation.Of(
            "sweep", Invocation.Config(name), "--vary", "slot=1ms,125us", "--runs", "10", "--slots", "0", "--json");

        Assert.Equal([10, 10], result.Json["points"]!.AsArray().Select(point => (int)point!["valid"]!));
    }

    [Fact]
    public async Task The_demo_keeps_both_budgets_and_has_no_warning()
    {
        var result = await Run("demo.yaml");

        Assert.InRange((double)result.Field("power.mean")!, 10, 20);
        Assert.InRange((double)result.Field("uplinkPower.mean")!, 5, 10);
        Assert.Empty(result.Json["warnings"]!.AsArray());
    }

    [Fact]
    public async Task Without_gain_control_the_demo_passes_its_budget_and_names_the_key()
    {
        var result = await Run("demo.yaml", "--set", "radio.gainControl=off");

        Assert.True((double)result.Field("power.mean")! > 40);
        Assert.Matches("The base station's mean power.*radio.gainControl", result.Error);
    }

    [Fact]
    public async Task In_the_demo_the_measured_cost_meets_the_prediction_while_reports_are_late()
    {
        using var scratch = new Scratch();

        await Run("demo.yaml", "--out", scratch[""]);

        var report = await File.ReadAllTextAsync(scratch["report.html"]);
        var charts = JsonNode.Parse(Regex.Match(report, """(\{"setup":.*?)</script>""").Groups[1].Value)!;
        var series = charts["setup"]!["series"]!.AsArray().GetValues<string>().Prepend("time").ToList();
        var predicted = Values("predictedCost", 8, 14);
        var ratios = Values("meanCost", 8, 14).Zip(predicted, (measured, wanted) => measured / wanted).ToArray();
        Assert.True(predicted.Average() > 2 * Values("predictedCost", 5, 7).Average());

        // A second of this plant is few independent samples, so the measured line wanders across the predicted one.
        Assert.InRange(1, ratios.Min(), ratios.Max());

        double[] Values(string name, double from, double until) =>
        [
            .. charts["points"]!.AsArray()
                .Where(point => (double)point![0]! >= from && (double)point[0]! < until)
                .Select(point => (double)point![series.IndexOf(name)]!),
        ];
    }

    [Theory]
    [MemberData(nameof(Configs))]
    public void Every_example_with_a_fault_has_gain_control(string name)
    {
        var scenario = ScenarioFile.Load(Invocation.Config(name), []).Scenario;

        Assert.True(scenario.Faults.IsEmpty || scenario.Radio.GainControlSlots is not null);
    }

    [Fact]
    public async Task The_demo_sways_under_each_fault_and_is_back_at_its_setpoint_within_two_seconds()
    {
        using var emulator = new Emulator();
        for (var seed = 1; seed <= 8; seed++)
        {
            var scenario = ScenarioFile.Demo([Edit.Parse($"seed={seed}")]).Scenario;
            var trace = new StateTrace();

            await emulator.RunAsync(scenario, new() { Observers = [trace] });

            var calm = trace.Rms(0, scenario.Faults[0].FromSlot);
            Assert.True(trace.Rms(scenario.Faults[0].FromSlot, 20) > 3 * calm, $"seed {seed}");
            Assert.All(scenario.Faults, fault =>
            {
                Assert.InRange(trace.Degrees[(int)fault.FromSlot..((int)fault.EndSlot + 40)].Max(), 3, 20);
                Assert.True(trace.Rms(fault.EndSlot + 150, 50) < 3 * calm, $"seed {seed}");
            });
        }
    }

    [Fact]
    public async Task The_demos_pole_falls_in_a_long_cut_of_the_downlink()
    {
        using var emulator = new Emulator();
        var cut = Edit.Parse("faults=[{ kind: outage, link: downlink, from: 1s, for: 2s }]");
        var scenario = ScenarioFile.Demo([cut, Edit.Parse("duration=3s")]).Scenario;
        var trace = new StateTrace();

        await emulator.RunAsync(scenario, new() { Observers = [trace] });

        Assert.True(trace.Degrees.Max() > 180);
    }

    [Fact]
    public async Task A_sweep_of_a_loss_counts_the_diverged_runs_in_its_table_and_plot()
    {
        using var scratch = new Scratch();
        var result = await Invocation.Of(
            "sweep", Invocation.Config("bursty-loss.yaml"), "--vary", "faults.drops.probability=0,1", "--runs", "3",
            "--out", scratch[""]);

        Assert.Matches(@"\n0 +3/3 .*\n1 +0/3 .* 3 diverged", result.Output);
        Assert.Contains(">Diverged runs<", await File.ReadAllTextAsync(scratch["cost.svg"]));
    }

    private static Task<Invocation> Run(string name, params string[] options) =>
        Invocation.Of(["run", Invocation.Config(name), "--speed", "max", "--listen", "off", "--json", .. options]);

    /// <summary>The pendulum's distance from its setpoint, and its angle.</summary>
    private sealed class StateTrace : IRunObserver
    {
        private readonly List<double> powers = [];
        private ImmutableArray<double> setpoint = [0, 0, 0, 0];

        public List<double> Degrees { get; } = [];

        public void OnEvent(RunEvent happened) => setpoint = (happened as SetpointChanged)?.State ?? setpoint;

        public void OnSlot(SlotRecord slot)
        {
            powers.Add(slot.State.Zip(setpoint, (entry, wanted) => (entry - wanted) * (entry - wanted)).Sum());
            Degrees.Add(double.Abs(double.RadiansToDegrees(slot.State[2])));
        }

        public double Rms(long from, long slots) => double.Sqrt(powers.GetRange((int)from, (int)slots).Average());
    }
}

using System.Globalization;
using System.Text.RegularExpressions;
using Jcc.Actors.Faults;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Tests.Runs;

public sealed class CostIntervalTests : RunTestKit
{
    private const int Runs = 300;

    /// <summary>Its closed loop has a time constant of about 20 slots.</summary>
    private static readonly Scenario Slow = ScalarLoop.Scenario with
    {
        Plant = ScalarLoop.Scenario.Plant with { A = RealMatrix.Identity(1) },
        Cost = ScalarLoop.Scenario.Cost with { D = 400 * RealMatrix.Identity(1) },
    };

    private static readonly Scenario Lossy = ScalarLoop.Scenario with
    {
        Radio = new() { GainControlSlots = 10 },
        Faults = [new LossFault(Link.Downlink, 0.2)],
    };

    /// <summary>A stable plant, whose cost depends mostly on how many long bursts a run happens to meet.</summary>
    private static readonly Scenario Bursty = ScalarLoop.Scenario with
    {
        Plant = ScalarLoop.Scenario.Plant with { A = 0.9 * RealMatrix.Identity(1) },
        Faults = [new LossFault(Link.Downlink, 0.1) { BurstSlots = 50 }],
    };

    // A true 95 % falls below 92 % of 300 runs once in a hundred times. The upper end refuses a needlessly wide one.
    [Theory]
    [InlineData("fast", 300)]
    [InlineData("slow", 800)]
    [InlineData("lossy", 400)]
    [InlineData("bursty", 1000)]
    public async Task The_interval_covers_the_mean_in_95_runs_of_100(string loop, int slots)
    {
        var scenario = loop switch { "fast" => ScalarLoop.Scenario, "slow" => Slow, "bursty" => Bursty, _ => Lossy };
        using var emulator = new Emulator();
        var covered = 0;
        for (var seed = 1; seed <= Runs; seed++)
        {
            var summary = await emulator.RunAsync(scenario with { Seed = seed, Slots = slots });
            var (low, high) = summary.CostInterval!.Value;
            Assert.True(low > 0);
            covered += low <= summary.PredictedCost && summary.PredictedCost <= high ? 1 : 0;
        }

        Assert.InRange((double)covered / Runs, 0.92, 0.995);
    }

    [Fact]
    public async Task A_short_run_has_none_and_the_length_that_it_names_is_enough()
    {
        var brief = (await Play(Slow with { Slots = 200 })).Summary;
        var advice = Regex.Match(Assert.Single(brief.Warnings), @"at least (\d+) slots");
        var needed = long.Parse(advice.Groups[1].Value, CultureInfo.InvariantCulture);
        var enough = (await Play(Slow with { Slots = needed })).Summary;

        Assert.Null(brief.CostInterval);
        Assert.InRange(needed, 600, 800);
        Assert.NotNull(enough.CostInterval);
        Assert.Empty(enough.Warnings);
    }

    [Fact]
    public async Task A_run_that_is_stopped_early_needs_its_whole_warmup_too()
    {
        using var emulator = new Emulator();
        var options = new RunOptions
        {
            OnSlot = (run, slot) =>
            {
                if (slot.Slot == 110)
                {
                    run.Stop();
                }
            },
        };

        var stopped = await emulator.RunAsync(new Scenario(), options);

        Assert.Contains(stopped.Warnings, warning => warning.Contains("at least 140 slots", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_cost_without_a_variance_has_none()
    {
        // The mean is bounded up to a share of 1 / 1.2², and the variance only up to 1 / 1.2⁴, which is 48 %.
        var summary = (await Play(ScalarLoop.Scenario with { Slots = 2000 }, new LossFault(Link.Uplink, 0.55))).Summary;

        Assert.NotNull(summary.PredictedCost);
        Assert.Null(summary.CostInterval);
        Assert.Contains(summary.Warnings, warning => warning.Contains("heavy-tailed"));
    }

    [Theory]
    [InlineData(10, false)]
    [InlineData(300, true)]
    public async Task A_first_state_must_die_away_within_the_warm_up(int warmup, bool hasInterval)
    {
        var pushed = Slow.Plant with { InitialState = [99] };
        var scenario = Slow with { Slots = 1500, WarmupSlots = warmup, Plant = pushed };

        Assert.Equal(hasInterval, (await Play(scenario)).Summary.CostInterval is not null);
    }

    [Fact]
    public async Task A_diverged_run_has_none()
    {
        var summary = (await Play(new(), new OutageFault(Link.Downlink) { FromSlot = 900 })).Summary;

        Assert.Equal((RunStatus.Diverged, null), (summary.Status, summary.CostInterval));
    }

    [Fact]
    public async Task A_passing_fault_leaves_one_only_if_the_plant_does_not_notice_it()
    {
        var scenario = new Scenario { Slots = 1000 };

        var atPlant = await Play(scenario, new OutageFault(Link.Uplink) { FromSlot = 500, DurationSlots = 3 });
        var atUser = await Play(scenario, new OutageFault(Link.User(1)) { FromSlot = 500, DurationSlots = 3 });

        Assert.Null(atPlant.Summary.CostInterval);
        Assert.NotNull(atUser.Summary.CostInterval);
    }
}

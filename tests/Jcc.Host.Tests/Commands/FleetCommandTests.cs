namespace Jcc.Host.Tests.Commands;

/// <summary>Several plants, as the command shows them.</summary>
public sealed class FleetCommandTests : IDisposable
{
    private const string Three = """
        duration: 300 slots
        plants:
          - { name: cart, A: 0.9, count: 2 }
          - { name: tank, A: 1.02, weight: 2, cost: { D: 20 } }
        faults:
          - { kind: outage, link: "downlink:tank", from: 100 slots, for: 50 slots }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("plants.1.count=256", "must have 1 to 256 plants in all, but has 257")]
    [InlineData("plants.1.count=1000000000", "256")]
    [InlineData("plants.2.name=CART2", "every plant needs a name of its own")]
    [InlineData("plants.2.weight=-1", "plants.2.weight")]
    [InlineData("plants.2.preset=rocket", "plants.2.preset: 'rocket' is not one of")]
    [InlineData("plant.power=3", "cannot be given beside plants")]
    [InlineData("faults.1.link=downlink:pump", "there is no plant 'pump'")]
    [InlineData("beamforming.method=sca", "sca designs for one plant, and there are 3")]
    public async Task A_mistake_exits_with_2_and_its_cause(string edit, string cause)
    {
        var result = await On("design", Three, "--set", edit);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(cause, result.Error);
    }

    [Fact]
    public async Task Auto_beats_zf_although_one_of_three_inputs_is_nearly_useless()
    {
        const string Scenario = """
            baseStation: { receiveAntennas: 2 }
            plants:
              - A: [1.05, 1.02, 1.005, 0.9]
                B: [[-0.8, 0.2, -0.6], [0.7, 1.1, 1.8], [0.4, 0.3, 0.71], [-0.9, -2, -2.9]]
              - A: 1.02
            """;

        var auto = await On("design", Scenario);
        var zf = await On("design", Scenario, "--set", "beamforming.method=zf");

        Assert.InRange((double)auto.Field("cost.total")! / (double)zf.Field("cost.total")!, 0.9, 0.995);
    }

    [Theory]
    [InlineData("analogue")]
    [InlineData("digital")]
    public async Task The_cost_is_the_weighted_sum_and_auto_is_no_worse_than_zf(string coding)
    {
        var auto = await On("design", Three, "--set", $"radio.coding={coding}");
        var zf = await On("design", Three, "--set", $"radio.coding={coding}", "--set", "beamforming.method=zf");

        Assert.Equal(Cost("plants.1.") + Cost("plants.2.") + (2 * Cost("plants.3.")), Cost(""), 1e-12);
        Assert.True(Cost("") <= (double)zf.Field("cost.total")!);

        double Cost(string of) => (double)auto.Field($"{of}cost.total")!;
    }

    [Fact]
    public async Task A_design_names_the_plant_that_it_cannot_hold()
    {
        var result = await On("design", "plants: [{ name: near }, { name: far, channel: { pathLossDb: 60 } }]");

        Assert.Equal("unstable", result.Status);
        Assert.Contains("hold 1 of the 2 plants, and cannot hold 'far'", (string)result.Field("reason")!);
        Assert.NotNull(result.Field("plants.1.cost.total"));
    }

    [Fact]
    public async Task A_recording_has_columns_for_each_plant_and_replays()
    {
        var run = await On("run", Three, "--speed", "max", "--out", scratch["run"]);
        var replay = await Invocation.Of("replay", scratch["run"], "--json");

        Assert.Equal(0, replay.ExitCode);
        Assert.Equal((string?)run.Field("digest"), (string?)replay.Field("digest"));
        var header = File.ReadLines(scratch["run", "slots.csv"]).First().Split(',');
        Assert.Contains("cart2.x1", header);
        Assert.Contains("tank.cost", header);
    }

    [Fact]
    public async Task A_name_that_looks_like_a_formula_stays_text()
    {
        await On("run", "plants: [{ name: '=1+1' }, {}]", "--slots", "20", "--speed", "max", "--out", scratch["run"]);

        var header = File.ReadLines(scratch["run", "slots.csv"]).First().Split(',');
        Assert.Contains(header, name => name.Contains("=1+1.cost", StringComparison.Ordinal));
        Assert.DoesNotContain(header, name => name.TrimStart('"').StartsWith('='));
    }

    [Fact]
    public async Task The_impact_of_a_fault_falls_on_its_plant()
    {
        var result = await On("impact", Three);

        var extra = (double)result.Field("faults.1.plants.3.extraCost")!;
        Assert.True(extra > 20 * double.Abs((double)result.Field("faults.1.plants.1.extraCost")!));
    }

    [Fact]
    public async Task The_margin_of_the_cell_is_that_of_its_weakest_plant()
    {
        var result = await On("margins", Three, "--set", "plants.1.A=1.3");

        double[] limits = [.. Enumerable.Range(1, 3).Select(plant => Limit($"plants.{plant}."))];
        Assert.Equal(limits.Min(), Limit(""));
        Assert.InRange(limits[0], 0.5, 1 / (1.3 * 1.3));

        double Limit(string of) => (double)result.Field($"{of}downlinkLoss.limit")!;
    }

    [Fact]
    public async Task A_sweep_can_vary_the_count()
    {
        var result = await On("sweep", Three, "--vary", "plants.1.count=0,3", "--runs", "2", "--out", scratch["sweep"]);

        Assert.Equal(1, (double)result.Field("points.1.heldPlants.mean")!);
        Assert.Equal(4, (double)result.Field("points.2.heldPlants.mean")!);
        Assert.Equal(1 + 1 + 4, File.ReadLines(scratch["sweep", "plants.csv"]).Count());
        string[][] rows = [.. File.ReadLines(scratch["sweep", "runs.csv"]).Select(line => line.Split(','))];
        Assert.Equal("", rows[1][Array.IndexOf(rows[0], "peak.cart1.x1")]);
        Assert.NotEqual("", rows[1][Array.IndexOf(rows[0], "peak.tank.x1")]);
    }

    private Task<Invocation> On(string command, string scenario, params string[] options) =>
        Invocation.Of([command, scratch.Write("s.yaml", scenario), "--json", .. options]);
}

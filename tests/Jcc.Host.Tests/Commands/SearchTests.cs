namespace Jcc.Host.Tests.Commands;

public sealed class SearchTests : IDisposable
{
    private const string Calm = """
        plant: { A: [0.5, 0.5] }
        duration: 100 slots
        slot: 125us
        faults:
          - { name: cut, kind: outage, link: downlink, from: 10 slots, for: 1 slot }
          - { name: lag, kind: delay, link: uplink, delay: 0, from: 10 slots }

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // Each requirement bounds a number that the key sets directly, so the answer is known.
    [Theory]
    [InlineData("faults.cut.for=1 slot..10ms", "packets.downlink.longestGapSlots, atMost: 37", 0.004625, 0.00475)]
    [InlineData("faults.lag.delay=0..5ms", "packets.uplink.longestGapSlots, atMost: 8", 0.001, 0.00101)]
    [InlineData("plant.power=0.001..1000", "uplinkPower.predicted, atLeast: 0.4995", 0.5, 0.499)]
    [InlineData("users.sinrDb=-10dB..8dB", "sinrDb.predicted, atMost: 2.505", 2.5, 2.51)]
    [InlineData("warmup=20 slots..0", "slots, atLeast: 1", 0, null)]
    [InlineData("seed=1..100", "seed, atLeast: 0", 100, null)]
    public async Task It_finds_the_last_value_that_passes(string range, string bound, double value, double? failsAt)
    {
        var result = await Search($"requirements: [{{ result: {bound} }}]", "--search", range, "--runs", "2");

        Assert.Equal(0, result.ExitCode);
        Assert.Equal(value, (double)result.Field("search.value")!);
        Assert.Equal(failsAt, (double?)result.Field("search.failsAt"));
        Assert.Equal(1, (double)result.Field("search.passed.share")!);
        Assert.Equal(failsAt is null, result.Error.Contains("hold over the whole range"));
    }

    [Fact]
    public async Task A_fault_that_outlasts_the_run_is_no_survival_time()
    {
        var result = await Search("requirements: [{ state: x1, within: 9 }]", "--search", "faults.cut.for=1ms..1s");

        Assert.Contains("cannot be trusted. The run ends before the fault 'cut' does", result.Error);
    }

    [Fact]
    public async Task A_range_in_which_nothing_passes_has_no_value()
    {
        var result = await Search("requirements: [{ state: x1, within: 0 }]", "--search", "plant.power=1..2");

        Assert.Equal((4, null), (result.ExitCode, result.Field("search.value")));
        Assert.Contains("breaks 'x1 within 0'", result.Error);
    }

    [Theory]
    [InlineData("--search plant.power=1..2", "needs requirements")]
    [InlineData("--search plant.power=1", "expected KEY=LOW..HIGH")]
    [InlineData("--search plant.power=1..2s", "the same kind of unit")]
    [InlineData("--search plant.powr=1..2", "unknown key 'plant.powr'")]
    [InlineData("--search plant.power=1..2 --burst 2ms", "--burst")]
    [InlineData("--runs 5", "works only with --search")]
    public async Task A_search_that_cannot_work_is_refused(string options, string cause)
    {
        var result = await Search("", options.Split(' '));

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(cause, result.Error);
    }

    private Task<Invocation> Search(string requirements, params string[] options) =>
        Invocation.Of(["margins", scratch.Write("s.yaml", Calm + requirements), "--json", .. options]);
}

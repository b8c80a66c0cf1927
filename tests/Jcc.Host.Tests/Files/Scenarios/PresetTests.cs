using System.Text.Json.Nodes;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Tests.Files.Scenarios;

public sealed class PresetTests
{
    public static TheoryData<string> Names => [.. Presets.Names];

    [Theory]
    [MemberData(nameof(Names))]
    [Trait("Size", "Long")]
    public async Task A_preset_runs_well_as_printed_and_by_its_name_alone(string name)
    {
        using var scratch = new Scratch();
        string[] paths = [scratch.Write("printed.yaml", (await Invocation.Of("init", name)).Output),
            scratch.Write("named.yaml", $"plant: {{ preset: {name} }}")];

        foreach (var path in paths)
        {
            var result = await Invocation.Of("run", path, "--speed", "max", "--slots", "300000", "--json");

            Assert.Equal(("completed", "[]"), (result.Status, result.Json["warnings"]!.ToJsonString()));
            Assert.Equal(1, (double)result.Field("cost.measured")! / (double)result.Field("cost.predicted")!, 0.05);
        }
    }

    [Fact]
    public void A_given_key_wins_over_the_presets()
    {
        var scenario = Load(
            "slot: 5ms\nplant: { preset: Pendulum, processNoise: 0.5, parameters: { gravity: 0 } }\ncost: { R: 7 }");

        Assert.Equal(
            (5, 7, 5000), (scenario.SlotPeriod.TotalMilliseconds, scenario.Cost.D[0, 0], scenario.Cost.Q[0, 0]));
        Assert.Equal(
            (0, 0.5, null),
            (scenario.Plant.A[3, 2], scenario.Plant.ProcessNoise[0, 0], scenario.Plant.ProcessNoiseDensity));
    }

    [Theory]
    [InlineData("plant: { preset: rocket }", "not one of table1, scalar")]
    [InlineData(
        "plant: { preset: pendulum, parameters: { lenght: 1 } }",
        "the nearest known key is 'plant.parameters.length'")]
    [InlineData("plant: { preset: pendulum, parameters: { cartMass: -1 } }", "plant.parameters.cartMass: must be from")]
    [InlineData("plant: { preset: quadrotor, parameters: { inertia: 0 } }", "positive definite")]
    [InlineData("plant: { preset: scalar, parameters: { mass: 1 } }", "scalar has no parameters")]
    public void A_bad_preset_names_the_cause(string yaml, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Load(yaml)).Message);

    [NeedsData]
    public void The_pendulum_has_its_published_gain()
    {
        var gain = Load("plant: { preset: pendulum }").SolveRiccati().Regulator!.Gain.Entries.ToArray();

        Assert.All(
            gain.Zip(Published("ctms-pendulum", "publishedGain")),
            pair => Assert.Equal(pair.Second, pair.First, 1e-4));
    }

    // The published model measures attitude in Rodrigues parameters, which are half the angles.
    [NeedsData]
    public void The_quadrotor_is_the_published_crazyflie()
    {
        var plant = Load("plant: { preset: quadrotor }").SampledPlant();
        double[] scales = [1, 1, 1, 0.5, 0.5, 0.5, 1, 1, 1, 1, 1, 1];
        double[] ours =
        [
            .. plant.A.Scaled(scales, Array.ConvertAll(scales, scale => 1 / scale)).Entries,
            .. plant.B.Scaled(scales, []).Entries,
        ];

        Assert.All(
            ours.Zip([.. Published("crazyflie-100hz", "A"), .. Published("crazyflie-100hz", "B")]),
            pair => Assert.Equal(pair.Second, pair.First, 1e-6 + (1e-4 * double.Abs(pair.Second))));
    }

    private static IEnumerable<double> Published(string plant, string matrix) =>
        JsonNode.Parse(File.ReadAllText(SharedData.PathTo("plants.json")))!
        .AsArray().Single(entry => (string?)entry!["name"] == plant)![matrix]!.AsArray()
        .SelectMany(row => row!.AsArray().GetValues<double>());

    private static Scenario Load(string yaml) => ScenarioFile.Parse(yaml, "", []).Scenario;
}

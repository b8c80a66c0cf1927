using Jcc.Actors.Scenarios;
using Jcc.Host.Files;
using Jcc.Host.Tests.Files.Arrays;
using static Jcc.Host.Tests.Files.Models.SampleModels;

namespace Jcc.Host.Tests.Files.Scenarios;

public sealed class PlantModelTests
{
    [Fact]
    public void A_model_brings_its_matrices_its_sample_time_and_its_names()
    {
        var file = Load(Ss());
        var plant = file.Scenario.Plant;

        Assert.Equal([1, 0.1, 0, 0.9], plant.A.Entries.ToArray());
        Assert.Equal([0.005, 0.1], plant.B.Entries.ToArray());
        Assert.Equal([1, 0], plant.C!.Entries.ToArray());
        Assert.Equal((PlantTime.Discrete, 100), (plant.Time, file.Scenario.SlotPeriod.TotalMilliseconds));
        Assert.Equal(
            ["angle θ", "speed", "rad", "rad/s", "encoder", "deg"],
            (string[])[.. plant.StateNames, .. plant.StateUnits, .. plant.OutputNames, .. plant.OutputUnits]);
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData(0, "slot=5ms", PlantTime.Continuous, 5)]
    [InlineData(-1, "slot=5ms", PlantTime.Discrete, 5)]
    [InlineData(-1, "slot=null", PlantTime.Discrete, 1)]
    [InlineData(0.1 + 0.2, "slot=0.3s", PlantTime.Discrete, 300)]
    [InlineData((double)0.7f, "slot=700ms", PlantTime.Discrete, 700)]
    [InlineData(1.0 / 30, "slot=33.3333ms", PlantTime.Discrete, 33.3333)]
    [InlineData(1.0 / 30, "slot=null", PlantTime.Discrete, 33.3333)]
    public void The_sample_time_sets_the_kind_of_time(double ts, string slot, PlantTime time, double milliseconds)
    {
        var scenario = Load(Ss(("Ts", ts)), "", slot).Scenario;

        Assert.Equal((time, milliseconds), (scenario.Plant.Time, scenario.SlotPeriod.TotalMilliseconds));
    }

    [Fact]
    public void A_slot_that_disagrees_is_refused_with_both_values() => Assert.Equal(
        "--set slot=10ms: slot: is 10ms, but the sample time of plant.model is 100ms; leave slot out, "
            + "or resample the model in MATLAB with sys = d2d(sys, 0.01)",
        Refusal(Ss(), "", "slot=10ms"));

    [Fact]
    public void The_unit_of_time_is_converted_to_seconds()
    {
        var discrete = Load(Ss(("TimeUnit_", "minutes"))).Scenario;
        var continuous = Load(Ss(("TimeUnit_", "minutes"), ("Ts", 0.0))).Scenario.Plant;

        Assert.Equal((6, 0.9), (discrete.SlotPeriod.TotalSeconds, discrete.Plant.A[1, 1]));
        Assert.Equal((0.9 / 60, 0.1 / 60, 1), (continuous.A[1, 1], continuous.B[1, 0], continuous.C![0, 0]));
    }

    [Fact]
    public void Variables_without_a_sample_time_warn_until_the_kind_of_time_is_given()
    {
        var file = Variables(("A", A), ("B", new double[,] { { 1, 2 } }));
        var continuous = Load(file, "time: continuous,");

        Assert.Contains("is taken as discrete; set plant.time", Assert.Single(Load(file).Warnings));
        Assert.Empty(continuous.Warnings);
        Assert.Equal((PlantTime.Continuous, 2), (continuous.Scenario.Plant.Time, continuous.Scenario.Plant.B.Rows));
    }

    [Fact]
    public void Variables_may_be_continuous_beside_the_time_at_which_to_sample_them()
    {
        var file = Load(Variables(("A", A), ("B", B), ("Ts", 2.0)), "time: continuous,");

        Assert.Equal((PlantTime.Continuous, 2), (file.Scenario.Plant.Time, file.Scenario.SlotPeriod.TotalSeconds));
        Assert.Contains("serves only as the default slot", Assert.Single(file.Warnings));
    }

    [Fact]
    public void Given_keys_win_and_another_C_drops_the_names_of_the_outputs()
    {
        var plant = Load(Ss(), "B: [[1, 2], [3, 4]], C: [[0, 1]], stateNames: [p, v],").Scenario.Plant;

        Assert.Equal((4, 1), (plant.B[1, 1], plant.C![0, 1]));
        Assert.Equal(["p", "v", "rad", "rad/s"], (string[])[.. plant.StateNames, .. plant.StateUnits]);
        Assert.Empty(plant.OutputNames);
    }

    [Theory]
    [InlineData("plant.A=1", "plant.A: give either this or plant.model, not both")]
    [InlineData("plant.preset=pendulum", "plant.preset: give either this or plant.model, not both")]
    [InlineData("plant.time=continuous", "plant.time: is continuous, but plant.model is discrete")]
    [InlineData("plant.model=sys.mat", "plant.model: expected a map that names a file")]
    [InlineData("plant.model={}", "plant.model.file: missing")]
    [InlineData("plant.model.varaible=G", "the nearest known key is 'plant.model.variable'")]
    [InlineData("plant.model.variable=G", "plant.model: sys.mat: there is no variable 'G'; it has sys")]
    [InlineData("plant={ modle: { file: sys.mat } }", "the nearest known key is 'plant.model'")]
    public void A_key_that_cannot_apply_is_refused_by_name(string assignment, string message) =>
        Assert.Contains(message, Refusal(Ss(), "", assignment));

    [Fact]
    public void A_missing_or_misshapen_matrix_can_be_given_in_the_scenario()
    {
        var file = Variables(("A", A), ("c", 0.3));

        Assert.EndsWith("or give plant.B", Refusal(file));
        Assert.EndsWith("or give plant.C", Refusal(file, "B: [0, 1],"));
        Assert.Equal(2, Load(file, "B: [0, 1], C: [[1, 0]],").Scenario.Shape.States);
    }

    [Theory]
    [InlineData("", "", "")]
    [InlineData("", "speed", "x1|speed")]
    [InlineData("x2", "", "x2|x2_2")]
    [InlineData("Integrator", "Integrator", "Integrator 1|Integrator 2")]
    [InlineData("Transfer\nFcn ", "a, \"b\": #c", "Transfer Fcn|a, \"b\": #c")]
    public void Names_that_MATLAB_allows_are_made_to_fit(string first, string second, string expected)
    {
        var file = Load(Ss(("StateName", new object[] { first, second })));

        Assert.Equal(expected, string.Join('|', file.Scenario.Plant.StateNames));
        Assert.Equal(expected, string.Join('|', Reading.Read(file.ToYaml()).Plant.StateNames));
    }

    [Fact]
    public void Long_names_are_cut_and_names_that_do_not_fit_the_model_only_warn()
    {
        var path = new string('p', 300);
        var cut = Load(Ss(("StateName", new object[] { $"{path}/a", $"{path}/b" }))).Scenario.Plant;
        var wrong = Load(Ss(("StateName", new object[] { "one" }), ("StateUnit", 7.0)));

        Assert.EndsWith("p/b", cut.StateNames[1]);
        Assert.Equal(2, wrong.Warnings.Count);
        Assert.EndsWith("stateNames is not taken from the model, because it has 1 and needs 2", wrong.Warnings[0]);
    }

    [Fact]
    public void The_resolved_scenario_reads_back_the_same_without_the_file()
    {
        var file = Load(Ss(("a", new double[,] { { 1.0 / 3, 1e-300 }, { -0.0, double.Pi } })));

        Assert.Equal(Reading.Describe(file.Scenario), Reading.Describe(Reading.Read(file.ToYaml())));
    }

    [Fact]
    public void A_damaged_file_gives_a_scenario_or_a_clear_error()
    {
        var valid = Ss();
        var errors = Enumerable.Range(0, 2000)
            .Select(seed => Record.Exception(() => Load(Entries.Mutated(valid, seed, [0, 1, 127, 255]))));

        Assert.All(errors, error => Assert.True(error is null or InputException, $"{error}"));
    }

    [Fact]
    public async Task A_run_is_replayed_from_its_folder_and_a_sweep_varies_the_model()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["sys.mat"], Ss());
        File.WriteAllBytes(scratch["other.mat"], Ss(("b", new double[,] { { 0.5 }, { 1 } })));
        var path = scratch.Write("s.yaml", "duration: 50 slots\nplant: { model: { file: sys.mat } }");

        var run = await Invocation.Of("run", path, "--speed", "max", "--out", scratch["run"]);
        var sweep = await Invocation.Of(
            "sweep", path, "--vary", "plant.model.file=sys.mat,other.mat", "--runs", "1", "--out", scratch["sweep"]);
        File.Delete(scratch["sys.mat"]);
        var replay = await Invocation.Of("replay", scratch["run"]);

        Assert.All([run, sweep, replay], command => Assert.True(command.ExitCode == 0, command.Error));
        Assert.Equal(Ss(), File.ReadAllBytes(scratch["run", "files", "sys.mat"]));
        Assert.True(File.Exists(scratch["sweep", "files", "other.mat"]));
    }

    private static string Refusal(byte[] file, string plantKeys = "", params string[] assignments) =>
        Assert.Throws<InputException>(() => Load(file, plantKeys, assignments)).Message;
}

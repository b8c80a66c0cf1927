using Jcc.Host.Files;
using Jcc.Host.Files.Yaml;
using static Jcc.Host.Tests.Files.Reading;

namespace Jcc.Host.Tests.Files.Yaml;

public sealed class YamlTests
{
    [Fact]
    public void Aliases_and_merge_keys_are_resolved()
    {
        var scenario = Read("""
            baseStation: &radio { power: 7, noise: &n 2 }
            plant: { power: 3, <<: *radio }
            cost: { Q: *n }
            """);

        Assert.Equal((3, 2, 2), (scenario.Plant.Power, scenario.Plant.Noise, scenario.Cost.Q[1, 1]));
    }

    [Theory]
    [InlineData("{\n\t\"seed\": 5,\n\t\"plant\": {\n\t\t\"A\": [\n\t\t\t[1,0],\n\t\t\t[0,2]\n\t\t]\n\t}\n}\n")]
    [InlineData("{\"seed\":5,\"plant\":{\"A\":[[1,0],[0,2]]}}")]
    public void Json_is_read(string text) => Assert.Equal((5, 2), (Read(text).Seed, Read(text).Plant.A[1, 1]));

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains("nested deeper", Refusal($"seed: {new string('[', 50_000)}{new string(']', 50_000)}"));

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        var levels = Enumerable.Range(1, 40).Select(level => $"k{level}: &a{level} [*a{level - 1}, *a{level - 1}]");

        Assert.Contains("exceeds the limit", Refusal($"k0: &a0 1\n{string.Join('\n', levels)}"));
    }

    [Theory]
    [InlineData("faults.Burst.probability=0.5")]
    [InlineData("faults.2.probability=0.5")]
    public void An_edit_finds_a_list_item_by_name_or_number(string assignment)
    {
        const string Yaml = "faults: [{ probability: 0 }, { name: burst, probability: 0 }]";
        var tree = YamlReader.Read(Yaml, new Source("s.yaml"));

        var edited = YamlWriter.Write(Edit.Parse(assignment).ApplyTo(tree));

        Assert.Equal("faults:\n  - probability: 0\n  - name: burst\n    probability: 0.5\n", edited);
    }

    [Fact]
    public void An_edit_leaves_other_uses_of_an_anchor_alone()
    {
        var scenario = Read("baseStation: &radio { noise: 2 }\nplant: *radio", "PLANT.noise=5");

        Assert.Equal((2, 5), (scenario.BaseStation.Noise, scenario.Plant.Noise));
    }

    [Theory]
    [InlineData("seed", "expected KEY=VALUE")]
    [InlineData("plant..A=1", "expected a dotted key")]
    [InlineData("plant.pwer=1", "nearest known key is 'plant.power'")]
    [InlineData("plant.power=-1", "plant.power: ")]
    [InlineData("users.sinrDb.3=1", "a number from 1 to 2")]
    [InlineData("seed.x=1", "single value")]
    [InlineData("plant.A=[1", "not valid YAML")]
    public void A_bad_edit_is_blamed_on_its_option(string assignment, string cause)
    {
        var message = Refusal("seed: 1\nplant: { power: 1 }\nusers: { sinrDb: [1, 2] }", assignment);

        Assert.StartsWith($"--set {assignment}: ", message);
        Assert.Contains(cause, message);
    }
}

using CsCheck;
using Jcc.Host.Files;
using static Jcc.Host.Tests.Files.Reading;

namespace Jcc.Host.Tests.Files.Scenarios;

public sealed class BadScenarioTests
{
    [Theory]
    [InlineData("plant:\n  procesNoise: 1", 2, "nearest known key is 'plant.processNoise'")]
    [InlineData("users:\n  sinr: 1", 2, "nearest known key is 'users.sinrDb'")]
    [InlineData("plant:\nA: 1", 2, "did you mean plant.A?")]
    [InlineData("channel:\n  model: fixed\n  downlnk: [1]", 3, "'channel.downlink'")]
    [InlineData("seed: 1\nchannel:\n  model: fixed", 2, "channel.users: missing")]
    [InlineData("beamforming:\n  method: fixed", 1, "beamforming.users: missing")]
    [InlineData("beamforming:\n  method: best", 2, "not one of")]
    [InlineData("seed: 1\nSeed: 2", 2, "given twice")]
    [InlineData("seed: 1\n---\nseed: 2", 3, "second document")]
    [InlineData("seed: 1.5", 1, "not a whole number")]
    [InlineData("seed:", 1, "value is missing")]
    [InlineData("seed: &a [*a]", 1, "no anchor")]
    [InlineData("version: 2", 1, "only version 1")]
    [InlineData("just words", 1, "'key: value'")]
    [InlineData("plant:\n\tA: 1", 2, "not tabs")]
    [InlineData("# title\nseed: 1\n\nplant:\n\tA: 1\n\tB: 1", 5, "not tabs")]
    [InlineData("duration: 10", 1, "needs a unit")]
    [InlineData("duration: -1s", 1, "negative")]
    [InlineData("duration: 1e15h", 1, "limit")]
    [InlineData("slot: 2 slots", 1, "length of time")]
    [InlineData("slot: 0", 1, "length of time")]
    [InlineData("plant:\n  A:\n    - [1, 0]\n    - [0, .nan]", 4, "not a finite number")]
    [InlineData("plant:\n  A:\n    - [1, 0]\n    - [0]", 4, "row 2 has length 1")]
    [InlineData("plant:\n  A: [[1, 0, 0], [0, 1, 0]]", 2, "must be square")]
    [InlineData("plant:\n  A: [1, 2j]", 2, "must be real")]
    [InlineData("plant:\n  A: [1, 2]\n  B: [1, 2, 3]", 3, "plant.B has 3 rows, but plant.A has 2 rows (s.yaml:2)")]
    [InlineData("plant:\n  power: inf", 2, "not a finite number")]
    [InlineData("plant:\n  power: 3dB", 2, "not a unit of power")]
    [InlineData("plant:\n  noise: 1\n  power: -1", 3, "plant.power: ")]
    [InlineData("plant:\n  noise: 1\n  processNoise: [[1, 2], [2, 1]]", 3, "semidefinite")]
    [InlineData("cost:\n  Q: 1\n  R: -1", 3, "cost.")]
    [InlineData("cost:\n  D: 1\n  R: 1", 3, "not both")]
    [InlineData("plant:\n  power: 0,5", 2, "write decimals with a point")]
    [InlineData("plant: { power: 1,5 }", 1, "decimal comma")]
    [InlineData("users:\n  sinrDb: [1,5, 2,5]", 2, "decimal commas")]
    [InlineData("plant:\n  A: '[1,5 2,5]'", 2, "decimal commas")]
    [InlineData("plant:\n  A: [1,05]", 2, "decimal commas")]
    [InlineData("users:\n  count: 3\n  sinrDb: [1, 2]", 3, "both count the users")]
    [InlineData("users:\n  count: 2000000000", 2, "from 0 to 1024")]
    [InlineData("baseStation:\n  transmitAntennas: 0", 2, "from 1 to 2048")]
    public void A_mistake_is_named_with_its_line(string text, int line, string cause)
    {
        var message = Refusal(text);

        Assert.StartsWith($"s.yaml:{line}: ", message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData("config", "demo.yaml")]
    [InlineData("Reference", "scalar.yaml")]
    public void A_damaged_file_gives_a_scenario_or_a_message(string folder, string name)
    {
        var text = File.ReadAllText(Invocation.PathTo(folder, name));
        var letters = Gen.Char["[]{}:,;-&*!|>?'\"#%\\\t\n 019ej."];
        var damage = Gen.Select(Gen.Int[0, text.Length - 20], Gen.Int[0, 12], Gen.String[letters, 0, 3]);

        var errors = damage.Cases(1500, seed: 2)
            .Select(edit => text.Remove(edit.Item1, edit.Item2).Insert(edit.Item1, edit.Item3))
            .Select(damaged => Record.Exception(() => Parse(damaged)))
            .OfType<Exception>()
            .ToList();

        Assert.NotEmpty(errors);
        Assert.All(errors, error => Assert.True(error is InputException, error.ToString()));
    }
}

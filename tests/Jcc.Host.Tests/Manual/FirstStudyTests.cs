using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Jcc.Host.Tests.Manual;

/// <summary>Follows the first study's page, and checks each conclusion that it draws.</summary>
public sealed class FirstStudyTests
{
    [Fact]
    [Trait("Size", "Long")]
    public async Task The_commands_of_the_first_study_bear_out_its_conclusions()
    {
        const string Page = "docs/first-study.md";
        using var scratch = new Scratch();
        Manual.WriteScenarios(Page, scratch);
        List<JsonNode> results = [];
        foreach (Match command in Regex.Matches(string.Concat(Manual.Blocks(Page, "sh")), @"(?m)^jcc ([^#\r\n]+)"))
        {
            var words = command.Groups[1].Value.Replace("--open", "--speed max")
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word is "study.yaml" or "first" or "losses" or "policies" ? scratch[word] : word);
            var result = await Invocation.Of([.. words, "--json"]);
            Assert.True(result.ExitCode == 0, $"{command.Value}\n{result.Error}");
            results.Add(result.Json);
        }

        Assert.Equal(7, results.Count);
        Assert.True((bool)results[0]["requirements"]![0]!["holds"]!);
        Assert.True(Number(results[1], "faults", 1, "extraCost") > 2 * Number(results[1], "faults", 0, "extraCost"));
        Assert.InRange(Number(results[1], "faults", 1, "recoverySeconds"), 0.8, 1.2);
        Assert.Equal(0.56, Number(results[2], "downlinkLoss", "limit"), 0.005);

        var losses = results[3]["points"]!.AsArray();
        Assert.Equal([20, 20, 20, 2], losses.Select(point => Number(point!, "passed", "count")));
        Assert.Equal(20, Number(losses[3]!, "valid"));
        Assert.True(Number(results[4], "points", 1, "difference", "ci95", 0) > 0);

        Assert.Equal(0.47, Number(results[5], "search", "value"));
        Assert.Equal(0.35, Number(results[6], "search", "value"));
    }

    private static double Number(JsonNode json, params object[] path) =>
        (double)path.Aggregate(json, (node, step) => step is int index ? node[index]! : node[(string)step]!);
}

using System.Text.RegularExpressions;

namespace Jcc.Host.Tests.Manual;

public sealed class HelpTests
{
    [Fact]
    public async Task Every_command_has_an_example_in_its_help()
    {
        string[] commands =
            ["run", "check", "design", "margins", "impact", "sweep", "paper", "replay", "init", "worker"];
        foreach (var command in commands)
        {
            var result = await Invocation.Of(command, "--help");

            Assert.Equal(0, result.ExitCode);
            Assert.Matches($@"Example:\s+jcc {command} ", result.Output);
        }
    }

    [Fact]
    public async Task The_examples_in_the_help_work_in_turn_from_an_empty_folder()
    {
        using var scratch = new Scratch();
        var help = await Invocation.Of("--help");
        var examples = Regex.Matches(help.Output, @"(?m)^  jcc ((?!paper|worker)[a-z]+ [^>\r\n]+)(> \S+)?");

        Assert.Equal(8, examples.Count);
        foreach (Match example in examples)
        {
            var words = example.Groups[1].Value.Replace("--open", "--speed max")
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => Regex.IsMatch(word, "yaml$|^runs/|^study$") ? scratch[word] : word);
            var result = await Invocation.Of([.. words]);
            Assert.True(result.ExitCode == 0, $"{example.Value}\n{result.Error}");
            if (example.Groups[2].Success)
            {
                scratch.Write(example.Groups[2].Value[2..], result.Output);
            }
        }
    }

    [Theory]
    [InlineData("run")]
    [InlineData("sweep")]
    public async Task A_preset_that_is_named_as_a_file_points_to_init(string command)
    {
        var result = await Invocation.Of(command, "elsewhere/table1.yaml");

        Assert.Contains("no such file; 'jcc init table1 > table1.yaml'", result.Error);
    }
}

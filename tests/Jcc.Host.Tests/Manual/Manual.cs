using System.Text.RegularExpressions;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Tests.Files.Arrays;
using Jcc.Host.Tests.Files.Models;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Tests.Manual;

/// <summary>The README and the pages under docs/, and the files that their examples name.</summary>
internal static class Manual
{
    public static IEnumerable<string> Pages =>
        Directory.GetFiles(PathOf("docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}").Append("README.md");

    public static string PathOf(string name) => Path.Combine(SharedData.Repository, name);

    /// <summary>The text of each code block of this language.</summary>
    public static string[] Blocks(string page, string language)
    {
        var text = File.ReadAllText(PathOf(page)).ReplaceLineEndings("\n");
        var blocks = Regex.Matches(text, $"```{language}\n(.*?)```", RegexOptions.Singleline);
        return [.. blocks.Select(block => block.Groups[1].Value)];
    }

    /// <summary>Saves each scenario of the page whose first line is a comment with a file's name.</summary>
    public static void WriteScenarios(string page, Scratch scratch)
    {
        foreach (var yaml in Blocks(page, "yaml"))
        {
            if (Regex.Match(yaml, @"^# (\w+\.yaml)\n") is { Success: true } name)
            {
                scratch.Write(name.Groups[1].Value, yaml);
            }
        }
    }

    public static void WriteDataFiles(Scratch scratch)
    {
        var cart = ScenarioFile.Parse("plant: { preset: pendulum }", "", []).Scenario;
        var random = new Random(1);
        File.WriteAllBytes(scratch["plant.mat"], SampleFiles.Mat5(
            Variable("A", cart.Plant.A),
            Variable("B", cart.Plant.B),
            Variable("Q", cart.Cost.Q),
            Variable("R", cart.Cost.D)));
        var room = Enumerable.Range(0, 40 * 4 * 8).Select(_ => 2e-4 * (random.NextDouble() - 0.5));
        File.WriteAllBytes(scratch["room.npy"], SampleFiles.Npy("<f8", "(40, 4, 8)", SampleFiles.Pack(room, "f8")));
        var gains = Enumerable.Range(0, 2 * 8 * 14 * 64).Select(_ => random.NextDouble() - 0.5);
        var response = SampleFiles.Pack(gains, "f8");
        File.WriteAllBytes(scratch["sionna.npy"], SampleFiles.Npy("<f8", "(1, 1, 2, 1, 8, 14, 64)", response));
        File.WriteAllBytes(
            scratch["quadriga.mat"],
            SampleFiles.Mat5(SampleFiles.Matrix("H", 6, [2, 8, 64, 14], SampleFiles.Element(9, response))));
        File.WriteAllBytes(scratch["sys.mat"], SampleModels.Ss());
        scratch.Write("rtt.csv", "seq,rtt\n1,0.5\n2,0\n");
    }

    private static byte[] Variable(string name, RealMatrix matrix)
    {
        var byColumns = SampleFiles.Pack(matrix.Transpose().Entries.ToArray(), "f8");
        return SampleFiles.Matrix(name, 6, [matrix.Rows, matrix.Columns], SampleFiles.Element(9, byColumns));
    }
}

using System.Text.RegularExpressions;

namespace Jcc.Host.Tests.Manual;

public sealed class PageTests
{
    [Fact]
    public async Task Every_scenario_runs()
    {
        using var scratch = new Scratch();
        Manual.WriteDataFiles(scratch);
        var blocks = Manual.Pages.SelectMany(page => Manual.Blocks(page, "yaml")).ToArray();
        Assert.InRange(blocks.Length, 15, 100);

        foreach (var yaml in blocks)
        {
            // A fault on its own strikes a plant that is slow enough to outlive it.
            var preamble = yaml.StartsWith('-') ? "slot: 10ms\nplant: { A: [1.001, 0.9] }\nfaults:\n" : "";
            var path = scratch.Write("s.yaml", preamble + yaml);
            var result = await Invocation.Of("run", path, "--speed", "max", "--slots", "1200", "--json");
            Assert.True(result.Status == "completed", $"{yaml}\n{result.Error}");
        }
    }

    [Fact]
    public void Every_link_leads_somewhere() => Assert.All(Manual.Pages.Select(Manual.PathOf), page => Assert.All(
        Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)"),
        link =>
        {
            var file = link.Groups[1].Value;
            var anchor = link.Groups[2].Value;
            var target = file is "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file);
            Assert.True(Path.Exists(target) && (anchor is "" || Anchors(target).Contains(anchor)), link.Value);
        }));

    [Fact]
    public void The_readme_lists_every_page()
    {
        var contents = File.ReadAllText(Manual.PathOf("README.md")).Split("## The manual")[1];

        Assert.All(Manual.Pages.Except(["README.md"]), page => Assert.Contains($"({page})", contents));
    }

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page)
        .Where(line => line.StartsWith('#'))
        .Select(heading => heading.TrimStart('#', ' ').ToLowerInvariant())
        .Select(title => Regex.Replace(title, @"[^\w -]", "").Replace(' ', '-'));
}

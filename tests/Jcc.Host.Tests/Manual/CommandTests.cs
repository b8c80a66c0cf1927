using System.Text.RegularExpressions;

namespace Jcc.Host.Tests.Manual;

/// <summary>Every command that the manual shows must work.</summary>
public sealed class CommandTests
{
    [Needs("bash", "curl", "openssl", "prometheus", "python3")]
    public async Task The_commands_of_each_page_work_in_turn()
    {
        var pages = Manual.Pages.Where(page => Manual.Blocks(page, "sh").Length > 0).ToArray();
        Assert.True(pages.Length > 10);

        await Parallel.ForEachAsync(pages, async (page, _) =>
        {
            using var shell = new ManualShell(page);
            foreach (var block in Manual.Blocks(page, "sh"))
            {
                var result = await shell.RunAsync(block);
                Assert.True(result.ExitCode == 0, $"{page}:\n{result.Error}");
            }
        });
    }

    [Needs("bash")]
    public async Task The_example_of_the_readme_prints_what_it_shows()
    {
        using var shell = new ManualShell("README.md");

        var result = await shell.RunAsync(Manual.Blocks("README.md", "sh")[^1]);

        Assert.Contains(Assert.Single(Manual.Blocks("README.md", "text")), result.Output);
    }

    [Fact]
    public void The_commands_that_build_and_install_are_in_the_ci_scripts()
    {
        var scripts = string.Concat(Directory.GetFiles(Manual.PathOf(".ci")).Select(File.ReadAllText));
        var commands = Manual.Pages
            .SelectMany(page => Manual.Blocks(page, "sh"))
            .SelectMany(block => block.Split('\n'))
            .Where(ManualShell.IsForCi)
            .Select(line => Regex.Replace(line, "#.*", "").Trim())
            .ToArray();

        Assert.NotEmpty(commands);
        Assert.All(commands, command => Assert.Contains(command, scripts.Replace(" --no-build", "")));
    }

    [Needs("bash", "octave")]
    [Trait("Size", "Long")]
    public async Task The_example_for_matlab_works_in_octave()
    {
        const string Page = "docs/python.md";
        using var shell = new ManualShell(Page);

        var result = await shell.RunAsync($"octave --no-init-file <<'END'\n{Manual.Blocks(Page, "matlab")[0]}END");

        Assert.Matches(@"survives up to \d\d\.\d % of lost inputs", result.Output);
    }
}

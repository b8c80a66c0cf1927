using System.CommandLine;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Yaml;
using Jcc.Host.Reports;

namespace Jcc.Host.Commands;

/// <summary>What commands on a scenario share: the file, and the options that edit it.</summary>
internal abstract class ScenarioCommand : ResultCommand
{
    private readonly Argument<string?> path = new("SCENARIO") { Description = "A scenario file, in YAML or JSON" };
    private readonly Option<string[]> assignments = new("--set")
    {
        Description = "Set a key of the scenario to a YAML value, as in users.sinrDb=6; may be repeated",
        HelpName = "KEY=VALUE",
    };

    private readonly List<(Option<string> Option, string Key, string Suffix)> shorthands = [];

    protected ScenarioCommand(string name, string description, Terminal terminal, bool hasDemo = false)
        : base(name, description, terminal)
    {
        path.Arity = hasDemo ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne;
        path.Validators.Add(result =>
        {
            // The parser takes any word that it does not know for the file's name.
            if (result.Tokens is [{ Value: ['-', ..] word }])
            {
                result.AddError($"Unknown option {Excerpt.Quoted(word)}.");
            }
        });
        Add(path);
        Add(assignments);
        AddShorthand("--seed", "N", "The seed of all random numbers", "seed");
    }

    /// <summary>Adds an option that stands for <c>--set key=VALUE</c>, and wins over it.</summary>
    protected void AddShorthand(string name, string valueName, string description, string key, string suffix = "")
    {
        var option = new Option<string>(name) { Description = description, HelpName = valueName };
        shorthands.Add((option, key, suffix));
        Add(option);
    }

    /// <returns>Null for the demo.</returns>
    protected string? PathOf(ParseResult parsed) => parsed.GetValue(path);

    protected async Task<ScenarioFile> LoadAsync(ParseResult parsed, CancellationToken stop)
    {
        var edits = Edits(parsed);
        var file = parsed.GetValue(path) is { } given
            ? await Terminal.Progress.RunAsync("Reading the scenario", () => ScenarioFile.Load(given, edits), stop)
            : ScenarioFile.Demo(edits);
        Terminal.Warn(file.Warnings);
        return file;
    }

    protected List<Edit> Edits(ParseResult parsed, string? ignoredOption = null)
    {
        var edits = (parsed.GetValue(assignments) ?? []).Select(Edit.Parse).ToList();
        var taken = new Dictionary<string, string>();
        foreach (var (option, key, suffix) in shorthands)
        {
            if (option.Name != ignoredOption && parsed.GetValue(option) is { } value)
            {
                var at = Source.Option($"{option.Name} {value}");
                if (!taken.TryAdd(key, option.Name))
                {
                    throw new InputException(at, $"give either this or {taken[key]}, not both");
                }

                edits.Add(new(key, new ScalarNode(at, TextFile.Tidy(value).Trim() + suffix)));
            }
        }

        return edits;
    }
}

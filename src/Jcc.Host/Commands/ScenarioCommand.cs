using System.CommandLine;
using System.Text.Json.Nodes;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Yaml;
using Jcc.Host.Reports;

namespace Jcc.Host.Commands;

/// <summary>What commands on a scenario share: the file, the options that edit it, and a result as text or JSON.</summary>
internal abstract class ScenarioCommand : Command
{
    private readonly Argument<string?> path = new("SCENARIO") { Description = "A scenario file, in YAML or JSON" };
    private readonly Option<bool> json = new("--json") { Description = "Print the result as one JSON document" };
    private readonly Option<string[]> assignments = new("--set")
    {
        Description = "Replace a dotted key of the scenario with a YAML value; may be repeated",
        HelpName = "KEY=VALUE",
    };

    private readonly List<(Option<string> Option, string Key, string Suffix)> shorthands = [];

    protected ScenarioCommand(string name, string description, Terminal terminal, bool hasDemo = false)
        : base(name, description)
    {
        Terminal = terminal;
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
        Add(json);
        AddShorthand("--seed", "N", "The root of every random draw", "seed");
        SetAction(async (parsed, stop) => (int)await ExecuteAsync(parsed, stop));
    }

    public abstract string Example { get; }

    protected Terminal Terminal { get; }

    protected abstract Task<ExitCode> ExecuteAsync(ParseResult parsed, CancellationToken stop);

    /// <summary>Adds an option that stands for <c>--set key=VALUE</c>, and wins over it.</summary>
    protected void AddShorthand(string name, string valueName, string description, string key, string suffix = "")
    {
        var option = new Option<string>(name) { Description = description, HelpName = valueName };
        shorthands.Add((option, key, suffix));
        Add(option);
    }

    protected ScenarioFile Load(ParseResult parsed)
    {
        var edits = (parsed.GetValue(assignments) ?? []).Select(Edit.Parse).ToList();
        var taken = new Dictionary<string, string>();
        foreach (var (option, key, suffix) in shorthands)
        {
            if (parsed.GetValue(option) is { } value)
            {
                var at = Source.Option($"{option.Name} {value}");
                edits.Add(taken.TryAdd(key, option.Name)
                    ? new(key, new ScalarNode(at, TextFile.Tidy(value).Trim() + suffix))
                    : throw new InputException(at, $"give either this or {taken[key]}, not both"));
            }
        }

        var file = parsed.GetValue(path) is { } given ? ScenarioFile.Load(given, edits) : ScenarioFile.Demo(edits);
        Terminal.Warn(file.Warnings);
        return file;
    }

    /// <summary>Prints the result in the form that was asked for, and builds only that one.</summary>
    protected void Print(ParseResult parsed, string? reason, Func<JsonObject> asJson, Func<TextReport> asText)
    {
        if (parsed.GetValue(json))
        {
            Terminal.Print(asJson());
        }
        else
        {
            Terminal.Print(asText());
        }

        if (reason is not null)
        {
            Terminal.Note($"error: {reason}");
        }
    }
}

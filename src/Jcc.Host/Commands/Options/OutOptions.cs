using System.CommandLine;
using Jcc.Host.Files;
using Jcc.Host.Recording;
using Jcc.Host.Sweeps;

namespace Jcc.Host.Commands.Options;

/// <summary>A command's <c>--out</c> and <c>--force</c>.</summary>
internal sealed class OutOptions(string description)
{
    // A run or a sweep makes its log first, and keeps it open until it ends.
    private static readonly string[] Logs = [RunFolder.SlotsName, SweepFolder.JournalName];

    private readonly Option<string> folder = new("--out") { Description = description, HelpName = "FOLDER" };
    private readonly Option<bool> force = new("--force")
    {
        Description = "Write into the folder even if it is not empty",
    };

    public void AddTo(Command command)
    {
        command.Add(folder);
        command.Add(force);
    }

    public bool IsForced(ParseResult parsed) => parsed.GetValue(force);

    /// <returns>Null if nothing is to be written.</returns>
    /// <param name="resumable">A file that marks a folder to go on with, which need not be empty.</param>
    public ResultFolder? Prepare(ParseResult parsed, string? resumable = null)
    {
        if (parsed.GetValue(folder) is not { } path)
        {
            return null;
        }

        var resumes = resumable is not null && File.Exists(Path.Combine(path, resumable));
        var prepared = ResultFolder.Prepare(path, IsForced(parsed) || resumes);
        return Array.Find(Logs, prepared.IsInUse) is { } log
            ? throw Refusal(parsed, $"{log} is in use, so a run or a sweep is still writing there; name another folder")
            : prepared;
    }

    /// <summary>For a command that writes a scenario into the folder, which must not replace the user's own.</summary>
    /// <param name="scenarioPath">The scenario that the command reads, if it is a file.</param>
    public ResultFolder? PrepareForScenario(ParseResult parsed, string? scenarioPath, string? resumable = null)
    {
        const string Name = RunFolder.ScenarioName;
        var prepared = Prepare(parsed, resumable);
        if (prepared is null || !IsForced(parsed) || !File.Exists(prepared.PathTo(Name)))
        {
            return prepared;
        }

        var holdsResults = Logs.Append(SweepFolder.ManifestName).Any(name => File.Exists(prepared.PathTo(name)));
        var isInput = scenarioPath is not null
            && Spelling.Same(Path.GetFileName(scenarioPath), Name)
            && prepared.IsSameFolderAs(Path.GetDirectoryName(scenarioPath) ?? "");
        return holdsResults && !isInput
            ? prepared
            : throw Refusal(parsed, $"this would write over your own {Name}; name another folder");
    }

    private InputException Refusal(ParseResult parsed, string cause) =>
        new(Source.Option($"--out {parsed.GetValue(folder)}"), cause);
}

using System.CommandLine;
using System.Text.Json.Nodes;
using Jcc.Host.Reports;

namespace Jcc.Host.Commands;

/// <summary>What every command has: an example for its help, and a result as text or JSON.</summary>
internal abstract class ResultCommand : Command
{
    private readonly Option<bool> json = new("--json") { Description = "Print the result as one JSON document" };

    protected ResultCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        Add(json);
        SetAction(async (parsed, stop) => (int)await ExecuteAsync(parsed, stop));
    }

    public abstract string Example { get; }

    protected Terminal Terminal { get; }

    protected abstract Task<ExitCode> ExecuteAsync(ParseResult parsed, CancellationToken stop);

    protected bool WantsJson(ParseResult parsed) => parsed.GetValue(json);

    /// <summary>Prints the result in the form that was asked for, and builds only that one.</summary>
    protected void Print(ParseResult parsed, string? reason, Func<JsonObject> asJson, Func<TextReport> asText)
    {
        if (WantsJson(parsed))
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

using System.CommandLine;
using Jcc.Host.Files;
using Jcc.Host.Reports;
using Jcc.Host.Web;

namespace Jcc.Host.Commands.Options;

/// <summary>Where a run is served, who may reach it, and whether a browser opens.</summary>
internal sealed class DashboardOptions
{
    private const string TokenVariable = "JCC_TOKEN";

    private readonly Option<string> listen = new("--listen")
    {
        Description = "Where to serve the dashboard, the API and the metrics; "
            + "127.0.0.1:5170 by default, and off at --speed max",
        HelpName = "HOST:PORT|off",
    };

    private readonly Option<string> token = new("--token")
    {
        Description = $"The secret that every request must include; {TokenVariable} can also set it. "
            + "If none is given and other machines can connect, one is generated",
        HelpName = "SECRET",
    };

    private readonly Option<bool?> open = new("--open")
    {
        Description = "Open the dashboard in a browser; the demo does so unless you give --open false",
    };

    public void AddTo(Command command) => Array.ForEach<Option>([listen, token, open], command.Add);

    /// <returns>Null if nothing is to be served.</returns>
    public Listener? Listen(ParseResult parsed, bool isPaced) => parsed.GetValue(listen) switch
    {
        null when !isPaced => null,
        { } address when Spelling.Same(address, "off") => null,
        var address => Listener.Open(address, Token(parsed)),
    };

    public void Announce(ParseResult parsed, Listener listener, Terminal terminal, bool isDemo)
    {
        // A token that the user chose may guard other runs too, so it stays out of logs.
        var fullUrl = listener.Url + listener.Token?.Query;
        var shown = listener.Token is { IsGenerated: false } ? $"{listener.Url} with your token" : fullUrl;
        terminal.Note($"Dashboard: {shown}");
        var opens = parsed.GetValue(open) ?? (isDemo && terminal.IsInteractive && Browser.IsAvailable);
        if (opens && !Browser.TryOpen(fullUrl))
        {
            terminal.Warn(["No browser could be opened."]);
        }
    }

    private AccessToken? Token(ParseResult parsed)
    {
        if (parsed.GetValue(token) is { } given)
        {
            return Source.Option(token.Name).Parse(given, AccessToken.Parse);
        }

        var variable = Environment.GetEnvironmentVariable(TokenVariable);
        return string.IsNullOrEmpty(variable) ? null : new Source(TokenVariable).Parse(variable, AccessToken.Parse);
    }
}

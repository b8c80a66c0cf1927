using System.CommandLine;
using System.CommandLine.Help;
using Jcc.Host.Files;
using Jcc.Host.Reports;

namespace Jcc.Host.Commands;

/// <summary>The jcc command: finds the subcommand, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class Cli
{
    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken stop = default)
    {
        var root = new RootCommand("A real-time digital twin of a wireless control loop.")
        {
            new RunCommand(terminal),
            new CheckCommand(terminal),
            new DesignCommand(terminal),
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExample((HelpAction)help.Action!);

        try
        {
            var parsed = root.Parse(args.Length > 0 ? args : ["--help"], new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors is [var error, ..])
            {
                var command = parsed.CommandResult.Command == root ? "jcc" : $"jcc {parsed.CommandResult.Command.Name}";
                var unknown = parsed.UnmatchedTokens is [var word, ..] && parsed.CommandResult.Command == root
                    ? $"Unknown command or option {Excerpt.Quoted(word)}."
                    : error.Message;
                return End(ExitCode.BadInput, "invalid", $"{unknown} See '{command} --help'.");
            }

            var configuration = new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };
            var code = await parsed.InvokeAsync(configuration, stop);
            return args.Length > 0 ? code : (int)ExitCode.BadInput;
        }
        catch (InputException error)
        {
            return End(ExitCode.BadInput, "invalid", error.Message);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return End(ExitCode.Done, "stopped", "stopped before there was a result");
        }
        catch (Exception error)
        {
            var cause = error.GetBaseException();
            return End(ExitCode.Failed, "failed", $"{cause.Message} ({cause.GetType().Name})");
        }

        int End(ExitCode code, string status, string reason)
        {
            terminal.Note(code == ExitCode.Done ? reason : $"error: {reason}");
            if (args.Contains("--json"))
            {
                terminal.Print(Json.Result(status, reason, [], []));
            }

            return (int)code;
        }
    }
}

using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Jcc.Host.Commands;

/// <summary>
/// Turns Ctrl-C and SIGTERM into a request to stop. A signal that comes well after the first ends the process.
/// </summary>
internal sealed class StopSignals : IDisposable
{
    // Wrappers such as timeout deliver one request twice, to the process and to its group.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    // Another program can then stop the command gently on any system, and leaves nothing behind if it is killed.
    private const string InputVariable = "JCC_STOP_ON_INPUT";

    private readonly CancellationTokenSource source = new();
    private readonly Stopwatch sinceFirst = new();
    private readonly PosixSignalRegistration[] registrations;

    public StopSignals()
    {
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
        ];
        if (Environment.GetEnvironmentVariable(InputVariable) == "1")
        {
            new Thread(StopOnInput) { IsBackground = true, Name = "jcc-input" }.Start();
        }
    }

    public CancellationToken Token => source.Token;

    // The token source is left alone: it holds nothing, and a signal may still be on its way to it.
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    /// <summary>A byte on standard input asks for the stop, and so does its end.</summary>
    private void StopOnInput()
    {
        using var input = Console.OpenStandardInput();
        input.ReadByte();
        source.Cancel();
    }

    private void Handle(PosixSignalContext context)
    {
        context.Cancel = sinceFirst.Elapsed < Grace;
        sinceFirst.Start();
        source.Cancel();
    }
}

using System.Collections.Concurrent;
using System.Diagnostics;

namespace Jcc.Host.Tests;

/// <summary>A process that a test starts, and that ends with it.</summary>
internal sealed class Child : IDisposable
{
    private static readonly TimeSpan WaitLimit = TimeSpan.FromMinutes(2);

    private readonly Process process;
    private readonly ConcurrentQueue<string?> output = new(), error = new();

    public Child(string program, IEnumerable<string> args, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => output.Enqueue(line.Data);
        process.ErrorDataReceived += (_, line) => error.Enqueue(line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public string Output => string.Join('\n', output);

    public string Error => string.Join('\n', error);

    public bool HasExited => process.HasExited;

    public static Child Jcc(string[] args, params (string Name, string Value)[] environment) =>
        new("dotnet", [Invocation.PathTo("jcc.dll"), .. args], environment);

    /// <summary>
    /// Polls until something outside the test has happened. The limit only keeps a failure from hanging.
    /// </summary>
    public static async Task UntilAsync(Func<Task<bool>> holds, string what)
    {
        for (var waited = Stopwatch.StartNew(); !await holds(); await Task.Delay(20))
        {
            Assert.True(waited.Elapsed < WaitLimit, $"Gave up waiting for {what}.");
        }
    }

    public static Task UntilAsync(Func<bool> holds, string what) => UntilAsync(() => Task.FromResult(holds()), what);

    public async Task<Invocation> ExitAsync()
    {
        await process.WaitForExitAsync().WaitAsync(WaitLimit);
        return new(process.ExitCode, Output, Error);
    }

    public void Kill()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}

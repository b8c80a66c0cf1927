using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using MathNet.Numerics.Statistics;

namespace Jcc.Benchmarks;

/// <summary>Runs jcc as a user does, and the peers beside it, each in a process of its own.</summary>
internal static class Programs
{
    public static string TableOne => PathTo("table1.yaml");

    public static string PathTo(params string[] parts) => Path.Combine([AppContext.BaseDirectory, .. parts]);

    /// <summary>JCC names an installed command to measure in the place of this build.</summary>
    public static Process StartJcc(string command, params string[] args) =>
        Environment.GetEnvironmentVariable("JCC") is { } installed
            ? Start(installed, [command, "--json", .. args])
            : Start("dotnet", [PathTo("jcc.dll"), command, "--json", .. args]);

    public static async Task<JsonNode> RunTableOneAsync(params string[] args)
    {
        using var run = StartJcc("run", [TableOne, .. args]);
        return await SummaryAsync(run);
    }

    public static async Task<JsonNode> SummaryAsync(Process run)
    {
        var summary = JsonNode.Parse(await run.StandardOutput.ReadToEndAsync())!;
        await run.WaitForExitAsync();
        return run.ExitCode == 0 ? summary : throw new InvalidOperationException($"jcc failed: {summary["reason"]}");
    }

    /// <summary>Times two commands in turns, so that a slow period of the machine affects both.</summary>
    public static async Task<(double First, double Second)> MedianSecondsAsync(
        int rounds, string[] first, string[] second)
    {
        List<double> firsts = [], seconds = [];
        for (var round = 0; round < rounds; round++)
        {
            firsts.Add(await SecondsAsync(first));
            seconds.Add(await SecondsAsync(second));
        }

        return (firsts.Median(), seconds.Median());

        static async Task<double> SecondsAsync(string[] command)
        {
            var watch = Stopwatch.StartNew();
            using var run = StartJcc(command[0], command[1..]);
            await SummaryAsync(run);
            return watch.Elapsed.TotalSeconds;
        }
    }

    public static double Number(this JsonNode summary, string dottedPath) =>
        (double)dottedPath.Split('.').Aggregate(summary, (node, key) => node[key]!);

    /// <returns>Null if no Python here has the modules.</returns>
    public static async Task<double?> PythonAsync(string script, string modules)
    {
        foreach (var python in (string[])["python3", "/usr/bin/python3"])
        {
            if (await TryAsync(python, "-c", $"import {modules}") is not null)
            {
                var printed = await TryAsync(python, "-B", PathTo("peers", script))
                    ?? throw new InvalidOperationException($"{script} failed.");
                return double.Parse(printed, CultureInfo.InvariantCulture);
            }
        }

        return null;
    }

    /// <returns>What it printed, or null if it is not installed or failed.</returns>
    public static async Task<string?> TryAsync(string program, params string[] args)
    {
        try
        {
            using var process = Start(program, args);
            var printed = await Task.WhenAll(
                process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await process.WaitForExitAsync();
            return process.ExitCode == 0 ? printed[0] : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    public static Process Start(string program, params string[] args)
    {
        var start = new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true };
        return Process.Start(start)!;
    }
}

using System.Text.RegularExpressions;

namespace Jcc.Host.Tests.Manual;

/// <summary>Runs a page's commands in bash, in a folder that looks like the root of the repository.</summary>
/// <remarks>The commands get free ports, and fewer runs and slots. Nothing else about them changes.</remarks>
internal sealed class ManualShell : IDisposable
{
    private const string BuiltCommand = "dotnet run -c Release --project src/Jcc.Host -- ";

    // A program that was started in the background must end well, or by this signal.
    private const string Ending = """
        for job in $(jobs -p); do kill "$job" 2>/dev/null || true; wait "$job" || test $? = 143; done
        """;

    private static readonly (string Pattern, string Replacement)[] Shortenings =
    [
        (@"\\\n *", ""),
        (" --open( false)?", ""),
        ("--duration forever", "--duration 1s"),
        (@"--runs \d+", "--runs 2"),
        (@"--slots \d{4,}", "--slots 1000"),
        (@"(--vary [\w.]+=[\w.]+,[\w.]+)[\w.,]*", "$1"),
        (@"jcc (sweep(?!.*--runs)|margins(?!.*--runs)(?=.*--search))", "jcc $1 --runs 2"),
        ("jcc paper", "jcc paper --quick --draws 2"),
        ("jcc run(?!.*--paused)", "jcc run --speed max"),
        ("jcc run(?!.*--listen)(?=.*--paused)", "jcc run --listen 127.0.0.1:5170"),
        (@"0\.0\.0\.0", "127.0.0.1"),
        ("curl ", "curl --fail --silent --show-error --noproxy '*' "),
    ];

    private readonly Scratch scratch = new();

    public ManualShell(string page)
    {
        Manual.WriteScenarios(page, scratch);
        Manual.WriteDataFiles(scratch);
        scratch.Write("jcc", $"#!/bin/sh\nexec dotnet '{Invocation.PathTo("jcc.dll")}' \"$@\"\n");
    }

    /// <summary>Whether a line builds or installs something, which a test cannot do.</summary>
    public static bool IsForCi(string line) =>
        Regex.IsMatch(line, "^ *(dotnet|pip) ") && !line.Contains(BuiltCommand, StringComparison.Ordinal);

    public async Task<Invocation> RunAsync(string block)
    {
        var commands = string.Join('\n', block.Split('\n').Where(line => !IsForCi(line))).Replace(BuiltCommand, "jcc ");
        commands = Shortenings.Aggregate(commands, (text, rule) => Regex.Replace(text, rule.Pattern, rule.Replacement));
        var script = $"""
            set -ex
            cd '{scratch[""]}'
            cp -r '{Manual.PathOf("config")}' '{Manual.PathOf("examples")}' .
            sed -i.old '/targets/s/"[^"]*"/"{FreePort.Address()}"/' config/prometheus/prometheus.yml
            chmod +x jcc
            PATH="$PWD:$PATH"
            trap 'kill $(jobs -p) 2>/dev/null || true' EXIT
            {WithFreePorts(commands)}
            {Ending}
            """;
        using var shell = new Child("bash", ["-c", script]);
        return await shell.ExitAsync();
    }

    public void Dispose() => scratch.Dispose();

    private static string WithFreePorts(string commands)
    {
        string[] usualPorts = ["5170", "5181", "5190", "4317", "4318", "9091"];
        var ports = usualPorts.ToDictionary(port => port, _ => FreePort.Address().Split(':')[1]);
        return Regex.Replace(commands, $@"\b({string.Join('|', usualPorts)})\b", port => ports[port.Value]);
    }
}

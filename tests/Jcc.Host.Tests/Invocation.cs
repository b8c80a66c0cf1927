using System.Globalization;
using System.Text.Json.Nodes;
using Jcc.Host.Commands;
using Jcc.Host.Reports;

namespace Jcc.Host.Tests;

/// <summary>One use of the jcc command, in this process.</summary>
internal sealed record Invocation(int ExitCode, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public string Status => (string)Json["status"]!;

    public static string PathTo(params string[] parts) => Path.Combine([AppContext.BaseDirectory, .. parts]);

    public static string Config(string name) => PathTo("config", name);

    /// <summary>Puts --set before each assignment.</summary>
    public static IEnumerable<string> Set(IEnumerable<string> assignments) =>
        assignments.SelectMany(assignment => (string[])["--set", assignment]);

    public static async Task<Invocation> Of(params string[] args)
    {
        using StringWriter output = new(), error = new();
        var code = await Cli.RunAsync(args, new Terminal(output, error));
        return new(code, output.ToString(), error.ToString());
    }

    /// <summary>Null for a field that is null. One that is missing fails the test. Items count from 1.</summary>
    public JsonNode? Field(string dottedPath) => dottedPath.Split('.').Aggregate((JsonNode?)Json, (node, key) =>
    {
        if (node is JsonArray list)
        {
            return list[int.Parse(key, CultureInfo.InvariantCulture) - 1];
        }

        Assert.True(node?.AsObject().ContainsKey(key) != false, $"The result has no field {dottedPath}.");
        return node?[key];
    });
}

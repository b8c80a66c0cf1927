using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Jcc.Host.Files;
using Jcc.Host.Timeline;

namespace Jcc.Host.Web;

/// <summary>The dashboard and the report, each as one page that needs no other file.</summary>
internal static class Pages
{
    // The last one overrides the others on narrow and wide screens.
    private static readonly string[] StyleSheets = ["page", "drawings", "overview", "map", "report", "widths"];

    public static string Dashboard() => Page("dashboard", "null");

    /// <param name="data">From <see cref="ReportFeed"/>.</param>
    public static string Report(string data) => Page("report", data);

    private static string Page(string name, string data)
    {
        var nonce = RandomNumberGenerator.GetHexString(32);
        var modules = new JsonObject();
        foreach (var script in Embedded.Names.Where(file => file.StartsWith("jcc/", StringComparison.Ordinal)))
        {
            var bytes = Encoding.UTF8.GetBytes(Embedded.Text(script));
            modules[script] = $"data:text/javascript;base64,{Convert.ToBase64String(bytes)}";
        }

        var policy = $"default-src 'none'; script-src 'nonce-{nonce}'; style-src 'unsafe-inline'; img-src data:; "
            + "connect-src 'self'";
        return $$"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{{policy}}">
            <title>Jcc</title>
            <link rel="icon" href="data:image/svg+xml,{{Uri.EscapeDataString(Embedded.Text("icon.svg"))}}">
            <style>{{string.Concat(StyleSheets.Select(sheet => Embedded.Text($"{sheet}.css")))}}</style>
            </head>
            <body>
            {{Embedded.Text($"{name}.html")}}
            <script id="data" type="application/json">{{data}}</script>
            <script nonce="{{nonce}}">{{Embedded.Text("plotly.js")}}</script>
            <script nonce="{{nonce}}" type="importmap">{ "imports": {{modules.ToJsonString()}} }</script>
            <script nonce="{{nonce}}" type="module">import "jcc/{{name}}.js";</script>
            </body>
            </html>
            """;
    }
}

using System.Text.Json.Nodes;
using Jcc.Actors.Commands;
using Jcc.Actors.Events;
using Jcc.Actors.Faults;
using Jcc.Actors.Runs;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;
using Jcc.Host.Reports;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Jcc.Host.Web;

/// <summary>The routes that read and steer a run. Each command is answered once it has taken effect.</summary>
internal sealed class ControlApi(Task<Run> run, ScenarioFile file)
{
    public const int MaxBodyBytes = 64 << 10;

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapRead("/api/status", StatusAsync);
        routes.MapRead("/api/settings", http => SendSettingsAsync(http, new ShowSettings()));
        routes.MapPatch("/api/settings", ChangeSettingsAsync);
        routes.MapRead("/api/faults", ListFaultsAsync);
        routes.MapPost("/api/faults", AddFaultAsync);
        routes.MapRead("/api/faults/{id}", http => WithIdAsync(http, ShowFaultAsync));
        routes.MapDelete("/api/faults/{id}", http => WithIdAsync(http, RemoveFaultAsync));
        foreach (var action in Enum.GetValues<PlaybackAction>())
        {
            routes.MapPost($"/api/{Words.Of(action)}", http =>
                SendAsync(http, new ChangePlayback(action), _ => StatusAsync(http)));
        }
    }

    private static JsonObject ToJson(ScheduledFault scheduled)
    {
        var json = FaultJson.From(scheduled.Fault);
        json.Insert(0, "id", scheduled.Id);
        json.Insert(1, "active", scheduled.IsActive);
        return json;
    }

    private static Task WithIdAsync(HttpContext http, Func<HttpContext, int, Task> answer)
    {
        if (!int.TryParse(http.Request.RouteValues["id"] as string, out var id))
        {
            return http.ProblemAsync(
                StatusCodes.Status404NotFound, "id: expected the number that the fault was given", "id");
        }

        return answer(http, id);
    }

    /// <returns>Null if the body is bad, and the request has been answered so.</returns>
    private static async Task<T?> ReadBodyAsync<T>(HttpContext http, Func<Node, T> read)
        where T : class
    {
        try
        {
            var body = new MemoryStream();
            var at = Source.Option("the request");
            await http.Request.Body.CopyToAsync(body, http.RequestAborted);
            return read(JsonNodes.Read(TextFile.Decode(body.ToArray(), at), at));
        }
        catch (BadHttpRequestException error)
        {
            await http.ProblemAsync(error.StatusCode, error.Message);
        }
        catch (InputException error)
        {
            await http.ProblemAsync(
                StatusCodes.Status400BadRequest, error.Cause.Replace("fault.", ""), error.Key?.Replace("fault.", ""));
        }

        return null;
    }

    private async Task ChangeSettingsAsync(HttpContext http)
    {
        if (await ReadBodyAsync(http, body => SettingsReader.Read(body, file.Scenario)) is { } change)
        {
            await SendSettingsAsync(http, new ChangeSettings(change));
        }
    }

    private Task SendSettingsAsync(HttpContext http, LiveCommand command) =>
        SendAsync(http, command, result => http.JsonAsync(SettingsJson.From(result.Settings!, result.Setpoints)));

    private async Task StatusAsync(HttpContext http) =>
        await http.JsonAsync(RunJson.From(await (await run).StatusAsync(), file));

    private Task ListFaultsAsync(HttpContext http) =>
        SendAsync(http, new ListFaults(), result => http.JsonAsync(Json.List(result.Faults, ToJson)!));

    private async Task AddFaultAsync(HttpContext http)
    {
        if (await ReadBodyAsync(http, body => FaultReader.ReadAlone(body, file.Scenario)) is not { } fault)
        {
            return;
        }

        await SendAsync(http, new AddFault(fault), result =>
        {
            var added = result.Faults[0];
            http.Response.Headers.Location = $"/api/faults/{added.Id}";
            return http.JsonAsync(ToJson(added), StatusCodes.Status201Created);
        });
    }

    private Task ShowFaultAsync(HttpContext http, int id) => SendAsync(http, new ListFaults(), result =>
    {
        var index = Array.FindIndex(result.Faults, fault => fault.Id == id);
        return index >= 0
            ? http.JsonAsync(ToJson(result.Faults[index]))
            : http.ProblemAsync(StatusCodes.Status404NotFound, $"id: there is no fault {id}, or it has ended", "id");
    });

    private Task RemoveFaultAsync(HttpContext http, int id) => SendAsync(
        http, new RemoveFault(id), result => http.JsonAsync(ToJson(result.Faults[0] with { IsActive = false })));

    private async Task SendAsync(HttpContext http, LiveCommand command, Func<CommandResult, Task> answer)
    {
        var result = await (await run).Inbox.SendAsync(command);
        await (result.Refusal is { } refusal ? http.ProblemAsync(refusal) : answer(result));
    }
}

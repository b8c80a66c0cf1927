using Jcc.Actors.Runs;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Reports;
using Jcc.Host.Timeline;
using Microsoft.AspNetCore.Http;

namespace Jcc.Host.Web;

/// <summary>
/// Server-sent events for the dashboard. Each viewer pulls from the feed at its own pace, so nothing waits for one.
/// </summary>
internal sealed class EventStream(Task<Run> run, ScenarioFile file, LiveFeed feed, Task ended)
{
    public const int MaxViewers = 16;

    private const long StatusIntervalMilliseconds = 1000;
    private static readonly TimeSpan FrameInterval = TimeSpan.FromMilliseconds(200);

    private readonly Lazy<string> setup = new(() => feed.Setup(file.Title));
    private readonly Lazy<Task<string>> lastFrame =
        new(async () => feed.LastFrameOfAll(await (await run).StatusAsync()));

    private readonly Lock gate = new();
    private (long At, Task<string>? Text) status;
    private int viewers;

    public async Task ServeAsync(HttpContext http)
    {
        try
        {
            if (Interlocked.Increment(ref viewers) > MaxViewers)
            {
                var detail = $"A run serves {MaxViewers} streams at most.";
                await http.ProblemAsync(StatusCodes.Status429TooManyRequests, detail);
                return;
            }

            await StreamAsync(http);
        }
        catch (OperationCanceledException)
        {
            // The viewer has left.
        }
        finally
        {
            Interlocked.Decrement(ref viewers);
        }
    }

    private async Task StreamAsync(HttpContext http)
    {
        var name = http.Request.Query["plant"].ToString();
        var plant = feed.Plants.IndexOf(name);
        if (name != "" && plant is null)
        {
            var detail = $"plant: {Excerpt.Quoted(name)} is not the name of a single plant";
            await http.ProblemAsync(StatusCodes.Status404NotFound, detail, "plant");
            return;
        }

        http.Response.ContentType = "text/event-stream";
        if (HttpMethods.IsHead(http.Request.Method))
        {
            return;
        }

        await SendAsync("setup", setup.Value);
        var cursor = 0L;
        var lastStatus = "";
        while (!ended.IsCompleted)
        {
            await SendAsync("frame", feed.Frame(ref cursor, plant));
            var text = await SharedStatusAsync();
            if (text != lastStatus)
            {
                lastStatus = text;
                await SendAsync("status", text);
            }

            await Task.WhenAny(ended, Task.Delay(FrameInterval, http.RequestAborted));
        }

        await SendAsync("frame", feed.Frame(ref cursor, plant));
        if (feed.Plants.Count > 0)
        {
            await SendAsync("plants", await lastFrame.Value);
        }

        await SendAsync("end", await StatusAsync());

        Task SendAsync(string name, string data) =>
            http.Response.WriteAsync($"event: {name}\ndata: {data}\n\n", http.RequestAborted);
    }

    // A summary takes the loop's own thread, so all viewers share one per second.
    private Task<string> SharedStatusAsync()
    {
        lock (gate)
        {
            var now = Environment.TickCount64;
            if (status.Text is null || now - status.At >= StatusIntervalMilliseconds)
            {
                status = (now, StatusAsync());
            }

            return status.Text!;
        }
    }

    private async Task<string> StatusAsync() =>
        RunJson.From(await (await run).StatusAsync(), file).ToJsonString();
}

using Jcc.Actors.Feed;
using Jcc.Actors.Runs;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Reports;
using Jcc.Host.Telemetry;
using Jcc.Host.Timeline;
using Jcc.Host.Web;

namespace Jcc.Host.Commands;

/// <summary>
/// All that shows a run to the outside while it goes: telemetry, and the dashboard. With none, their libraries are
/// never loaded.
/// </summary>
internal sealed class RunMonitoring : IAsyncDisposable
{
    private readonly RunTelemetry telemetry;
    private readonly LiveFeed? live;
    private readonly DashboardServer? server;
    private readonly long? traceEverySlots;

    public RunMonitoring(
        ScenarioFile file, double? speed, Listener? listener, OtlpSettings otlp, bool printsLog, Action<string[]> warn)
    {
        var layout = new SlotLayout(file.Scenario);
        traceEverySlots = otlp.TraceEverySlots();
        telemetry = new(otlp, isScraped: listener is not null, printsLog, warn);
        if (listener is not null)
        {
            live = new(file.Scenario, layout, speed) { PowersInDbm = PowerUnit.AreDbm(file) };
            server = new(listener, file, live, telemetry.Meters!);
        }
    }

    public IEnumerable<ISlotSink> Sinks => live is null ? telemetry.Sinks : [.. telemetry.Sinks, live];

    public RunOptions Watch(RunOptions options) => options with
    {
        Ready = server?.Ready ?? options.Ready,
        TraceEverySlots = traceEverySlots,
    };

    public void Attach(Run run) => server?.Attach(run);

    /// <summary>Is called once the run and its feed have ended.</summary>
    public async ValueTask DisposeAsync()
    {
        live?.Finish();
        using (telemetry)
        {
            await (server?.DisposeAsync() ?? ValueTask.CompletedTask);
        }
    }
}

using System.Security.Cryptography;
using Jcc.Actors.Feed;
using Jcc.Actors.Telemetry;
using Jcc.Actors.Tracing;
using Jcc.Host.Files;
using Jcc.Host.Recording;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using OpenTelemetry;
using OpenTelemetry.Exporter;
using OpenTelemetry.Logs;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Jcc.Host.Telemetry;

/// <summary>
/// One run's OpenTelemetry providers. Each exports from a thread of its own, and drops what it cannot deliver.
/// </summary>
internal sealed class RunTelemetry : IDisposable
{
    private const int ExportIntervalMilliseconds = 5000;
    private static readonly TimeSpan FlushTimeout = TimeSpan.FromSeconds(3);

    private readonly ExportFailures? failures;
    private readonly TracerProvider? traces;
    private readonly ILoggerFactory? logs;

    /// <param name="isScraped">Whether the metrics are served to Prometheus.</param>
    /// <param name="printsLog">Whether log records go to standard error too.</param>
    /// <param name="warn">Is told of the first export that fails, on any thread.</param>
    /// <exception cref="InputException">The SDK refuses what the variables ask for.</exception>
    public RunTelemetry(OtlpSettings otlp, bool isScraped, bool printsLog, Action<string[]> warn)
    {
        var resource = ResourceBuilder.CreateEmpty()
            .AddService("jcc", serviceVersion: Platform.Version)
            .AddTelemetrySdk()
            .AddEnvironmentVariableDetector();
        try
        {
            if (isScraped || otlp.ExportsMetrics)
            {
                Meters = BuildMeters(resource, otlp, isScraped);
            }

            if (otlp.ExportsTraces)
            {
                traces = BuildTraces(resource, otlp);
            }

            if (printsLog || otlp.ExportsLogs)
            {
                logs = LoggerFactory.Create(logging => ConfigureLogs(logging, resource, otlp, printsLog));
                Sinks.Add(new EventLog(logs.CreateLogger("Jcc")));
            }
        }
        catch (Exception error) when (otlp.ExportsAny
            && error is ArgumentException or InvalidOperationException or FormatException or CryptographicException)
        {
            throw new InputException(Source.Option("the OTEL_* variables"), error.Message);
        }

        failures = otlp.ExportsAny ? new(warn) : null;
    }

    public MeterProvider? Meters { get; }

    public List<ISlotSink> Sinks { get; } = [];

    /// <summary>Sends what is left. A collector that does not answer delays the exit by 3 s at most.</summary>
    public void Dispose()
    {
        IDisposable?[] providers = [Meters, traces, logs];
        if (!Task.WaitAll([.. providers.OfType<IDisposable>().Select(DisposeOnOwnThread)], FlushTimeout))
        {
            failures?.Report($"The collector had not received all data {FlushTimeout.Seconds} s after the run ended");
        }

        failures?.Dispose();

        static Task DisposeOnOwnThread(IDisposable provider) => Task.Factory.StartNew(
            provider.Dispose, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    private static void UseVariables(IServiceCollection services, OtlpSettings otlp, string signal) =>
        services.AddSingleton<IConfiguration>(
            new ConfigurationBuilder().AddInMemoryCollection(otlp.VariablesFor(signal)).Build());

    // The exporter adds a path such as /v1/traces to an endpoint, unless the endpoint is set in code.
    private static void UseOwnEndpoint(OtlpExporterOptions exporter, OtlpSettings otlp, string signal)
    {
        if (otlp.OwnEndpoint(signal) is { } endpoint)
        {
            exporter.Endpoint = endpoint;
        }
    }

    private static TracerProvider BuildTraces(ResourceBuilder resource, OtlpSettings otlp) =>
        Sdk.CreateTracerProviderBuilder()
            .ConfigureServices(services => UseVariables(services, otlp, OtlpSettings.Traces))
            .SetResourceBuilder(resource)
            .AddSource(Spans.SourceName)
            .SetSampler(new AlwaysOnSampler())
            .AddOtlpExporter(exporter => UseOwnEndpoint(exporter, otlp, OtlpSettings.Traces))
            .Build();

    private static MeterProvider BuildMeters(ResourceBuilder resource, OtlpSettings otlp, bool isScraped)
    {
        var builder = Sdk.CreateMeterProviderBuilder().SetResourceBuilder(resource).AddMeter(Instruments.MeterName);
        builder.ConfigureServices(services => UseVariables(services, otlp, OtlpSettings.Metrics));
        if (isScraped)
        {
            builder.AddPrometheusExporter(options =>
            {
                options.ScopeInfoEnabled = false;
                options.ScrapeResponseCacheDurationMilliseconds = 0;
            });
        }

        if (otlp.ExportsMetrics)
        {
            builder.AddOtlpExporter((exporter, reader) =>
            {
                UseOwnEndpoint(exporter, otlp, OtlpSettings.Metrics);

                // The standard minute is longer than most runs.
                reader.PeriodicExportingMetricReaderOptions.ExportIntervalMilliseconds ??= ExportIntervalMilliseconds;
            });
        }

        return builder.Build();
    }

    private static void ConfigureLogs(
        ILoggingBuilder logging, ResourceBuilder resource, OtlpSettings otlp, bool printsLog)
    {
        if (printsLog)
        {
            logging.AddJsonConsole(format =>
            {
                format.TimestampFormat = "O";
                format.UseUtcTimestamp = true;
            });
            logging.AddConsole(console =>
            {
                console.LogToStandardErrorThreshold = LogLevel.Trace;
                console.QueueFullMode = ConsoleLoggerQueueFullMode.DropWrite;
            });
        }

        if (otlp.ExportsLogs)
        {
            UseVariables(logging.Services, otlp, OtlpSettings.Logs);
            logging.AddOpenTelemetry(options => options
                .SetResourceBuilder(resource)
                .AddOtlpExporter(exporter => UseOwnEndpoint(exporter, otlp, OtlpSettings.Logs)));
        }
    }
}

using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using Jcc.Actors.Faults;
using Jcc.Host.Telemetry;
using static Jcc.Host.Tests.Telemetry.OtlpCollector;

namespace Jcc.Host.Tests.Telemetry;

public sealed class OtlpTests
{
    [Fact]
    public async Task A_collector_gets_each_sampled_slot_as_one_trace_and_every_design_fault_and_restart()
    {
        using var collector = new OtlpCollector();
        using var run = Run(
            collector.Address, ("OTEL_TRACES_SAMPLER", "traceidratio"), ("OTEL_TRACES_SAMPLER_ARG", "0.001"));
        Assert.Equal(0, (await run.ExitAsync()).ExitCode);

        var spans = collector.Items("traces")
            .Select(span => (
                Trace: Field(span, 1).Single(),
                Id: Field(span, 2).Single(),
                Parent: Field(span, 4).SingleOrDefault(),
                Name: Text(span, 5)))
            .ToArray();
        var roots = spans.Where(span => span.Parent is null).ToLookup(span => span.Name);
        Assert.Equal(
            (3, 30, 8, 1),
            (roots["slot"].Count(), roots["design"].Count(), roots["fault"].Count(), roots["restart"].Count()));
        Assert.All(roots["slot"], slot =>
        {
            var steps = spans.Where(span => span.Trace == slot.Trace && span != slot).ToArray();
            Assert.Equal(
                ActorName.All(users: 3).Select(actor => $"{actor}").Order(),
                steps.Select(step => step.Name).Distinct().Order());
            Assert.All(steps, step => Assert.Equal(slot.Id, step.Parent));
        });
        Assert.Contains("jcc.slots", collector.Items("metrics").Select(metric => Text(metric, 1)));
        var logs = collector.Items("logs");
        Assert.Equal(16, logs.Count(log => Field(log, 6).Any(attribute => Text(attribute, 1) == "fault.kind")));
    }

    [Fact]
    public async Task A_collector_that_never_answers_changes_nothing()
    {
        using var deaf = new TcpListener(IPAddress.Loopback, 0);
        deaf.Start();
        using var run = Run(
            $"http://{deaf.LocalEndpoint}",
            ("OTEL_TRACES_SAMPLER", "always_on"),
            ("OTEL_EXPORTER_OTLP_TIMEOUT", "3600000"));

        var watched = await run.ExitAsync();
        var alone = await Invocation.Of("run", "--speed", "max", "--json");

        Assert.Equal((0, (string?)alone.Json["digest"]), (watched.ExitCode, (string?)watched.Json["digest"]));
        Assert.Contains("had not received all data", Warning(watched.Error));
    }

    [Fact]
    public async Task The_log_has_a_line_of_json_for_each_event()
    {
        using var run = Child.Jcc(["run", "--speed", "max", "--json", "--log"]);

        var result = await run.ExitAsync();

        var records = result.Error.Split('\n')
            .Where(line => line.StartsWith('{'))
            .Select(line => JsonNode.Parse(line)!["State"]!);
        var restart = Assert.Single(records, record => (string?)record["event"] == "restart");
        Assert.Equal((2600, "kalman", "completed"), ((int)restart["slot"]!, (string?)restart["actor"], result.Status));
    }

    [Fact]
    public async Task A_signals_own_variables_go_before_the_general_ones()
    {
        using var general = new OtlpCollector();
        using var own = new OtlpCollector();
        using var run = Run(
            general.Address,
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "grpc"),
            ("OTEL_EXPORTER_OTLP_HEADERS", "api-key=general"),
            ("OTEL_EXPORTER_OTLP_METRICS_PROTOCOL", "http/protobuf"),
            ("OTEL_EXPORTER_OTLP_METRICS_HEADERS", "api-key=two%20words"),
            ("OTEL_EXPORTER_OTLP_TRACES_PROTOCOL", "HTTP/protobuf"),
            ("OTEL_EXPORTER_OTLP_TRACES_ENDPOINT", $"{own.Address}/spans"),
            ("OTEL_EXPORTER_OTLP_LOGS_PROTOCOL", "http/protobuf"),
            ("OTEL_EXPORTER_OTLP_LOGS_ENDPOINT", own.Address),
            ("OTEL_EXPORTER_OTLP_LOGS_HEADERS", "api-key=logs"),
            ("OTEL_EXPORTER_OTLP_LOGS_TIMEOUT", "0"));

        Assert.Equal(0, (await run.ExitAsync()).ExitCode);

        Assert.Equal(["/v1/metrics two words"], general.Routes);
        Assert.Equal(["/ logs", "/spans general"], own.Routes);
    }

    [Fact]
    public async Task A_signals_own_timeout_ends_its_export()
    {
        using var deaf = new TcpListener(IPAddress.Loopback, 0);
        deaf.Start();
        using var run = Child.Jcc(
            ["run", "--paused", "--listen", "127.0.0.1:0"],
            ("OTEL_EXPORTER_OTLP_METRICS_ENDPOINT", $"http://{deaf.LocalEndpoint}"),
            ("OTEL_EXPORTER_OTLP_METRICS_TIMEOUT", "125"),
            ("OTEL_EXPORTER_OTLP_TIMEOUT", "3600000"),
            ("OTEL_METRIC_EXPORT_INTERVAL", "100"),
            ("NO_PROXY", "127.0.0.1"));

        await Child.UntilAsync(() => run.Error.Contains("OTLP export failed"), "the warning");

        Assert.Matches($"{deaf.LocalEndpoint}.*within the time-out", Warning(run.Error));
    }

    [Fact]
    public async Task Exports_that_fail_draw_one_warning_with_the_reason()
    {
        using var collector = new OtlpCollector(HttpStatusCode.Unauthorized);
        using var run = Run(collector.Address);

        var result = await run.ExitAsync();

        Assert.Equal(0, result.ExitCode);
        Assert.Matches($"{collector.Address}/v1/.*401", Warning(result.Error));
    }

    [Fact]
    public async Task Malformed_variables_are_named_and_the_run_goes_on()
    {
        (string Name, string Value)[] malformed =
        [
            ("OTEL_EXPORTER_OTLP_LOGS_HEADERS", "hunter2"),
            ("OTEL_EXPORTER_OTLP_TRACES_PROTOCOL", "http/json"),
            ("OTEL_EXPORTER_OTLP_TIMEOUT", "10s"),
            ("OTEL_METRIC_EXPORT_INTERVAL", "-5"),
            ("OTEL_BSP_MAX_QUEUE_SIZE", "0"),
            ("OTEL_TRACES_SAMPLER", "xray"),
        ];
        using var collector = new OtlpCollector();
        using var run = Run(collector.Address, malformed);

        var result = await run.ExitAsync();

        Assert.Equal(0, result.ExitCode);
        Assert.All(malformed, variable => Assert.Contains($"warning: {variable.Name} should be", result.Error));
        Assert.DoesNotContain("hunter2", result.Error);
        Assert.Equal(["/v1/metrics", "/v1/traces"], collector.Routes);
    }

    [Theory]
    [InlineData("api-key=old,api-key=new", "new", true)]
    [InlineData("api-key=old, API-Key = new", "new", true)]
    [InlineData("api-key=new,User-Agent=lab", "new", false)]
    [InlineData("api-key=old%2Cnew", "old,new", false)]
    public async Task A_repeated_header_is_named_and_the_run_goes_on(string headers, string sent, bool warns)
    {
        using var collector = new OtlpCollector();
        using var run = Run(collector.Address, ("OTEL_EXPORTER_OTLP_TRACES_HEADERS", headers));

        var result = await run.ExitAsync();

        Assert.True(result.ExitCode == 0, result.Error);
        Assert.Equal(warns, result.Error.Contains("warning: OTEL_EXPORTER_OTLP_TRACES_HEADERS should"));
        Assert.Contains($"/v1/traces {sent}", collector.Routes);
    }

    [Fact]
    public async Task Disabling_the_sdk_leaves_the_scraped_metrics_alone()
    {
        using var run = await ServedRun.OfAsync(
            Child.Jcc(["run", "--paused", "--listen", "127.0.0.1:0"], ("OTEL_SDK_DISABLED", "true")));

        await run.StepAsync(1);

        await Child.UntilAsync(
            async () => (await run.Http.GetStringAsync("metrics")).Contains("jcc_slots_total"), "the metrics");
    }

    // These settings are only read: nothing is sent.
    [Theory]
    [InlineData("", false, false)]
    [InlineData("OTEL_SERVICE_NAME=lab", false, false)]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT=http://x", true, true)]
    [InlineData("OTEL_EXPORTER_OTLP_TRACES_ENDPOINT=http://x", false, true)]
    [InlineData("OTEL_METRICS_EXPORTER=otlp", true, false)]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT=http://x OTEL_TRACES_EXPORTER=none", true, false)]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT=http://x OTEL_TRACES_EXPORTER=zipkin", true, false)]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT=http://x OTEL_SDK_DISABLED=TRUE", false, false)]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT=x:4317 OTEL_METRICS_EXPORTER=otlp", false, false)]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT=x OTEL_EXPORTER_OTLP_TRACES_ENDPOINT=http://x", false, true)]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT=http://x OTEL_EXPORTER_OTLP_TRACES_ENDPOINT=x", true, false)]
    public void Export_follows_the_standard_variables(string variables, bool metrics, bool traces)
    {
        var given = variables.Split(' ')
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => pair[0], pair => pair[^1]);

        var settings = new OtlpSettings(given);

        Assert.Equal((metrics, traces), (settings.ExportsMetrics, settings.ExportsTraces));
    }

    private static string Warning(string error) =>
        Assert.Single(error.Split('\n'), line => line.StartsWith("warning: An OTLP", StringComparison.Ordinal));

    private static Child Run(string collector, params (string, string)[] more) => Child.Jcc(
        ["run", "--speed", "max", "--json"],
        [
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
            ("NO_PROXY", "127.0.0.1"),
            .. more,
        ]);
}

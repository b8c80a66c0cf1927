using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Tests.Telemetry;

public sealed class PrometheusTests
{
    private static IEnumerable<string> GrafanaQueries =>
        JsonNode.Parse(File.ReadAllText(Invocation.PathTo("config", "grafana", "jcc.json")))!["panels"]!
        .AsArray().SelectMany(panel => panel!["targets"]!.AsArray())
        .Select(target => ((string)target!["expr"]!).Replace("$__rate_interval", "1m"));

    [Fact]
    public async Task The_metrics_agree_with_the_summary_and_are_all_in_the_manual()
    {
        const string Outage = "{ kind: outage, link: 'user:2', from: 10 slots }";
        const string Crash = "{ kind: crash, actor: kalman, at: 5 slots, downtime: 3 slots }";
        using var run = await ServedRun.StartAsync(
            "--paused", "--set", "warmup=0", "--set", $"faults=[{Outage}, {Crash}]");
        await run.StepAsync(20);
        var text = "";
        await Child.UntilAsync(
            async () => (text = await run.Http.GetStringAsync("metrics")).Contains("jcc_slots_total{} 20"),
            "the metrics");
        text = await run.Http.GetStringAsync("metrics");
        var status = await run.GetAsync("api/status");

        Assert.Equal((double)status["cost"]!["measured"]!, Metric("jcc_cost_measured{}"), 1e-12);
        Assert.Equal((double)status["estimationError"]!["rms"]!, Metric("jcc_estimation_error_rms{}"), 1e-12);
        Assert.Equal((double)status["rate"]!["measured"]![1]!, Metric("jcc_user_rate{user=\"2\"}"), 1e-12);
        Assert.Equal((double)status["power"]!["mean"]!, Metric("jcc_power{transmitter=\"baseStation\"}"), 1e-9);
        Assert.InRange(Metric("jcc_gain_control_level{transmitter=\"plant\"}"), 0.1, 10);
        Assert.Equal(10, Metric("jcc_link_losses_total{link=\"user:2\"}"));
        Assert.Equal(3, Metric("jcc_link_losses_total{link=\"uplink\"}"));
        Assert.Equal((1, 1), (Metric("jcc_restarts_total{actor=\"kalman\"}"), Metric("jcc_faults_active{}")));
        Assert.Equal(20, Metric("jcc_slot_lateness_seconds_count{}"));
        var manual = await File.ReadAllTextAsync(Invocation.PathTo("docs", "api.md"));
        Assert.All(Regex.Matches(text, @"# TYPE (jcc_\w+)"), name => Assert.Contains($"`{name.Groups[1]}`", manual));

        double Metric(string name) =>
            Numbers.Real(Regex.Match(text, $@"(?m)^{Regex.Escape(name)} (\S+)").Groups[1].Value);
    }

    [Needs("prometheus", "promtool")]
    public async Task Prometheus_scrapes_a_run_and_evaluates_every_query_and_rule()
    {
        using var scratch = new Scratch();
        using var run = await ServedRun.StartAsync(
            "--duration", "forever", "--set", "faults=[{ kind: outage, link: 'user:1' }]");
        var folder = Invocation.PathTo("config", "prometheus");
        var address = FreePort.Address();
        var settings = await File.ReadAllTextAsync(Path.Combine(folder, "prometheus.yml"));
        File.Copy(Path.Combine(folder, "alerts.yml"), scratch["alerts.yml"]);
        scratch.Write("prometheus.yml", settings.Replace("127.0.0.1:5170", run.Address.Authority));
        using var prometheus = new Child(
            "prometheus", [$"--config.file={scratch["prometheus.yml"]}", $"--storage.tsdb.path={scratch["data"]}",
                $"--web.listen-address={address}"]);
        await Child.UntilAsync(() => prometheus.Error.Contains("Server is ready"), "Prometheus");

        await Child.UntilAsync(async () => await Finds("ALERTS{alertname='JccLinkLossy', link='user:1'}"), "an alert");

        foreach (var query in GrafanaQueries.Append("ALERTS{alertname='JccUserBelowTarget', user='1'}"))
        {
            Assert.True(await Finds(query), query);
        }

        var rules = (await Ask("rules"))["groups"]![0]!["rules"]!.AsArray();
        Assert.All(rules, rule => Assert.Equal("ok", (string?)rule!["health"]));
        foreach (var metric in rules.SelectMany(rule => Regex.Matches((string)rule!["query"]!, @"jcc_\w+")))
        {
            Assert.True(await Finds(metric.Value), metric.Value);
        }

        var scraped = scratch.Write("metrics.txt", await run.Http.GetStringAsync("metrics"));
        using var lint = new Child("sh", ["-c", "promtool check metrics < \"$0\"", scraped]);
        Assert.True((await lint.ExitAsync()).ExitCode == 0, lint.Error);

        async Task<JsonNode> Ask(string route) =>
            JsonNode.Parse(await run.Http.GetStringAsync($"http://{address}/api/v1/{route}"))!["data"]!;

        async Task<bool> Finds(string query) =>
            (await Ask($"query?query={Uri.EscapeDataString(query)}"))["result"]!.AsArray().Count > 0;
    }
}

using Jcc.Actors.Feed;
using Jcc.Actors.Scenarios;
using Jcc.Host.Reports;
using Jcc.Host.Timeline;
using Jcc.Host.Web;

namespace Jcc.Host.Tests.Web;

[Trait("Size", "Long")]
public sealed class PageLayoutTests
{
    private const int Phone = 360;

    [Needs("chromium")]
    public async Task Faults_that_overlap_have_their_whole_names_above_the_charts_and_bars_in_line_with_them()
    {
        var name = string.Join(' ', Enumerable.Repeat("a long name", 8));
        var faults = $$"""
            faults=[
              { name: first, kind: loss, link: uplink, probability: 0.1, from: 1s, for: 1s },
              { name: second, kind: loss, link: downlink, probability: 0.1, from: 1s, for: 1.5s },
              { name: {{name}}, kind: fade, link: users, db: 3, from: 2.9s }]
            """.ReplaceLineEndings(" ");
        using var scratch = new Scratch();
        await using var browser = await BrowserPage.OpenReportAsync(
            scratch, Phone, "--duration", "3s", "--set", faults);

        await browser.SeeInChartAsync("cost", "layout.shapes.length === 3 && !layout.annotations?.length");
        await browser.SeeAsync(".track .name", name);
        await browser.SeeThatAsync("""
            boxes('.track:first-of-type .entry').every((a, i, all) =>
              a.right <= innerWidth && a.bottom <= boxes('#chart-state')[0].top && all.slice(0, i).every((b) =>
                a.left >= b.right || b.left >= a.right || a.top >= b.bottom || b.top >= a.bottom))
            """);
        await browser.SeeThatAsync("""
            ['left', 'right'].every((side) =>
              Math.abs(boxes('.track .bar')[0][side] - boxes('#chart-cost .shapelayer path')[0][side]) < 2)
            """);
    }

    [Needs("chromium")]
    public async Task The_quadrotors_twelve_states_have_one_axis_for_each_unit()
    {
        using var scratch = new Scratch();
        await using var browser = await BrowserPage.OpenReportAsync(
            scratch, BrowserPage.Desktop, Invocation.Config("quadrotor.yaml"), "--duration", "1s");

        (string Chart, string Unit, string States)[] expected =
        [
            ("state", "m", "x,y,z"),
            ("state-2", "rad", "roll,pitch,yaw"),
            ("state-3", "m/s", "vx,vy,vz"),
            ("state-4", "rad/s", "roll rate,pitch rate,yaw rate"),
        ];
        foreach (var (chart, unit, states) in expected)
        {
            await browser.SeeInChartAsync(chart, $"""
                layout.yaxis.title.text === '{unit}'
                  && data.filter((trace) => trace.showlegend).map((trace) => trace.name).join() === '{states}'
                """);
        }
    }

    [Needs("chromium")]
    public async Task After_a_divergence_the_log_axis_has_room_for_its_ticks_and_a_zoom_shows_the_time_before()
    {
        const string Decades = "layout.yaxis.range[1] - layout.yaxis.range[0]";
        using var scratch = new Scratch();
        await using var browser = await BrowserPage.OpenReportAsync(
            scratch,
            BrowserPage.Desktop,
            Invocation.Config("batch-reactor.yaml"),
            "--set",
            "faults=[{ kind: outage, link: downlink, from: 10s }]");

        await browser.SeeAsync("#banner", "diverged");
        await browser.SeeInChartAsync("cost", $"{Decades} > 12");
        await browser.SeeThatAsync("""
            boxes('#chart-cost .ytick').length >= 3
              && boxes('#chart-cost .ytick').every((tick, i, all) => i === 0 || tick.bottom < all[i - 1].top)
            """);

        var plot = browser.Page.Locator("#chart-state .nsewdrag").First;
        await plot.ScrollIntoViewIfNeededAsync();
        var box = (await plot.BoundingBoxAsync())!;
        await browser.Page.Mouse.MoveAsync(box.X + 10, box.Y + 50);
        await browser.Page.Mouse.DownAsync();
        await browser.Page.Mouse.MoveAsync(box.X + 100, box.Y + 50, new() { Steps = 3 });
        await browser.Page.Mouse.UpAsync();
        await browser.SeeInChartAsync("cost", $"layout.xaxis.range[1] < 10 && {Decades} < 7");
        await browser.SeeAsync(".track", "None in this time");

        await browser.Page.Mouse.DblClickAsync(box.X + 50, box.Y + 50);
        await browser.SeeInChartAsync("cost", $"layout.xaxis.range[0] === 0 && {Decades} > 12");
        Assert.Empty(browser.Errors);
    }

    [Needs("chromium")]
    public async Task On_a_phone_each_quick_fault_is_on_the_screen_and_lasts_as_long_as_it_says()
    {
        using var run = await ServedRun.StartAsync("--paused", "--set", "faults=[]");
        await using var browser = await BrowserPage.OpenAsync(run.Address, Phone);
        const string AreInReach = """
            boxes('#quick-faults button').filter((box) => box.top >= 0 && box.bottom <= innerHeight).length === 6
            """;

        await browser.SeeThatAsync(AreInReach);
        await browser.Page.Locator("#chart-beams").ScrollIntoViewIfNeededAsync();
        await browser.SeeThatAsync($"scrollY > 0 && {AreInReach}");

        foreach (var button in await browser.Page.Locator("#quick-faults button").AllAsync())
        {
            var length = await button.Locator(".note").InnerTextAsync();
            var before = await browser.Page.Locator(".track:first-of-type .entry").CountAsync();
            await button.ClickAsync();
            var entry = browser.Page.Locator(".track:first-of-type .entry").Nth(before);
            Assert.Contains($"at 0 s {length.Replace("1 slot", "10 ms")}:", await entry.GetAttributeAsync("title"));
        }
    }

    [Needs("chromium")]
    public async Task The_loss_tile_names_each_link_beside_its_share()
    {
        using var run = await ServedRun.StartAsync(
            "--paused", "--set", "faults=[{ kind: outage, link: downlink, from: 3 slots }]");
        await using var browser = await BrowserPage.OpenAsync(run.Address);

        await run.StepAsync(4);

        await browser.SeeAsync("#loss-window", "Lost in the last 100 slots");
        await browser.SeeAsync("#losses", "25 % of inputs (downlink)");
        await browser.SeeAsync("#losses", "0 % of reports (uplink)");
    }

    [Needs("chromium")]
    public async Task On_a_phone_a_large_table_of_the_report_scrolls_by_itself()
    {
        string[] row = [new('x', 100), .. Enumerable.Repeat("1,234.5 m/s", 6)];
        var table = new TextTable([.. Enumerable.Repeat("a heading", 7)], [.. Enumerable.Repeat(row, 200)]);
        var scenario = new Scenario();
        var feed = new ReportFeed(scenario, new SlotLayout(scenario));
        var data = feed.ToJson("", new("", true, [table, table, table], []), []);
        using var scratch = new Scratch();
        await File.WriteAllTextAsync(scratch["report.html"], Pages.Report(data));

        await using var browser = await BrowserPage.OpenAsync(new(scratch["report.html"]), Phone);

        await browser.SeeThatAsync("boxes('#tables tbody tr').length === 600");
        await browser.SeeThatAsync("boxes('.table').every((box) => box.height < innerHeight / 2)");
        Assert.Equal(Phone, await browser.ScrollWidthAsync());
        Assert.Empty(browser.Errors);
    }

    [Needs("chromium")]
    public async Task On_a_phone_a_broken_requirement_stands_out_and_the_impact_table_scrolls()
    {
        using var scratch = new Scratch();
        await using var browser = await BrowserPage.OpenReportAsync(
            scratch,
            Phone,
            Invocation.Config("pendulum.yaml"),
            "--duration",
            "3s",
            "--set",
            "faults=[{ kind: disturbance, push: [0, 0, 0.25, 0], at: 1s }]",
            "--set",
            "requirements=[{ state: angle, within: 0.2 }, { state: position, within: 5 }]");

        await browser.SeeAsync("tr.broken", "angle within 0.2 rad");
        Assert.Equal(1, await browser.Page.Locator("tr.broken").CountAsync());

        var impact = browser.Page.Locator(".table", new() { HasText = "extra cost" });
        await impact.Locator("td").Last.ScrollIntoViewIfNeededAsync();
        Assert.True(await impact.EvaluateAsync<bool>("table => table.scrollLeft > 0"));
        Assert.Equal(Phone, await browser.ScrollWidthAsync());
    }
}

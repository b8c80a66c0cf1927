using System.Net;

namespace Jcc.Host.Tests.Web;

public sealed class FleetPageTests : IDisposable
{
    private const string Markup = "<b>x</b>";

    private const string Yaml = $$"""
        slot: 10ms
        duration: 400 slots
        baseStation: { transmitAntennas: 16, receiveAntennas: 16 }
        plants:
          - { name: cart, preset: pendulum, count: 2 }
          - { name: "{{Markup}}", A: 1.2, weight: 2 }

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Needs("chromium")]
    public async Task The_keyboard_chooses_a_plant_and_the_controls_then_address_it_alone()
    {
        using var run = await ServedRun.StartAsync(Scenario(), "--paused");
        await using var browser = await BrowserPage.OpenAsync(run.Address);
        var page = browser.Page;
        await run.StepAsync(2);
        await browser.SeeInChartAsync("cost", "curve('Predicted').at(-1) > 0");
        Assert.Equal(0, await page.Locator("#chart-state").CountAsync());

        await page.PressAsync(".tile.total input", "ArrowDown");
        await page.Keyboard.PressAsync("ArrowDown");
        await browser.SeeAsync("#shown", "cart2");
        await browser.SeeInChartAsync("state", "curve('position').length === 2");
        await browser.EnterAsync("plants.cart2.setpoint", "0.3");
        await browser.EnterAsync("plants.cart2.power", "7");
        await page.GetByText("Cut the downlink").ClickAsync();
        await browser.SeeAsync("#fault-list", "downlink:cart2");
        await Child.UntilAsync(
            async () => (double)(await run.GetAsync("api/settings"))["plants.cart2.power"]! == 7, "the new budget");
        await run.StepAsync(2);
        await browser.SeeInChartAsync(
            "state", "curve('position').length === 4 && curve('position, setpoint')[3] === 0.3");
        await browser.SeeInChartAsync("uplink", "curve('Budget').at(-1) === 7 && layout.shapes.length === 1");
        await browser.SeeAsync(".tile[data-level=bad]", "cart2 ✕ unstable");
        Assert.Equal(1, await page.Locator(".tile .mark:not(:empty)").CountAsync());

        await page.Locator(".tile", new() { HasText = Markup }).ClickAsync();
        await browser.SeeAsync("#shown", Markup);
        await browser.SeeInChartAsync(
            "state", "data[0].name === 'x1' && data[0].y.length === 4 && !layout.shapes.length");
        await page.GetByText("Any other fault").ClickAsync();
        await page.SelectOptionAsync("[name=kind]", "disturbance");
        await browser.ClickAsync("Add fault");
        await browser.SeeAsync("#fault-list", $"plant {Markup}");
        await page.SelectOptionAsync("#fault-target", "cart");
        await page.GetByText("Crash the filter").ClickAsync();
        await browser.SeeAsync("#fault-list", "kalman:cart)");

        Assert.Equal(0, await page.Locator("b").CountAsync());
        Assert.Empty(browser.Errors);
    }

    [Needs("chromium")]
    public async Task On_a_phone_the_plant_that_diverged_is_marked_and_can_be_chosen_after_the_end()
    {
        var file = Scenario($$"""faults: [{ kind: outage, link: "downlink:{{Markup}}" }]""");
        using var run = await ServedRun.StartAsync(file, "--paused");
        await using var browser = await BrowserPage.OpenAsync(run.Address, width: 360);
        await browser.ClickAsync("Resume");
        await browser.SeeAsync("#banner", "The run has ended: diverged");
        await run.Child.ExitAsync();

        await browser.Page.Locator(".tile", new() { HasText = $"{Markup} ✕ diverged" }).ClickAsync();

        await browser.SeeInChartAsync("state", "Math.abs(curve('x1').at(-1)) > 10 && layout.shapes.length === 1");
        Assert.Equal(360, await browser.ScrollWidthAsync());
        Assert.Empty(browser.Errors);
    }

    [Needs("chromium")]
    public async Task The_report_has_each_plants_charts_and_marks_the_chosen_one_on_the_map()
    {
        var file = scratch.Write("cell.yaml", """
            slot: 10ms
            duration: 50 slots
            cell: { environment: InF-DH, lineOfSight: always }
            baseStation: { transmitAntennas: 16, receiveAntennas: 16 }
            plants: [{ name: cart, preset: pendulum, count: 3 }]
            faults: [{ kind: loss, link: "uplink:CART2", probability: 0.2, from: 10 slots, for: 20 slots }]
            """);
        await using var browser = await BrowserPage.OpenReportAsync(scratch, BrowserPage.Desktop, file);
        await browser.SeeThatAsync("boxes('.map .terminal').length === 5 && !boxes('.map .chosen').length");

        await browser.Page.Locator(".tile", new() { HasText = "cart2 ▲ fault" }).ClickAsync();
        await browser.SeeAsync(".map .terminal:has(.chosen)", "cart2");
        await browser.SeeAsync(".plant h2", "Pendulum");
        await browser.SeeInChartAsync("loss", "curve('Reports (uplink)').at(-1) > 0 && layout.shapes.length === 1");
        await browser.Page.Locator(".tile", new() { HasText = "cart3" }).ClickAsync();
        await browser.SeeInChartAsync("loss", "curve('Reports (uplink)').at(-1) === 0 && !layout.shapes.length");

        Assert.Empty(browser.Errors);
    }

    [Fact]
    public async Task The_stream_refuses_a_name_that_is_not_one_plants()
    {
        using var run = await ServedRun.StartAsync(Scenario(), "--paused");

        var (status, problem) = await run.SendAsync("GET", "api/stream?plant=cart");

        Assert.Equal((HttpStatusCode.NotFound, "plant"), (status, (string?)problem["field"]));
    }

    private string Scenario(string more = "") => scratch.Write("plants.yaml", Yaml + more);
}

using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Tests.Web;

public sealed class PagesTests
{
    private const string Markup = "</script><img src=x onerror=alert(1)>";

    [Needs("chromium")]
    [Trait("Size", "Long")]
    public async Task The_dashboard_shows_a_fault_come_and_go()
    {
        using var run = await ServedRun.StartAsync(
            Invocation.Config("table1.yaml"), "--duration", "forever", "--paused");
        await using var browser = await BrowserPage.OpenAsync(run.Address);
        var page = browser.Page;

        await browser.SeeAsync("#state", "paused");
        await browser.ClickAsync("Step");
        await browser.SeeInChartAsync("state", "curve('x1').length === 1");
        await browser.ClickAsync("Resume");
        await browser.SeeInChartAsync("sinr", "curve('User 1').length > 10 && curve('User 1').at(-1) > 1");

        await page.GetByText("Any other fault").PressAsync("Enter");
        await page.SelectOptionAsync("[name=kind]", "fade");
        await page.SelectOptionAsync("[name=link]", "user:1");
        await page.FillAsync("[name=db]", "20");
        await page.FillAsync("[name=name]", Markup);
        await page.PressAsync("[name=name]", "Enter");
        await browser.SeeInChartAsync(
            "sinr", "curve('User 1').at(-1) < -10 && curve('User 2').at(-1) > 1 && layout.shapes.length === 1");
        await browser.SeeAsync("#diagram .wire.warn", "faded");
        await browser.SeeAsync("#fault-list strong", Markup);

        await browser.ClickAsync($"Remove {Markup}");
        await browser.SeeInChartAsync("sinr", "curve('User 1').at(-1) > 1");
        await page.GetByText("Crash the filter").ClickAsync();
        await browser.SeeInChartAsync("state", "curve('Restart').length > 0");
        await browser.ClickAsync("Stop");
        await browser.SeeAsync("#banner", "The run has ended: stopped");

        Assert.Empty(browser.Errors);
        Assert.All(browser.Requests, url => Assert.StartsWith(run.Address.AbsoluteUri, url));
        Assert.Equal(0, await page.Locator("img").CountAsync());
    }

    [Needs("chromium")]
    public async Task The_predicted_line_follows_a_loss_and_turns_into_a_mark_past_the_limit()
    {
        using var run = await ServedRun.StartAsync(
            Invocation.PathTo("Reference", "table1.yaml"), "--paused", "--set", "beamforming.method=zf");
        await using var browser = await BrowserPage.OpenAsync(run.Address);

        await run.StepAsync(3);
        await browser.SeeInChartAsync("cost", "curve('Predicted').at(-1) === 0.0546");
        await run.PostAsync("api/faults", """{ "kind": "loss", "link": "downlink", "probability": 0.1 }""");
        await run.StepAsync(3);
        await browser.SeeInChartAsync("cost", "curve('Predicted').at(-1) === 0.06473 && !curve('Unstable').length");
        await run.PostAsync("api/faults", """{ "kind": "delay", "link": "downlink", "delay": "2 slots" }""");
        await run.StepAsync(3);
        await browser.SeeInChartAsync("cost", "curve('Predicted').at(-1) === null && curve('Unstable').length > 0");

        Assert.Empty(browser.Errors);
    }

    [Needs("chromium")]
    public async Task On_a_phone_the_dashboard_fits_takes_every_kind_of_fault_and_says_when_the_connection_is_lost()
    {
        using var run = await ServedRun.StartAsync("--paused", "--set", "faults=[]");
        await using var browser = await BrowserPage.OpenAsync(run.Address, width: 360);
        var page = browser.Page;

        await page.GetByText("Any other fault").ClickAsync();
        foreach (var kind in FaultReader.KindNames)
        {
            await page.SelectOptionAsync("[name=kind]", kind);
            await browser.ClickAsync("Add fault");
            await browser.SeeAsync("#fault-list strong", kind);
        }

        await page.FillAsync("[name=for]", "soon");
        await browser.ClickAsync("Add fault");
        await browser.SeeAsync("#problem", "for: ");
        Assert.Equal(360, await browser.ScrollWidthAsync());

        run.Child.Kill();
        await browser.SeeAsync("#banner", "The connection to the run is lost");
    }

    [Needs("chromium")]
    public async Task The_report_opens_from_disk_with_the_whole_run()
    {
        using var scratch = new Scratch();
        await Invocation.Of(
            "run", "--speed", "max", "--out", scratch["run"], "--set", $"faults.knock.name=\"{Markup}\"");
        var address = new Uri(scratch["run", "report.html"]);
        var peak = File.ReadLines(scratch["run", "slots.csv"]).Skip(1).Max(line => Numbers.Real(line.Split(',')[2]));

        await using var browser = await BrowserPage.OpenAsync(address);

        await browser.SeeInChartAsync(
            "state", $"Math.max(...curve('position')) === {peak:G4} && layout.shapes.length === 8");
        await browser.SeeAsync("#banner", "completed: 3,000 slots");
        await browser.SeeAsync("#events td", Markup);
        Assert.Equal(10, await browser.Page.Locator(".plot.js-plotly-plot").CountAsync());
        Assert.Empty(browser.Errors);
        Assert.Equal([address.AbsoluteUri], browser.Requests);
    }
}

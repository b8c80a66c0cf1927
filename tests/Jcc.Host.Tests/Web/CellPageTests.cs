namespace Jcc.Host.Tests.Web;

public sealed class CellPageTests
{
    [Needs("chromium")]
    public async Task On_a_phone_the_map_shows_a_dropped_user_and_the_packets_that_a_jammer_costs()
    {
        using var run = await ServedRun.StartAsync(
            Invocation.Config("factory.yaml"), "--paused", "--set", "cell.lineOfSight=always");
        await using var browser = await BrowserPage.OpenAsync(run.Address, width: 360);
        await run.StepAsync(1);
        await browser.SeeThatAsync("boxes('.map .lobe').length === 3");
        await browser.SeeAsync("#cell .readout", "all links are clear");

        // User 1 is at y = 35 m and user 2 at y = −35 m. The first terminal is drawn last.
        await browser.SeeThatAsync("boxes('.map .terminal')[1].bottom < boxes('.map .station')[0].top");
        await browser.SeeThatAsync("boxes('.map .terminal')[0].top > boxes('.map .station')[0].bottom");

        await run.SendAsync("PATCH", "api/settings", """{ "users.sinrDb": [10, 90] }""");
        await run.StepAsync(2);
        await browser.SeeAsync("#cell .readout", "dropped: user 2");
        await browser.SeeAsync(".map .terminal.dropped", "User 2");
        await browser.SeeThatAsync("boxes('.map .lobe').length === 2");

        await run.PostAsync("api/faults", """{ "kind": "jammer", "link": "uplink", "power": 1 }""");
        await run.StepAsync(1);
        await browser.SeeAsync(".map .terminal.losing", "Plant");
        await browser.SeeAsync("#losses", "25 % of reports");
        await browser.SeeInChartAsync("loss", "curve('Reports (uplink)').at(-1) === 25");
        Assert.Equal(360, await browser.ScrollWidthAsync());
        Assert.Empty(browser.Errors);
    }
}

using Jcc.Host.Files.Values;

namespace Jcc.Host.Tests.Web;

public sealed class DrawingPageTests
{
    private const string Setpoint = "plant.setpoint";

    /// <summary>JavaScript for the two ends of the first line in a path, as [x1, y1, x2, y2].</summary>
    private const string Ends = """
        (selector) => document.querySelector(selector).getAttribute("d").match(/-?[\d.]+/g).slice(0, 4).map(Number)
        """;

    [Needs("chromium")]
    public async Task A_click_beside_the_cart_moves_its_setpoint_and_the_cart_follows()
    {
        using var run = await StartAsync();
        await using var browser = await BrowserPage.OpenAsync(run.Address);
        await browser.SeeAsync("#state", "paused");
        await run.StepAsync(1);
        await browser.SeeAsync(".scene text", "-0.5 m");
        var place = await browser.Page.EvaluateAsync<float[]>("""
            () => {
              const label = [...document.querySelectorAll(".scene text")].find((text) => text.textContent === "-0.5 m");
              const { x, y, width } = label.getBoundingClientRect();
              return [x + width / 2, y - 60];
            }
            """);

        await browser.Page.Mouse.ClickAsync(place[0], place[1]);

        await browser.SeeInFieldAsync(Setpoint, "-0.5");
        await browser.SeeThatAsync(IsAt(".setpoint .mark", place[0]));
        Assert.Equal(-0.5, (double)(await run.GetAsync("api/settings"))[Setpoint]!["position"]!, 1e-9);

        await browser.ClickAsync("Resume");
        await browser.SeeThatAsync(IsAt(".body .cart", place[0]));
        await browser.SeeInChartAsync(
            "state", "curve('position, setpoint')[0] === 0 && curve('position, setpoint').at(-1) === -0.5");
        Assert.Empty(browser.Errors);

        static string IsAt(string selector, float x) => FormattableString.Invariant(
            $"boxes('{selector}').some((box) => Math.abs(box.x + box.width / 2 - {x}) < 3)");
    }

    [Needs("chromium")]
    public async Task On_a_phone_the_keyboard_sets_the_setpoint_of_a_renamed_state()
    {
        using var run = await StartAsync("--set", "plant.stateNames=[\"<img src=x>\", b, c, d]");
        await using var browser = await BrowserPage.OpenAsync(run.Address, width: 360);

        await browser.EnterAsync(Setpoint, "0.2");
        await browser.Page.Keyboard.PressAsync("Tab");
        await browser.Page.Keyboard.PressAsync("Enter");

        await browser.SeeInFieldAsync(Setpoint, "0.3");
        Assert.False(await browser.Page.IsVisibleAsync(".body .cart"));
        await run.StepAsync(1);
        await browser.SeeAsync(".readout", "<img src=x>");
        Assert.Equal(0.3, (double)(await run.GetAsync("api/settings"))[Setpoint]!["<img src=x>"]!, 1e-9);
        Assert.Equal(360, await browser.ScrollWidthAsync());
        Assert.Empty(browser.Errors);
    }

    [Needs("chromium")]
    public async Task A_click_that_is_refused_says_why()
    {
        using var run = await StartAsync("--set", "plant.processNoiseDensity=0");
        await using var browser = await BrowserPage.OpenAsync(run.Address);
        await browser.SeeAsync("#state", "paused");
        await browser.SeeAsync(".scene text", "0 m");

        await browser.Page.ClickAsync(".scene", new() { Position = new() { X = 100, Y = 50 } });

        await browser.SeeAsync(".plant .problem", "a direction without noise");
        Assert.Null((await run.GetAsync("api/settings"))[Setpoint]);
    }

    [Needs("chromium")]
    public async Task The_report_draws_the_recorded_pole_and_its_estimate_and_plays_to_the_end()
    {
        using var scratch = new Scratch();
        await using var browser = await OpenReportAsync(
            scratch,
            "demo.yaml",
            "faults=[{ kind: disturbance, push: [0, 0, 0.1, 0], at: 0 }, { name: cut, kind: outage, link: uplink }]");
        var slot = File.ReadLines(scratch["run", "slots.csv"]).ElementAt(1 + 50).Split(',');
        var angle = Numbers.Real(slot[4]);
        var estimate = Numbers.Real(slot[8]);

        await browser.Page.FillAsync(".playback input", "50");

        await browser.SeeAsync(".readout", "0.50 s");
        await browser.SeeAsync(".acting", "cut");
        Assert.True(double.Abs(angle - estimate) > 0.5);
        Assert.Equal(angle, await LeanAsync(".body .pole"), 0.005);
        Assert.Equal(estimate, await LeanAsync(".ghost .pole"), 0.005);

        await browser.ClickAsync("Play");
        await browser.SeeAsync(".readout", "0.99 s");
        await browser.SeeAsync(".playback button", "Play");
        Assert.Equal(0, await browser.Page.Locator(".plant form").CountAsync());
        Assert.Empty(browser.Errors);

        // Towards the left, where the positions are negative.
        async Task<double> LeanAsync(string pole)
        {
            var ends = await browser.Page.EvaluateAsync<double[]>(Ends, pole);
            return double.Atan2(ends[0] - ends[2], ends[1] - ends[3]);
        }
    }

    [Needs("chromium")]
    public async Task The_quadrotor_leans_towards_its_setpoint()
    {
        using var scratch = new Scratch();
        await using var browser = await OpenReportAsync(
            scratch, "quadrotor.yaml", "plant.setpoints=[{ at: 0, hold: { x: 0.5 } }]");

        await browser.Page.FillAsync(".playback input", "20");

        await browser.SeeAsync(".readout", "0.20 s");
        var mast = await browser.Page.EvaluateAsync<double[]>(Ends, ".body .mast");
        var way = await browser.Page.EvaluateAsync<double[]>(Ends, ".setpoint .guide");
        Assert.True(mast[2] > mast[0] + 2 && way[2] > way[0]);
        Assert.Equal(8, await browser.Page.Locator(".rotor").CountAsync());
        Assert.Empty(browser.Errors);
    }

    [Needs("chromium")]
    public async Task Another_plant_has_no_drawing_and_its_named_output_has_a_chart_with_its_setpoint()
    {
        using var scratch = new Scratch();
        await using var browser = await OpenReportAsync(
            scratch,
            "table1.yaml",
            "plant.C=[[1, 0], [1, 2]]",
            "plant.outputNames=[level, flow]",
            "plant.setpoints=[{ at: 0.5s, hold: { level: 0, flow: 30 } }]");

        await browser.SeeInChartAsync("output", """
            curve('flow, setpoint')[0] === 0 && curve('flow, setpoint').at(-1) === 30
              && Math.abs(curve('flow').at(-1) - 30) < 3 && !data.some((trace) => trace.name === 'level, setpoint')
            """);
        await browser.SeeInChartAsync(
            "state", "curve('x2, setpoint').at(-1) === 15 && Math.abs(curve('x2').at(-1) - 15) < 2");
        Assert.Equal(0, await browser.Page.Locator(".plant, #cell").CountAsync());
        Assert.Empty(browser.Errors);
    }

    private static Task<ServedRun> StartAsync(params string[] args) => ServedRun.StartAsync(
        ["--paused", "--duration", "forever", "--set", "faults=[]", "--set", "plant.setpoints=[]", .. args]);

    private static Task<BrowserPage> OpenReportAsync(Scratch scratch, string config, params string[] edits) =>
        BrowserPage.OpenReportAsync(
            scratch, BrowserPage.Desktop, [Invocation.Config(config), "--duration", "1s", .. Invocation.Set(edits)]);
}

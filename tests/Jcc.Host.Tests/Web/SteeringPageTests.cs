namespace Jcc.Host.Tests.Web;

[Trait("Size", "Long")]
public sealed class SteeringPageTests
{
    private const string Target = "users.sinrDb";
    private const string Budget = "baseStation.power";
    private const string PlantBudget = "plant.power";

    [Needs("chromium")]
    public async Task A_higher_target_raises_the_cost_and_its_line_steps_in_the_dashboard_and_the_report()
    {
        const string Steps = "curve('User 2, target').join() === '3,3,9,9'";
        using var scratch = new Scratch();
        using var run = await StartAsync("--set", "plant.noise=30", "--out", scratch["run"]);
        await using var browser = await BrowserPage.OpenAsync(run.Address);

        await run.StepAsync(2);
        await browser.SeeInFieldAsync(Target, "3");
        await browser.ClickAsync("Users' SINR target (dB): +3 dB");
        await browser.ClickAsync("Users' SINR target (dB): +3 dB");
        await browser.SeeInFieldAsync(Target, "9");
        await run.StepAsync(2);

        await browser.SeeInChartAsync("sinr", Steps);
        await browser.SeeInChartAsync("cost", "curve('Predicted').at(-1) > 1.05 * curve('Predicted')[0]");
        await browser.SeeInChartAsync("power", "curve('Plant').at(-1) < curve('Plant')[0]");
        Assert.False(await browser.Page.IsVisibleAsync("#requirements"));

        await run.StopAsync();
        await browser.Page.GotoAsync(new Uri(scratch["run", "report.html"]).AbsoluteUri);
        await browser.SeeInChartAsync("sinr", Steps);
        Assert.Empty(browser.Errors);
    }

    [Needs("chromium")]
    public async Task Each_budget_is_shown_and_changed_in_the_unit_that_the_scenario_gave()
    {
        using var run = await StartAsync("--set", "baseStation.power=43dBm", "--set", "plant.power=10");
        await using var browser = await BrowserPage.OpenAsync(run.Address);

        await run.StepAsync(1);
        await browser.SeeInFieldAsync(Budget, "43");
        await browser.EnterAsync(Budget, "50");
        await browser.ClickAsync("Plant's power budget: ÷ 2");
        await browser.SeeInFieldAsync(PlantBudget, "5");
        await run.StepAsync(1);

        Assert.Equal(100, (double)(await run.GetAsync("api/settings"))[Budget]!, 1e-9);
        await browser.SeeInChartAsync("power", "curve('Budget').map(Math.round).join() === '43,50'");
        await browser.SeeInChartAsync("uplink", "curve('Budget').join() === '10,5'");
        Assert.Empty(browser.Errors);
    }

    [Needs("chromium")]
    public async Task A_refusal_is_shown_and_another_viewers_change_arrives_without_overwriting_a_draft()
    {
        using var run = await StartAsync();
        await using var browser = await BrowserPage.OpenAsync(run.Address);

        await browser.EnterAsync(Budget, "-1");
        await browser.SeeAsync(".setting .problem", "baseStation.power");
        await run.SendAsync("PATCH", "api/settings", """{ "users.sinrDb": [1, 2], "baseStation.power": 50 }""");

        await browser.SeeInFieldAsync(Target, "1, 2");
        await browser.SeeAsync(".in-force", "current: 50");
        await browser.SeeInFieldAsync(Budget, "-1");

        await browser.Page.ReloadAsync();
        await browser.SeeInFieldAsync(Budget, "50");
    }

    [Needs("chromium")]
    public Task The_page_names_the_users_while_the_design_drops_them() =>
        SeeShortageAsync("dropUsers", "has dropped user 1 and user 2.", "Dropped", "Lowered");

    [Needs("chromium")]
    public Task The_page_says_so_while_the_design_lowers_the_targets() =>
        SeeShortageAsync("lowerTargets", "the design has lowered them", "Lowered", "Dropped");

    [Needs("chromium")]
    public async Task A_control_that_cannot_work_is_disabled_with_the_reason()
    {
        using var run = await StartAsync("--set", "users.count=0");
        await using var browser = await BrowserPage.OpenAsync(run.Address);

        await browser.SeeAsync("#state", "paused");
        await browser.SeeAsync(".setting .note", "This cannot change, because there are no users.");
        Assert.True(await browser.Page.IsDisabledAsync($"[name='{Target}']"));
        Assert.True(await browser.Page.IsEnabledAsync($"[name='{Budget}']"));
    }

    [Needs("chromium")]
    public async Task A_requirement_shows_its_value_and_when_it_first_broke()
    {
        using var run = await ServedRun.StartAsync(
            Invocation.Config("pendulum.yaml"),
            "--paused",
            "--set",
            "requirements=[{ state: angle, within: 0.2 }, { state: position, within: 100 }]");
        await using var browser = await BrowserPage.OpenAsync(run.Address);

        await run.StepAsync(5);
        await run.PostAsync("api/faults", """{ "kind": "disturbance", "push": [0, 0, 1, 0], "for": "1 slot" }""");
        await run.StepAsync(3);
        await run.PostAsync("api/stop");

        await browser.SeeAsync("#requirement-list li:has(.verdict.bad)", "angle within 0.2 rad Value: 1");
        await browser.SeeAsync("#requirement-list li:has(.verdict.bad)", "First broken at 60 ms, in slot 6.");
        await browser.SeeAsync("#requirement-list li:not(:has(.verdict.bad))", "position within 100 m");
    }

    private static async Task SeeShortageAsync(string rule, string text, string flag, string absentFlag)
    {
        using var run = await StartAsync("--set", $"beamforming.onShortage={rule}");
        await using var browser = await BrowserPage.OpenAsync(run.Address);

        await run.StepAsync(1);
        await browser.EnterAsync(Target, "60");
        await Child.UntilAsync(async () => await FirstTargetAsync(run) == 60, "the new target");
        await run.StepAsync(2);
        await browser.SeeAsync("#fallback", text);
        await browser.SeeInChartAsync("sinr", $"curve('{flag}').length > 0 && curve('{absentFlag}').length === 0");

        await browser.EnterAsync(Target, "0, 1");
        await Child.UntilAsync(async () => await FirstTargetAsync(run) == 0, "the new target");
        await run.StepAsync(2);
        await browser.SeeThatAsync("document.getElementById('fallback').textContent === ''");
    }

    private static Task<ServedRun> StartAsync(params string[] args) =>
        ServedRun.StartAsync([Invocation.Config("table1.yaml"), "--duration", "forever", "--paused", .. args]);

    private static async Task<double> FirstTargetAsync(ServedRun run) =>
        (double)(await run.GetAsync("api/settings"))[Target]![0]!;
}

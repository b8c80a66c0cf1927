using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Jcc.Host.Tests.Web;

/// <summary>
/// One page in the installed Chromium, with all that it logged as an error and all that it asked for.
/// </summary>
internal sealed class BrowserPage(IPage page) : IAsyncDisposable
{
    public const int Desktop = 1400;

    // A launch takes seconds, so the tests share one browser, which ends with the process. Pages share nothing.
    private static readonly Lazy<Task<IBrowser>> Browser = new(LaunchAsync);

    public IPage Page => page;

    public ConcurrentQueue<string> Errors { get; } = new();

    public ConcurrentQueue<string> Requests { get; } = new();

    public static async Task<BrowserPage> OpenAsync(Uri address, int width = Desktop)
    {
        var browser = await Browser.Value;
        var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = width, Height = 900 } });
        var opened = new BrowserPage(page);
        page.SetDefaultTimeout(120_000);
        page.PageError += (_, error) => opened.Errors.Enqueue(error);
        page.Request += (_, request) => opened.Requests.Enqueue(request.Url);
        page.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                opened.Errors.Enqueue(message.Text);
            }
        };
        await page.GotoAsync(address.AbsoluteUri);
        return opened;
    }

    /// <summary>Records a run at full speed into the scratch folder "run", and opens its report.</summary>
    public static async Task<BrowserPage> OpenReportAsync(Scratch scratch, int width, params string[] args)
    {
        await Invocation.Of(["run", .. args, "--speed", "max", "--out", scratch["run"]]);
        return await OpenAsync(new(scratch["run", "report.html"]), width);
    }

    public Task<int> ScrollWidthAsync() => page.EvaluateAsync<int>("document.documentElement.scrollWidth");

    public Task ClickAsync(string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public Task SeeAsync(string selector, string text) =>
        page.Locator(selector, new() { HasText = text }).First.WaitForAsync();

    /// <param name="condition">JavaScript, in which <c>boxes(selector)</c> gives the elements' rectangles.</param>
    public Task SeeThatAsync(string condition) => Child.UntilAsync(
        () => page.EvaluateAsync<bool>($$"""
            () => {
              const boxes = (selector) => [...document.querySelectorAll(selector)]
                .map((element) => element.getBoundingClientRect());
              return Boolean({{condition}});
            }
            """),
        condition);

    public Task SeeInFieldAsync(string name, string value) =>
        SeeThatAsync($"document.querySelector('[name=\"{name}\"]')?.value === '{value}'");

    public async Task EnterAsync(string name, string value)
    {
        await page.FillAsync($"[name='{name}']", value);
        await page.PressAsync($"[name='{name}']", "Enter");
    }

    /// <param name="condition">
    /// JavaScript on the chart's <c>curve(name)</c>, which gives its values, and its <c>layout</c>.
    /// </param>
    public Task SeeInChartAsync(string chart, string condition) => Child.UntilAsync(
        () => page.EvaluateAsync<bool>($$"""
            () => {
              const { data, layout } = document.getElementById("chart-{{chart}}") ?? {};
              const curve = (name) => data.find((trace) => trace.name === name).y;
              return Boolean(data && ({{condition}}));
            }
            """),
        $"{condition} in the chart of {chart}");

    public ValueTask DisposeAsync() => page.Context.DisposeAsync();

    private static async Task<IBrowser> LaunchAsync()
    {
        var driver = await Playwright.CreateAsync();
        var chromium = NeedsAttribute.Find("chromium") ?? "chromium";
        return await driver.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
    }
}

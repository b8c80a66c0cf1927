using System.Diagnostics;

namespace Jcc.Benchmarks;

/// <summary>Watches a run, as a person or a scraper would.</summary>
internal static class Viewer
{
    public static async Task<Uri> AddressAsync(Process run)
    {
        while (await run.StandardError.ReadLineAsync() is { } line)
        {
            if (line.StartsWith("Dashboard: ", StringComparison.Ordinal))
            {
                return new(line.Split(' ')[1]);
            }
        }

        throw new InvalidOperationException("jcc serves no dashboard.");
    }

    /// <summary>
    /// Reads the event stream to its end, and the metrics with each status, which comes once per second.
    /// </summary>
    public static async Task FollowAsync(Uri address)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
        using var stream = new StreamReader(await http.GetStreamAsync("api/stream"));
        try
        {
            while (await stream.ReadLineAsync() is { } line)
            {
                if (line == "event: status")
                {
                    await http.GetStringAsync("metrics");
                }
            }
        }
        catch (HttpRequestException)
        {
            // The run ended between a status and its scrape.
        }
    }

    /// <summary>Has the dashboard open in Chromium while something is measured.</summary>
    /// <returns>Null if there is no Chromium.</returns>
    public static async Task<double?> WithBrowserAsync(Uri address, Func<Task<double>> measure)
    {
        if (await Programs.TryAsync("chromium", "--version") is null)
        {
            return null;
        }

        var profile = Directory.CreateTempSubdirectory("jcc-");
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        using var browser = Programs.Start("chromium", [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--remote-debugging-port=0", "--window-size=1440,1000",
            $"--user-data-dir={profile.FullName}", .. sandbox, address.AbsoluteUri]);
        try
        {
            browser.BeginErrorReadLine();
            await Task.Delay(TimeSpan.FromSeconds(6));
            return await measure();
        }
        finally
        {
            browser.Kill(entireProcessTree: true);
            await browser.WaitForExitAsync();
            await Task.Delay(TimeSpan.FromSeconds(1));
            profile.Delete(recursive: true);
        }
    }
}

using Microsoft.Playwright;

namespace Coevo.Tests;

/// <summary>A page in the system's Chromium, with all that it logs, throws or fetches.</summary>
internal sealed class Browser : IAsyncDisposable
{
    private readonly IPlaywright playwright;
    private readonly IBrowser chromium;
    private readonly List<string> complaints = [];

    private Browser(IPlaywright playwright, IBrowser chromium, IPage page) =>
        (this.playwright, this.chromium, Page) = (playwright, chromium, page);

    public IPage Page { get; }

    /// <summary>Skips the test if there is no Chromium on the PATH or in the variable CHROMIUM.</summary>
    public static async Task<Browser> Open(string file, BrowserNewPageOptions? options = null)
    {
        string? program = Environment.GetEnvironmentVariable("CHROMIUM")
            ?? Command.Find("chromium", "chromium-browser", "google-chrome");
        Assert.SkipWhen(program is null, "Chromium is not installed");

        IPlaywright playwright = await Playwright.CreateAsync();
        string[] testNames = ["--host-resolver-rules=MAP *.test 127.0.0.1", "--no-proxy-server"];
        IBrowser chromium = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = testNames });
        var browser = new Browser(
            playwright,
            chromium,
            await chromium.NewPageAsync(
                options
                    ?? new()
                    {
                        ViewportSize = new() { Width = 1400, Height = 1000 },
                    }
            )
        );
        var uri = new Uri(file);
        string address = uri.AbsoluteUri;
        string own = uri.IsFile ? address : uri.GetLeftPart(UriPartial.Authority) + "/";
        browser.Page.Console += (_, message) => browser.complaints.Add($"console: {message.Text}");
        browser.Page.PageError += (_, error) => browser.complaints.Add($"error: {error}");
        browser.Page.Dialog += (_, dialog) => browser.complaints.Add($"dialog: {dialog.Message}");
        browser.Page.Request += (_, request) =>
            browser.complaints.AddRange(request.Url.StartsWith(own, StringComparison.Ordinal) ? [] : [$"request: {request.Url}"]);
        await browser.Page.GotoAsync(address);
        return browser;
    }

    /// <summary>Another page of the same browser, which shares nothing with the first.</summary>
    public async Task<IPage> OpenAgain()
    {
        IPage tab = await chromium.NewPageAsync();
        await tab.GotoAsync(Page.Url);
        return tab;
    }

    /// <summary>No message, no error, no request to elsewhere, and nothing sticks out sideways.</summary>
    public async Task AssertClean()
    {
        Assert.Equal(
            0,
            await Page.EvaluateAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth")
        );
        Assert.Empty(complaints);
    }

    public async ValueTask DisposeAsync()
    {
        await chromium.DisposeAsync();
        playwright.Dispose();
    }
}

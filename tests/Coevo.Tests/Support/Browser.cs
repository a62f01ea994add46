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

    public static BrowserNewPageOptions Phone =>
        new()
        {
            ViewportSize = new() { Width = 390, Height = 844 },
            HasTouch = true,
            IsMobile = true,
        };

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

    /// <summary>Unfolds the whole page, and gives the height of its smallest text in pixels.</summary>
    public Task<double> SmallestText() =>
        Page.EvaluateAsync<double>(
            """
            () => {
              for (const fold of document.querySelectorAll("details")) fold.open = true;
              const hasText = (part) => [...part.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
              return [...document.querySelectorAll("body :not(title)")]
                .filter((part) => hasText(part) && part.checkVisibility())
                .map((part) => {
                  const { a, b } = part.getScreenCTM?.() ?? { a: 1, b: 0 };
                  return parseFloat(getComputedStyle(part).fontSize) * Math.hypot(a, b);
                })
                .reduce((least, size) => Math.min(least, size));
            }
            """
        );

    /// <summary>Moves fingers in straight lines, from and to shares of the width and the height of an element.</summary>
    public async Task Stroke(ILocator element, params (double X, double Y, double ToX, double ToY)[] fingers)
    {
        await element.EvaluateAsync("element => element.scrollIntoView({ block: 'center' })");
        LocatorBoundingBoxResult box = (await element.BoundingBoxAsync())!;
        ICDPSession screen = await Page.Context.NewCDPSessionAsync(Page);
        for (int step = 0; step <= 11; step++)
        {
            var points = fingers.Select((finger, id) => new
            {
                id,
                x = box.X + box.Width * double.Lerp(finger.X, finger.ToX, step / 10.0),
                y = box.Y + box.Height * double.Lerp(finger.Y, finger.ToY, step / 10.0),
            });
            string type = step == 0 ? "touchStart" : step <= 10 ? "touchMove" : "touchEnd";
            await screen.SendAsync(
                "Input.dispatchTouchEvent",
                new() { ["type"] = type, ["touchPoints"] = points.Where(_ => step <= 10).ToArray() }
            );
        }
    }

    /// <summary>Points at every height of a figure along the time, and gives the names that come up.</summary>
    public async Task<string[]> NamesAlong(string pane, double across)
    {
        ILocator plot = Page.Locator($"#pane-{pane} .u-over");
        await plot.ScrollIntoViewIfNeededAsync();
        LocatorBoundingBoxResult box = (await plot.BoundingBoxAsync())!;
        HashSet<string> names = [];
        for (float down = 1; down < box.Height; down += 4)
        {
            await Page.Mouse.MoveAsync(box.X + (float)across * box.Width, box.Y + down);
            names.UnionWith(await Page.Locator("#tooltip:visible").AllTextContentsAsync());
        }

        return [.. names];
    }

    /// <summary>The heading of the quake that is shown, and who left and who came as the table quakes has them.</summary>
    public Task<string[]> ShownQuake() =>
        Page.EvaluateAsync<string[]>(
            """
            () => [
              document.querySelector("#turnover h3").textContent,
              ...["left", "came"].map((fate) =>
                [...document.querySelectorAll(`#turnover .${fate}`)].map((row) => row.cells[0].textContent).join(" ")),
            ]
            """
        );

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

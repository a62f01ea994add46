using System.Diagnostics;
using System.Globalization;
using Microsoft.Playwright;

namespace Coevo.Benchmarks;

/// <summary>A live page in Chromium, and the process that serves it. The variable CHROMIUM can name the browser.</summary>
internal sealed class WatchedPage : IDisposable
{
    private readonly Process server;
    private readonly IPlaywright playwright = Wait(Playwright.CreateAsync());
    private readonly IBrowser chromium;

    public WatchedPage(Workload work, int seed)
    {
        IEnumerable<string> settings = Workload.Words(work.Settings).Select(setting => $"--set={setting}");
        string program = Path.Combine(AppContext.BaseDirectory, Contestants.Installed);
        server = Process.Start(
            new ProcessStartInfo(program, ["live", work.Model, $"--seed={seed}", "--no-open", .. settings])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        Address = new Uri(server.StandardOutput.ReadLine()!);
        string browser = Environment.GetEnvironmentVariable("CHROMIUM") ?? "/usr/bin/chromium";
        chromium = Wait(playwright.Chromium.LaunchAsync(new() { ExecutablePath = browser }));
        Page = OpenTab();
    }

    public Uri Address { get; }

    public IPage Page { get; }

    public double ServerMegabytes
    {
        get
        {
            server.Refresh();
            return server.WorkingSet64 / 1e6;
        }
    }

    public static T Wait<T>(Task<T> task) => task.GetAwaiter().GetResult();

    public IPage OpenTab()
    {
        IPage page = Wait(chromium.NewPageAsync(new() { ViewportSize = new() { Width = 1440, Height = 900 } }));
        Wait(page.GotoAsync(Address.AbsoluteUri));
        Wait(page.WaitForSelectorAsync("#web svg"));
        return page;
    }

    public T Evaluate<T>(string script) => Wait(Page.EvaluateAsync<T>(script));

    public double Read(string id) => double.Parse(Wait(Page.InnerTextAsync($"#{id}")), CultureInfo.InvariantCulture);

    /// <summary>The scripts' heap after a collection, and the nodes of the document that are still alive.</summary>
    public (double Megabytes, int Nodes) PageMemory()
    {
        ICDPSession tools = Wait(Page.Context.NewCDPSessionAsync(Page));
        Wait(tools.SendAsync("HeapProfiler.collectGarbage"));
        double bytes = Wait(tools.SendAsync("Runtime.getHeapUsage"))!.Value.GetProperty("usedSize").GetDouble();
        return (bytes / 1e6, Wait(tools.SendAsync("Memory.getDOMCounters"))!.Value.GetProperty("nodes").GetInt32());
    }

    public void Dispose()
    {
        chromium.CloseAsync().GetAwaiter().GetResult();
        playwright.Dispose();
        server.Kill();
        server.Dispose();
    }
}

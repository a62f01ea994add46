using System.Net;
using System.Net.Sockets;
using Coevo.Live;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Coevo.Tests;

/// <summary>
/// The live page in a browser that reaches it through a proxy. The browser calls this machine by names under .test, so it sends
/// what it would send to a server elsewhere.
/// </summary>
[Trait("Tier", "Slow")]
public class ProxyTests : Scratch
{
    private static readonly HttpClient Client = new(new SocketsHttpHandler { UseProxy = false });

    static ProxyTests() => SetDefaultExpectTimeout(60_000);

    [Theory]
    [InlineData("hub.test")]
    [InlineData("localhost")]
    public async Task It_works_through_the_proxy_of_Jupyter(string host)
    {
        string? jupyter = Command.Find("jupyter-server");
        Assert.SkipWhen(jupyter is null, "jupyter-server-proxy is not installed");
        int port = FreePort();
        using var server = new Command(
            [
                jupyter,
                "--allow-root",
                "--ip=127.0.0.1",
                $"--port={port}",
                "--port-retries=0",
                "--ServerApp.allow_remote_access=True",
                "--ServerApp.base_url=/user/student/",
                "--IdentityProvider.token=password",
            ],
            Root,
            $"JUPYTER_RUNTIME_DIR={Root}",
            $"JUPYTER_CONFIG_DIR={Root}"
        );
        server.WaitUntil(() => Directory.GetFiles(Root, "jpserver-*.json").Length > 0);
        string home = $"http://{host}:{port}/user/student";
        await AssertWorksBehind(page => $"{home}/proxy/{page.Port}/", login: $"{home}/api/me?token=password");
    }

    /// <summary>
    /// In its ServerSessionProxy.cpp, RStudio Server takes /p/KEY off the path, puts localhost:PORT in place of the host, drops
    /// Accept-Encoding and Keep-Alive, closes the connection, and passes on all other headers.
    /// </summary>
    [Theory]
    [InlineData("rstudio.test")]
    [InlineData("localhost")]
    public async Task It_works_through_a_proxy_that_does_as_RStudio_Server_does(string host)
    {
        await using WebApplication proxy = Serve(async context =>
        {
            string[] path = context.Request.Path.Value.Split('/', 4);
            string target = $"http://127.0.0.1:{path[2]}/{path[3]}{context.Request.QueryString}";
            using var request = new HttpRequestMessage(new HttpMethod(context.Request.Method), target);
            request.Content = context.Request.ContentLength > 0 ? new StreamContent(context.Request.Body) : null;
            foreach (
                var header in context.Request.Headers.ExceptBy(["Host", "Accept-Encoding", "Keep-Alive", "Connection"], one =>
                    one.Key
                )
            )
            {
                request.Headers.TryAddWithoutValidation(header.Key, $"{header.Value}");
            }

            request.Headers.Host = $"localhost:{path[2]}";
            request.Headers.ConnectionClose = true;
            using HttpResponseMessage response = await Client.SendAsync(request);
            context.Response.StatusCode = (int)response.StatusCode;
            foreach (var header in response.Headers.Concat(response.Content.Headers).Where(one => one.Key != "Transfer-Encoding"))
            {
                context.Response.Headers[header.Key] = header.Value.ToArray();
            }

            await response.Content.CopyToAsync(context.Response.Body);
        });
        await AssertWorksBehind(page => $"http://{host}:{new Uri(proxy.Urls.Single()).Port}/p/{page.Port}/");
    }

    private static async Task AssertWorksBehind(Func<Uri, string> addressOf, string? login = null)
    {
        using LiveResult live = new LiveRequest("mutualistic") { Seed = 1 }.Run();
        var direct = new Uri(live.Url);
        string address = addressOf(direct);
        await using Browser browser = await Browser.Open(login ?? address + direct.Query);
        IPage page = browser.Page;
        await page.GotoAsync(address + direct.Query);
        await page.Locator("#step").ClickAsync();
        await Expect(page.Locator("#generation")).ToHaveTextAsync("1");
        await Expect(page.Locator("#message")).ToBeEmptyAsync();

        IResponse withoutToken = await page.GotoAsync(address);
        Assert.Contains("lacks the right token", await withoutToken.TextAsync());

        // Another port of the same host gets the cookie of the login too, and here it even knows the token.
        await using WebApplication other = Serve(context => context.Response.WriteAsync("<!doctype html>"));
        await page.GotoAsync($"http://{new Uri(address).Host}:{new Uri(other.Urls.Single()).Port}/");
        await page.EvaluateAsync(
            """
            async (order) => {
              const post = { method: "POST", body: '{"action": "step"}', credentials: "include" };
              const headers = { "Coevo-Origin": location.origin };
              for (const way of [{ mode: "no-cors" }, { mode: "no-cors", headers }, {}, { headers }]) {
                await fetch(order, { ...post, ...way }).catch(() => null);
              }
            }
            """,
            $"{address}order{direct.Query}"
        );

        // Orders are carried out in turn, so any of those would show after one more step.
        await page.GotoAsync(address + direct.Query);
        await Expect(page.Locator("#generation")).ToHaveTextAsync("1");
        await page.Locator("#step").ClickAsync();
        await Expect(page.Locator("#generation")).ToHaveTextAsync("2");
    }

    private static WebApplication Serve(RequestDelegate answer)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        WebApplication server = builder.Build();
        server.Run(answer);
        server.Start();
        return server;
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}

using System.Net;
using System.Text.Json;
using Coevo.Import;
using Coevo.Runs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Coevo.Live;

/// <summary>Serves the page of one session with Kestrel, on the loopback address alone.</summary>
internal sealed class LiveServer : IDisposable
{
    private const int LargestOrder = 16_384;

    private const string Policy =
        "default-src 'none'; connect-src 'self'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'; "
        + "form-action 'none'; frame-ancestors 'none'";

    /// <summary>
    /// A page waits this long for a new frame. It is short, because a browser has only six connections for all its tabs.
    /// </summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly AccessCheck access = new();
    private readonly Session session;
    private readonly LiveWeb web;
    private readonly string page;
    private readonly Action<string> notice;
    private readonly WebApplication application;

    /// <param name="spec">What is to be watched.</param>
    /// <param name="reached">The generation at which it starts to be shown.</param>
    /// <param name="port">With 0 the system chooses a free one.</param>
    /// <param name="notice">Gets what cannot be shown on the page.</param>
    public LiveServer(RunSpec spec, long reached, int port, Action<string> notice)
    {
        this.notice = notice;
        page = LivePage.Render(spec);
        web = new LiveWeb();
        session = new Session(spec, reached, notice);

        // An empty builder reads no settings from files or the environment, which could open further addresses.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Services.AddSingleton<IHostLifetime, CallersLifetime>();
        builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = Patience);
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.Limits.MaxRequestBodySize = LargestOrder;
            });
        application = builder.Build();
        application.Run(Answer);
        try
        {
            application.Start();
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            Dispose();
            string reason = error.GetBaseException().Message.TrimEnd('.');
            throw new BadInputException(
                Wording.Setting("port"),
                $"cannot serve on port {port}: {reason}; choose another, or none"
            );
        }

        Url = $"{application.Urls.Single()}/?token={access.Token}";
    }

    public string Url { get; }

    public void Dispose()
    {
        application.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)application).Dispose();
        session.Dispose();
    }

    private static Task Refuse(HttpResponse response, int status, string message)
    {
        response.StatusCode = status;
        response.ContentType = "text/plain; charset=utf-8";
        return response.WriteAsync(message);
    }

    private async Task Answer(HttpContext context)
    {
        HttpResponse response = context.Response;
        response.Headers.CacheControl = "no-store";
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers["Referrer-Policy"] = "same-origin";
        if (access.Refusal(context.Request) is { } refusal)
        {
            await Refuse(response, StatusCodes.Status403Forbidden, refusal);
            return;
        }

        try
        {
            await Route(context);
        }
        catch (Exception error) when (error is BadInputException or ModelException or LimitExceededException or ArgumentException)
        {
            await Refuse(response, StatusCodes.Status400BadRequest, error.Message);
        }
        catch (Exception error) when (error is JsonException or BadHttpRequestException)
        {
            await Refuse(response, StatusCodes.Status400BadRequest, "an order must be one short object of JSON");
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested && !response.HasStarted)
        {
            notice($"This is a fault of {Wording.Program}; please report it.\n{error}");
            await Refuse(response, StatusCodes.Status500InternalServerError, error.Message);
        }
    }

    private Task Route(HttpContext context) =>
        (context.Request.Method, context.Request.Path.Value) switch
        {
            ("GET", "/") => SendPage(context.Response),
            ("GET", "/frame") => SendFrame(context),
            ("GET", "/web") => SendWeb(context.Response),
            ("POST", "/order") => TakeOrder(context.Request),
            _ => Refuse(context.Response, StatusCodes.Status404NotFound, "There is nothing at this address."),
        };

    private Task SendPage(HttpResponse response)
    {
        response.ContentType = "text/html; charset=utf-8";
        return response.WriteAsync(page);
    }

    private async Task SendFrame(HttpContext context)
    {
        long Given(string name) => long.TryParse(context.Request.Query[name], out long number) ? number : -1;
        var sent = new SentSoFar(Given("after"), Given("history"), Given("slices"), Given("record"));
        Frame frame = await session.FrameAfter(sent.Frame, Patience, context.RequestAborted);
        await context.Response.WriteAsJsonAsync(FrameData.Describe(frame, sent), JsonSerializerOptions.Web);
    }

    private Task SendWeb(HttpResponse response)
    {
        Frame frame = session.Frame;
        return response.WriteAsJsonAsync(web.Draw(frame.WebEdition, frame.Established, frame.World), JsonSerializerOptions.Web);
    }

    private async Task TakeOrder(HttpRequest request)
    {
        Order? order = await JsonSerializer.DeserializeAsync<Order>(request.Body, JsonSerializerOptions.Web);
        await session.Give(order ?? throw new JsonException());
    }

    /// <summary>The usual lifetime would take Ctrl-C, which belongs to the program that has started the server.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}

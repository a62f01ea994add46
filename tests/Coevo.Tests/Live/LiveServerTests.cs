using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Coevo.Live;

namespace Coevo.Tests;

/// <summary>The server of the live page, as any client on this machine meets it.</summary>
public sealed class LiveServerTests : Scratch
{
    private static readonly HttpClient Client = new(new SocketsHttpHandler { UseProxy = false });

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("TOKEN", null, null, true)]
    [InlineData("TOKEN", "localhost:9000", "http://localhost:9000", true)]
    [InlineData("", null, null, false)]
    [InlineData("?token=", null, null, false)]
    [InlineData("TOKEN0", null, null, false)]
    [InlineData("TOKEN", "example.invalid", null, false)]
    [InlineData("TOKEN", "localhost.example.invalid", "http://localhost.example.invalid", false)]
    [InlineData("TOKEN", null, "http://example.invalid", false)]
    [InlineData("TOKEN", null, "http://127.0.0.1:1", false)]
    [InlineData("TOKEN", null, "null", false)]
    public async Task Only_its_own_page_gets_in_also_through_a_tunnel(string query, string? host, string? origin, bool getsIn)
    {
        using LiveResult page = new LiveRequest("mutualistic") { Seed = 1 }.Run();
        var address = new Uri(page.Url);
        foreach (string path in (string[])["", "frame", "web", "order"])
        {
            string target = $"http://{address.Authority}/{path}{query.Replace("TOKEN", address.Query, StringComparison.Ordinal)}";
            using var request = new HttpRequestMessage(path == "order" ? HttpMethod.Post : HttpMethod.Get, target);
            request.Content = path == "order" ? new StringContent("""{"action": "cull", "value": "1"}""") : null;
            request.Headers.Host = host;
            request.Headers.Add("Origin", origin is null ? [] : [origin]);
            using HttpResponseMessage response = await Client.SendAsync(request, Stop);
            Assert.Equal(getsIn ? HttpStatusCode.OK : HttpStatusCode.Forbidden, response.StatusCode);
        }

        Assert.Equal(getsIn ? 0 : 100, (int)(await Frame(page.Url))["population"]);
    }

    [Theory]
    [InlineData("Host: hub.test|X-Forwarded-Context: /proxy/1|Origin: https://hub.test|Coevo-Origin: https://hub.test", true)]
    [InlineData("Host: hub.test|X-Forwarded-Context: /proxy/1|Origin: https://other.test", false)]
    [InlineData("Origin: https://other.test|Coevo-Origin: https://hub.test", false)]
    [InlineData("Sec-Fetch-Site: cross-site|Sec-Fetch-Dest: script", false)]
    [InlineData("Sec-Fetch-Site: cross-site|Sec-Fetch-Dest: document", true)]
    public async Task Behind_a_proxy_only_the_page_itself_and_a_link_to_it_get_in(string headers, bool getsIn)
    {
        using LiveResult page = new LiveRequest("mutualistic").Run();
        using var request = new HttpRequestMessage(HttpMethod.Get, page.Url);
        Array.ForEach(headers.Split('|'), header => request.Headers.Add(header.Split(": ")[0], header.Split(": ")[1]));
        using HttpResponseMessage response = await Client.SendAsync(request, Stop);
        Assert.Equal(getsIn ? HttpStatusCode.OK : HttpStatusCode.Forbidden, response.StatusCode);
    }

    [Fact]
    public void It_listens_on_the_loopback_address_alone_and_each_page_has_its_own_token()
    {
        using LiveResult page = new LiveRequest("mutualistic").Run();
        using LiveResult other = new LiveRequest("mutualistic").Run();
        int port = new Uri(page.Url).Port;
        IPEndPoint[] listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
        Assert.Equal([IPAddress.Loopback], listeners.Where(one => one.Port == port).Select(one => one.Address));
        Assert.NotEqual(new Uri(page.Url).Query, new Uri(other.Url).Query);

        string refusal = Command.Coevo("live", "mutualistic", "--port", $"{port}").Expect(2).Error;
        Assert.Contains($"--port: cannot serve on port {port}", refusal, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""{"action": "set", "key": "mutation_rate", "value": "2"}""", "mutation_rate must be")]
    [InlineData("""{"action": "set", "key": "genome_length", "value": "9"}""", "defines the landscape")]
    [InlineData("""{"action": "set"}""", "Nothing was changed")]
    [InlineData("""{"action": "cull", "value": "0.5", "species": "8192"}""", "the genome must be")]
    [InlineData("""{"action": "introduce", "value": "many"}""", "the individuals must be")]
    [InlineData("""{"action": "back", "value": "5"}""", "the generation must be")]
    [InlineData("""{"action": "speed", "value": "0"}""", "the speed must be")]
    [InlineData("""{"action": "save"}""", "nothing to save")]
    [InlineData("""{"action": "fly"}""", "no control 'fly'")]
    [InlineData("[1, 2", "JSON")]
    [InlineData("null", "JSON")]
    public async Task A_wrong_order_is_refused_with_its_cause_and_changes_nothing(string order, string cause)
    {
        using LiveResult page = new LiveRequest("mutualistic") { Seed = 1 }.Run();
        JsonNode before = await Frame(page.Url);
        Assert.Contains(cause, await Give(page.Url, order, HttpStatusCode.BadRequest), StringComparison.Ordinal);
        Assert.Equal(before.ToJsonString(), (await Frame(page.Url)).ToJsonString());
    }

    [Theory]
    [InlineData("mutualistic --set replicates=3", "one ecosystem")]
    [InlineData("mutualistic --at 5", "--at: this option has no effect")]
    [InlineData("mutualistic --port 70000", "--port: the value must be")]
    [InlineData("mutualist", "mutualistic")]
    public void A_wrong_command_starts_no_server(string line, string cause) =>
        Assert.Contains(cause, Command.Coevo(["live", .. line.Split(' ')]).Expect(2).Error, StringComparison.Ordinal);

    [Fact]
    public async Task A_stored_run_goes_on_as_its_fork_does_and_the_saved_run_names_its_parent()
    {
        string parent = Simulate("predator-prey seed=1 warmup=0 generations=4096");
        using LiveResult page = new LiveRequest(parent)
        {
            At = 2048,
            Seed = 5,
            Set = ["resource=3000"],
        }.Run();
        Assert.Equal(
            StoredRun.Open(parent).ReadSnapshot(2048).Species.Sum(one => one.Population),
            (long)(await Frame(page.Url))["population"]
        );

        await Give(page.Url, """{"action": "speed", "value": "full"}""");
        await Give(page.Url, """{"action": "play"}""");
        await Until(page.Url, frame => (long)frame["generation"] > 1000);
        await Give(page.Url, """{"action": "back", "value": "1000"}""");
        await Until(page.Url, frame => (string)frame["mode"] == "paused");
        await Give(page.Url, new JsonObject { ["action"] = "save", ["value"] = At("saved") }.ToJsonString());
        await Until(page.Url, frame => !((string)frame["saving"]).StartsWith("Saving 1", StringComparison.Ordinal));

        string[] fork =
        [
            "--at",
            "2048",
            "--seed",
            "5",
            "--set",
            "resource=3000",
            "--generations",
            "1000",
            "--no-report",
            "--json",
        ];
        JsonNode expected = Command.Coevo(["fork", parent, "--out", At("fork"), .. fork]).Expect(0).Run;
        JsonNode saved = Command.Coevo("status", At("saved"), "--json").Expect(0).Run;
        Assert.Equal(((string)expected["state_hash"], 2048), ((string)saved["state_hash"], (int)saved["parent"]["generation"]));
    }

    [Fact]
    public async Task A_page_that_has_been_away_gets_the_present_and_one_that_keeps_up_only_what_is_new()
    {
        using LiveResult page = new LiveRequest("mutualistic") { Seed = 1 }.Run();
        JsonNode first = await Frame(page.Url);
        for (int generation = 1; generation <= 3; generation++)
        {
            await Give(page.Url, """{"action": "step"}""");
            await Until(page.Url, frame => (int)frame["generation"] == generation);
        }

        string known = $"&after={first["number"]}&history={first["historyEdition"]}&slices=1&record={first["recordEdition"]}";
        JsonNode news = await Frame(page.Url, known);
        Assert.Equal([1, 2, 3], news["slices"].AsArray().Select(slice => (int)slice["generation"]));
        Assert.Null(news["events"]);
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("HUP")]
    [InlineData("TERM")]
    [InlineData("KILL")]
    public async Task A_disturbed_session_outlives_its_process_whose_browser_never_gets_the_token(string signal)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "needs the env of GNU coreutils");
        string browser = Save("xdg-open", $"#!/bin/sh\necho \"$@\" > '{At("told")}' && mv '{At("told")}' '{At("arguments")}'\n");
        Command.Run(["chmod", "+x", browser]).Expect(0);
        string[] environment = [$"PATH={Root}:/usr/bin:/bin", "DISPLAY=:99", $"TMPDIR={Root}", $"HOME={At("home")}"];
        using var command = new Command(
            ["env", "--default-signal", Command.Executable, "live", "mutualistic"],
            Root,
            environment
        );
        command.WaitUntil(() => File.Exists(At("arguments")));

        string opener = File.ReadAllText(At("arguments")).TrimEnd();
        Assert.DoesNotContain("token", opener);
        Assert.Equal("700\n600\n", Command.Run(["stat", "-c", "%a", Path.GetDirectoryName(opener), opener]).Output);
        string url = Regex.Match(File.ReadAllText(opener), "href=\"(.*)\"").Groups[1].Value;
        for (int generation = 1; generation <= 3; generation++)
        {
            await Give(url, """{"action": "step"}""");
            await Until(url, frame => (int)frame["generation"] == generation);
        }

        await Give(url, """{"action": "save", "value": "~/saved"}""");
        await Until(url, frame => ((string)frame["saving"]).StartsWith("Saved", StringComparison.Ordinal));
        Assert.Equal(3, StoredRun.Open(At("home/saved")).Generations);

        await Give(url, """{"action": "cull", "value": "0.5"}""");
        JsonNode left = await Frame(url);
        command.Signal(signal);
        string said = command.Wait().Error;

        string kept = Assert.Single(Directory.GetFiles(At("runs")));
        Assert.Contains($"The seed is {RunSpec.Load(kept).Seed}", said);
        using LiveResult again = new LiveRequest(kept).Run();
        await Until(again.Url, frame => ((int)frame["generation"], (int)frame["population"]) == (3, (int)left["population"]));
    }

    private static async Task<JsonNode> Frame(string url, string known = "") =>
        JsonNode.Parse(await Client.GetStringAsync(url.Replace("/?", "/frame?", StringComparison.Ordinal) + known, Stop));

    private static async Task<string> Give(string url, string order, HttpStatusCode status = HttpStatusCode.OK)
    {
        string address = url.Replace("/?", "/order?", StringComparison.Ordinal);
        using HttpResponseMessage response = await Client.PostAsync(address, new StringContent(order), Stop);
        Assert.Equal(status, response.StatusCode);
        return await response.Content.ReadAsStringAsync(Stop);
    }

    private static async Task Until(string url, Func<JsonNode, bool> holds)
    {
        for (var clock = Stopwatch.StartNew(); !holds(await Frame(url)); await Task.Delay(10, Stop))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(2), "the server hung");
        }
    }
}

using System.Text.RegularExpressions;
using Coevo.Live;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Coevo.Tests;

/// <summary>The live page in a real browser.</summary>
[Trait("Tier", "Slow")]
public partial class LivePageTests : Scratch
{
    private const string Failing = """
        model = "equations"
        based_on = "mutualistic"
        equations = "birth[i] = 1 / (1 + N / 500) * logistic(sqrt(doom - t))"
        [parameters]
        doom = 49.5   # the generation in which breeding ends
        """;

    static LivePageTests() => SetDefaultExpectTimeout(60_000);

    [Fact]
    public async Task A_slider_changes_the_run_as_the_same_event_would()
    {
        using LiveResult live = new LiveRequest("predator-prey") { Seed = 1 }.Run();
        await using Browser browser = await Browser.Open(live.Url);
        IPage page = browser.Page;
        long turn = await RunToQuake(page, 1);
        await page.Locator("#slider-resource").PressAsync("ArrowRight");
        await Expect(page.Locator("#events")).ToContainTextAsync($"Generation {turn:N0}: resource set to 2040");
        long end = await RunToQuake(page, 2);
        await Expect(page.Locator("#value-resource")).ToHaveValueAsync("2040");

        string[] plain = ["run", "predator-prey", "--seed", "1", "--warmup", "0", "--generations", $"{end}", "--no-report"];
        Command.Coevo([.. plain, "--out", At("event"), "--event", $"at={turn}, set.resource=2040"]).Expect(0);
        Command.Coevo([.. plain, "--out", At("control")]).Expect(0);
        Assert.Equal(
            StoredRun.Open(At("event")).ReadSnapshot(end).Species.Sum(one => one.Population),
            await Number(page, "population")
        );
        Assert.Equal(Csv(At("event"), "series"), Csv(await Save(page, "saved"), "series"));
        Assert.NotEqual(StoredRun.Open(At("control")).StateHash, StoredRun.Open(At("saved")).StateHash);
        await browser.AssertClean();
    }

    [Fact]
    public async Task Every_quake_names_the_species_of_the_saved_table_and_total_extinction_is_one()
    {
        using LiveResult live = new LiveRequest("mutualistic") { Seed = 1 }.Run();
        await using Browser browser = await Browser.Open(live.Url);
        IPage page = browser.Page;
        List<string[]> shown = [];
        while (shown.Count < 30)
        {
            await RunToQuake(page, shown.Count + 1);
            shown.Add(await browser.ShownQuake());
        }

        string[] named = [.. (await browser.NamesAlong("species", 0.975)).Select(name => name.Split(' ', ',')[1])];
        await page.ClickAsync("#step");
        await page.FillAsync("#percent", "100");
        await page.ClickAsync("#cull button");
        await Expect(page.Locator("#quakes")).ToHaveTextAsync("31");
        shown.Add(await browser.ShownQuake());

        string saved = await Save(page, "saved");
        Assert.Equal(
            Results.Export(saved, "quakes").Select((row, i) =>
                (string[])[$"Quake {i + 1}, in generation {Results.Number(row["start"]):N0}", row["lost"], row["gained"]]
            ),
            shown
        );
        Assert.NotEmpty(named.Intersect(shown[^1][1].Split(' ')));
        await browser.AssertClean();
    }

    [Fact]
    public async Task No_click_loses_work()
    {
        using LiveResult live = new LiveRequest("mutualistic") { Seed = 1, Event = ["at=1e7, cull=0.5"] }.Run();
        await using Browser browser = await Browser.Open(live.Url);
        IPage page = browser.Page;
        long pause = await RunToQuake(page, 1);
        await page.ClickAsync("#cull button");
        await page.FillAsync("#newcomer", "77");
        await page.ClickAsync("#introduce button");
        await page.ClickAsync("#reseed");
        long end = await RunToQuake(page, 2);
        string numbers = await page.InnerTextAsync(".numbers");
        string events = await page.InnerTextAsync("#events");
        await Expect(page.Locator("#events li", new() { HasText = "still to come" }).Locator("button")).ToHaveCountAsync(0);

        async Task Return()
        {
            await page.ClickAsync($"#set-aside li:has-text('generation {end:N0}, after 3') button");
            await Paused(page, end);
            Assert.Equal((numbers, events), (await page.InnerTextAsync(".numbers"), await page.InnerTextAsync("#events")));
        }

        await page.ClickAsync("#back button");
        await page.Locator("#events li", new() { HasText = "introduced" }).Locator("button").ClickAsync();
        await Paused(page, pause);
        await Expect(page.Locator("#events li")).ToContainTextAsync(["new random numbers", "50% of all culled", "still to come"]);
        await Expect(page.Locator("#events")).Not.ToContainTextAsync("introduced");
        await Return();

        await page.ClickAsync("#before-quake");
        await Expect(page.Locator("#quakes")).ToHaveTextAsync("1");
        await Return();

        await page.FillAsync("#moment", "0");
        await page.ClickAsync("#back button");
        await Paused(page, 0);
        await page.ClickAsync("#cull button");
        await page.ReloadAsync();
        await Return();
        await browser.AssertClean();
    }

    [Fact]
    public async Task A_stated_range_gives_the_slider_and_neither_many_keys_nor_scrolling_make_many_events()
    {
        using LiveResult live = new LiveRequest("thermal-niches") { Seed = 1 }.Run();
        await using Browser browser = await Browser.Open(live.Url, Browser.Phone);
        IPage page = browser.Page;
        ILocator slider = page.Locator("#slider-climate");
        await RunToQuake(page, 1);
        await Expect(slider).ToHaveAttributeAsync("data-stops", new Regex("^270 270.4 .* 310$"));

        await browser.Stroke(slider, (0.9, 0.5, 0.9, -6));
        await Expect(page.Locator("#value-climate")).ToHaveValueAsync("290");
        await Expect(page.Locator("#pane-population")).ToBeInViewportAsync(new() { Ratio = 0.99f });

        await slider.EvaluateAsync("slider => slider.focus()");
        await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => page.Keyboard.PressAsync("ArrowRight")));
        await Expect(page.Locator("#events li")).ToHaveTextAsync([new Regex("climate set to 292\\.")]);

        await browser.Stroke(slider, (0.55, 0.5, 1, 0.5));
        await Expect(page.Locator("#events li")).ToContainTextAsync(["climate set to 310", "climate set to 292"]);
        Assert.InRange(await browser.SmallestText(), 10, 16);
        await browser.AssertClean();
    }

    [Fact]
    public async Task An_inherited_trait_is_drawn_and_names_the_species()
    {
        using LiveResult live = new LiveRequest("body-size") { Seed = 1 }.Run();
        await using Browser browser = await Browser.Open(live.Url);
        IPage page = browser.Page;
        await RunToQuake(page, 1);
        await page.Locator("#newcomer").FillAsync("x=9");
        await page.Locator("#introduce button").ClickAsync();
        await page.Locator("#list summary").ClickAsync();

        await Expect(page.Locator("#species")).ToContainTextAsync("x=9");
        await Expect(page.Locator("#events")).ToContainTextAsync("x=9");
        await Expect(page.Locator("#pane-species")).ToHaveAttributeAsync("data-trait", "x");
        Assert.Contains(Rows(await Save(page, "saved"), "snapshots"), row => row["x"] == 9 && row["population"] == 100);
        await browser.AssertClean();
    }

    [Fact]
    public async Task A_saved_run_has_all_that_was_done_equals_its_repetition_and_replaces_nothing()
    {
        using LiveResult live = new LiveRequest("mutualistic") { Seed = 1 }.Run();
        await using Browser browser = await Browser.Open(live.Url);
        IPage page = browser.Page;
        long quake = await RunToQuake(page, 1);
        await page.ClickAsync("#cull button");
        await RunToQuake(page, 2);
        await page.ClickAsync("#events button");
        await Expect(page.Locator("#events li")).ToHaveCountAsync(0);
        await Paused(page, quake);

        await Expect(page.Locator("#unshown")).ToContainTextAsync("Not drawn");
        await page.ClickAsync("#list summary");
        string victim = await page.Locator("#species td").First.InnerTextAsync();
        await page.Locator("#web svg + svg [data-species]", new() { HasTextRegex = new($"^{victim}$") }).ClickAsync();
        await Expect(page.Locator("#events")).ToContainTextAsync($"100% of genome {victim} culled");
        await Expect(page.Locator("#web text:visible", new() { HasTextRegex = new($"^{victim}$") })).ToHaveCountAsync(0);
        await page.FillAsync("#newcomer", "77");
        await page.ClickAsync("#introduce button");
        await Expect(page.Locator("#species tr", new() { HasTextRegex = new("^77100") })).ToHaveCountAsync(1);
        await page.ClickAsync("#reseed");
        await page.SelectOptionAsync("#value-mutation", "one-bit");
        await Expect(page.Locator("#events li")).ToHaveCountAsync(4);
        long end = await RunToQuake(page, 2);

        string saved = await Save(page, "saved");
        Assert.Equal(
            await Number(page, "population"),
            StoredRun.Open(saved).ReadSnapshot(end).Species.Sum(one => one.Population)
        );
        Assert.Equal(4, StoredRun.Open(saved).Spec.Events.Length);
        Command.Coevo("run", Path.Combine(saved, "spec.toml"), "--out", At("again")).Expect(0);
        AssertSameRun(saved, At("again"));
        await browser.AssertClean();

        string[] before = Contents(saved);
        await page.ClickAsync("#save button");
        await Expect(page.Locator("#message")).ToContainTextAsync(saved);
        Assert.Equal(before, Contents(saved));
    }

    [Fact]
    public async Task A_reload_and_a_second_tab_lose_nothing_and_either_tab_steers_both()
    {
        using LiveResult live = new LiveRequest("predator-prey") { Seed = 1 }.Run();
        await using Browser browser = await Browser.Open(live.Url);
        IPage page = browser.Page;
        await RunToQuake(page, 1);
        await page.FillAsync("#value-mutation_rate", "0.004");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("#events li")).ToHaveCountAsync(1);
        long now = await RunToQuake(page, 2);
        await Expect(page.Locator("#web svg + svg .gone")).ToHaveCountAsync(0);

        const string Seen = """
            [...document.querySelectorAll(".numbers, #news, #events, .parameter input, canvas")]
              .map((part) => part.toDataURL?.() ?? part.value ?? part.textContent).join("|")
            """;
        string before = await page.EvaluateAsync<string>(Seen);
        await page.ReloadAsync();
        await page.WaitForFunctionAsync($"(before) => ({Seen}) === before", before);

        IPage other = await browser.OpenAgain();
        await Paused(other, now);
        await Expect(other.Locator("#value-mutation_rate")).ToHaveValueAsync("0.004");
        await other.ClickAsync("#step");
        await Paused(page, now + 1);
        await other.ClickAsync("#play");
        await Expect(page.Locator("#play")).ToHaveTextAsync("Pause");
        await other.CloseAsync();
        await page.WaitForFunctionAsync(
            "(now) => document.getElementById('generation').textContent.replaceAll(',', '') > now + 50",
            (double)now
        );
        await browser.AssertClean();
    }

    [Fact]
    public async Task Extinction_says_so_and_a_newcomer_starts_life_again_in_a_run_that_can_be_saved()
    {
        using LiveResult live = new LiveRequest("predator-prey") { Seed = 1, Event = ["at=20, cull=1"] }.Run();
        await using Browser browser = await Browser.Open(live.Url);
        IPage page = browser.Page;
        await page.ClickAsync("#play");
        await Expect(page.Locator("#message")).ToContainTextAsync("have died out, in generation 20. Press Introduce");
        await Paused(page, 20);
        await Expect(page.Locator("#web circle:visible")).ToHaveCountAsync(0);

        await page.ClickAsync("#introduce button");
        await Expect(page.Locator("#message")).ToBeHiddenAsync();
        await page.ClickAsync("#step");
        await Paused(page, 21);
        Assert.NotEqual(0, await Number(page, "population"));
        Assert.Equal(RunStatus.Complete, StoredRun.Open(await Save(page, "saved")).Status);
        await browser.AssertClean();
    }

    [Fact]
    public async Task Play_works_before_the_first_frame_has_come()
    {
        using LiveResult live = new LiveRequest("mutualistic") { Seed = 1 }.Run();
        await using Browser browser = await Browser.Open(live.Url);
        IPage page = browser.Page;
        var clicked = new TaskCompletionSource();
        await page.RouteAsync(
            url => url.Contains("/frame?", StringComparison.Ordinal),
            async route =>
            {
                await clicked.Task;
                await route.ContinueAsync();
            }
        );
        await page.ReloadAsync();
        await page.ClickAsync("#play");
        await Expect(page.Locator("#generation")).ToBeEmptyAsync();
        clicked.SetResult();
        await Expect(page.Locator("#play")).ToHaveTextAsync("Pause");
    }

    [Fact]
    public async Task A_failing_equation_says_so_and_its_own_slider_mends_it()
    {
        using LiveResult live = new LiveRequest(Failing) { Seed = 1 }.Run();
        await using Browser browser = await Browser.Open(live.Url);
        IPage page = browser.Page;
        await Expect(page.Locator("#meaning-doom")).ToHaveTextAsync("the generation in which breeding ends");
        await page.ClickAsync("#play");
        await Expect(page.Locator("#message")).ToContainTextAsync("The ecosystem cannot go on: in generation 51");
        await Paused(page, 50);

        await page.Locator("#slider-doom").PressAsync("End");
        await Expect(page.Locator("#message")).ToBeHiddenAsync();
        await page.ClickAsync("#step");
        await Paused(page, 51);
        await browser.AssertClean();
    }

    [Fact]
    public async Task The_command_prints_its_address_first_and_after_Ctrl_C_the_page_says_that_the_server_is_gone()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "There are no signals to send");

        // The variables of ASP.NET must not open a further address.
        string script = "exec env --default-signal \"$0\" live mutualistic > \"$1\"";
        using var command = new Command(
            ["sh", "-c", script, Command.Executable, At("output")],
            Root,
            "ASPNETCORE_URLS=http://127.0.0.2:0",
            "DISPLAY=",
            "WAYLAND_DISPLAY="
        );
        command.WaitUntil(() => File.Exists(At("output")) && File.ReadAllText(At("output")).EndsWith('\n'));
        string address = Assert.Single(File.ReadAllLines(At("output")));
        Assert.Matches(Address(), address);

        await using Browser browser = await Browser.Open(address);
        await browser.Page.ClickAsync("#play");
        await Expect(browser.Page.Locator("#play")).ToHaveTextAsync("Pause");
        command.Signal("INT");
        Assert.Contains("ssh -N -L", command.Wait().Expect(0).Error, StringComparison.Ordinal);
        await Expect(browser.Page.Locator("#message")).ToContainTextAsync("The server does not answer");
        await Expect(browser.Page.Locator("#play")).ToBeDisabledAsync();
    }

    [Fact]
    public async Task The_keyboard_alone_reaches_every_control_and_each_has_a_name()
    {
        using LiveResult live = new LiveRequest(Specs.GrassCloverHare) { Seed = 1 }.Run();
        await using Browser browser = await Browser.Open(live.Url);
        IPage page = browser.Page;
        await Paused(page, 0);
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Enter");
        await Paused(page, 1);
        await Expect(page.Locator("#step")).ToBeFocusedAsync();

        await page.Locator("#list summary").PressAsync("Enter");
        await page.GetByRole(AriaRole.Button, new() { Name = "Kill hare" }).PressAsync("Space");
        await Expect(page.Locator("#events")).ToContainTextAsync("100% of hare culled");
        await Expect(page.Locator("#list summary")).ToBeFocusedAsync();

        await page.FocusAsync("#play");
        int controls = await page.Locator("button, input, select, summary").CountAsync();
        for (int reached = 1; reached < controls; reached++)
        {
            await page.Keyboard.PressAsync("Tab");
            string name = await page.EvaluateAsync<string>(
                "() => { const at = document.activeElement; return at.ariaLabel ?? (at.labels?.[0] ?? at).textContent; }"
            );
            Assert.InRange(name.Trim().Length, 3, 100);
        }

        await Expect(page.Locator(".parameter input").Last).ToBeFocusedAsync();
        await browser.AssertClean();
    }

    [Fact]
    public async Task On_a_dark_phone_the_page_fits_a_tap_kills_a_species_and_names_stay_text()
    {
        const string Name = "</svg><img src=x onerror=alert(1)>";
        using LiveResult live = new LiveRequest(Specs.GrassCloverHare.Replace("hare", Name, StringComparison.Ordinal)).Run();
        var phone = new BrowserNewPageOptions
        {
            ViewportSize = new() { Width = 360, Height = 740 },
            HasTouch = true,
            IsMobile = true,
            ColorScheme = ColorScheme.Dark,
        };
        await using Browser browser = await Browser.Open(live.Url, phone);
        IPage page = browser.Page;
        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(20, 23, 27)");
        await page.TapAsync("#list summary");
        await Expect(page.Locator("#species")).ToContainTextAsync(Name);
        await page.Locator("#web svg + svg [data-species]", new() { HasText = Name }).TapAsync();
        await Expect(page.Locator("#richness")).ToHaveTextAsync("2");
        await Expect(page.Locator("script, img")).ToHaveCountAsync(1);
        await browser.AssertClean();
    }

    private static async Task<long> Number(IPage page, string id) => (long)Results.Number(await page.InnerTextAsync($"#{id}"));

    private static Task<IJSHandle> Paused(IPage page, long generation) =>
        page.WaitForFunctionAsync(
            "(text) => document.getElementById('generation').textContent === text && "
                + "document.getElementById('play').textContent === 'Play'",
            $"{generation:N0}"
        );

    /// <summary>Gives the generation in which the page has stopped.</summary>
    private static async Task<long> RunToQuake(IPage page, int count)
    {
        await page.ClickAsync("#quake");
        await page.WaitForFunctionAsync(
            "(text) => document.getElementById('quakes').textContent === text && document.getElementById('play').textContent "
                + "=== 'Play'",
            $"{count}"
        );
        return await Number(page, "generation");
    }

    [GeneratedRegex(@"^http://127\.0\.0\.1:[0-9]+/\?token=[0-9a-f]{48}$")]
    private static partial Regex Address();

    private async Task<string> Save(IPage page, string name)
    {
        await page.FillAsync("#folder", At(name));
        await page.ClickAsync("#save button");
        await Expect(page.Locator("#saving")).ToContainTextAsync("Its spec.toml repeats them");
        return At(name);
    }
}

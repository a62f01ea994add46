using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using static Coevo.Benchmarks.WatchedPage;

namespace Coevo.Benchmarks;

/// <summary>The live page as a user has it: the server and Chromium share all cores, and nothing is pinned.</summary>
internal static class LiveCost
{
    private const int Seed = 2;
    private const int Seconds = 8;
    private const int Rounds = 3;

    /// <summary>An answer has come when the page has painted what the server said.</summary>
    private const string Tools = """
        const part = (id) => document.getElementById(id);
        const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
        const answer = (control, watched) => new Promise((resolve) => {
          const start = performance.now();
          const observer = new MutationObserver(() => {
            observer.disconnect();
            requestAnimationFrame(() => resolve(performance.now() - start));
          });
          observer.observe(part(watched), { childList: true });
          part(control).click();
        });
        part("speed").value = part("speed").max;
        part("speed").dispatchEvent(new Event("change"));
        await sleep(200);
        """;

    private static readonly Workload Crowded = new("crowded", "adaptive-foraging", 0, "founders=500 resource=64000");

    public static void PrintSpeed()
    {
        using var contestants = new Contestants();
        Console.WriteLine(
            "| Model | Species present, drawn | Frames a second | Answer, median and worst (ms) | Speed over `run` |"
        );
        Console.WriteLine("|---|--:|--:|--:|--:|");
        foreach (Workload work in (Workload[])[Named("mutualistic"), Named("predator-prey"), Named("diverse"), Crowded])
        {
            using var watched = new WatchedPage(work, Seed);
            double[][] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => Round(watched, work, contestants))];
            string species =
                $"{watched.Read("richness")}, {watched.Evaluate<int>("document.querySelectorAll('#web circle').length")}";
            double[] answers = [.. Answers(watched).Order()];
            double[] ratios = [.. rounds.Select(round => round[1]).Order()];
            Console.WriteLine(
                $"| {work} | {species} | {rounds.Min(round => round[0]):F0} | {answers[answers.Length / 2]:F0}, {answers[^1]:F0} "
                    + $"| {ratios[Rounds / 2]:F2} ({ratios[0]:F2} to {ratios[^1]:F2}) |"
            );
        }
    }

    /// <summary>Beside the page there is a tab whose script stands still, and a connection that asks and never reads.</summary>
    public static void PrintMemory()
    {
        using var watched = new WatchedPage(Named("diverse"), Seed);
        watched.Evaluate<double>($"async () => {{ {Tools} return answer('play', 'play'); }}");
        Microsoft.Playwright.IPage frozen = watched.OpenTab();
        Microsoft.Playwright.ICDPSession debugger = Wait(frozen.Context.NewCDPSessionAsync(frozen));
        Wait(debugger.SendAsync("Debugger.enable"));
        Wait(debugger.SendAsync("Debugger.pause"));
        using var deaf = new TcpClient(watched.Address.Host, watched.Address.Port);
        string request = $"GET /frame{watched.Address.Query} HTTP/1.1\r\nHost: {watched.Address.Authority}\r\n\r\n";

        Console.WriteLine("| Seconds | Generation | Server (MB) | Page's heap (MB) | Page's nodes |\n|--:|--:|--:|--:|--:|");
        for (int seconds = 30; seconds <= 240; seconds += 30)
        {
            Thread.Sleep(30_000);
            if (seconds == 30)
            {
                deaf.GetStream().Write(Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat(request, 200))));
            }

            (double heap, int nodes) = watched.PageMemory();
            Console.WriteLine(
                $"| {seconds} | {watched.Read("generation"):N0} | {watched.ServerMegabytes:F0} | {heap:F1} | {nodes} |"
            );
        }
    }

    private static Workload Named(string name) => Workload.All.Single(work => work.Name == name);

    /// <summary>Plays from the founders on, and then times the same generations in a run, by the run's own clock.</summary>
    private static double[] Round(WatchedPage watched, Workload work, Contestants contestants)
    {
        double[] played = watched.Evaluate<double[]>(
            $$"""
            async () => {
              {{Tools}}
              part("back").requestSubmit();
              await sleep(500);
              let frames = 0;
              const counter = new MutationObserver(() => frames++);
              counter.observe(part("generation"), { childList: true });
              const start = performance.now();
              await answer("play", "play");
              await sleep({{1000 * Seconds}});
              await answer("play", "play");
              counter.disconnect();
              return [frames, (performance.now() - start) / 1000];
            }
            """
        );
        string settings = string.Concat(Workload.Words(work.Settings).Select(setting => $" --set {setting}"));
        string line = $"run {work.Model} --seed {Seed} --warmup 0 --generations {watched.Read("generation")} --no-report --json";
        Thread.Sleep(2000);
        JsonNode run = JsonNode.Parse(contestants.Coevo(line + settings, switches: [], pinned: false).Output)!["runs"]![0]!;
        return [played[0] / played[1], watched.Read("generation") / played[1] / (double)run["generations_per_second"]!];
    }

    /// <summary>In turn: play, an intervention at full speed, pause, and one step.</summary>
    private static double[] Answers(WatchedPage watched) =>
        watched.Evaluate<double[]>(
            $$"""
            async () => {
              {{Tools}}
              const times = [];
              const turns = [["play", "play"], ["reseed", "events"], ["play", "play"], ["step", "generation"]];
              for (let i = 0; i < 8; i++) {
                for (const [control, watched] of turns) {
                  times.push(await answer(control, watched));
                  await sleep(250);
                }
              }
              return times;
            }
            """
        );
}

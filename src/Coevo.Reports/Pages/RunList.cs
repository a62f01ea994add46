using System.Text.Json.Nodes;
using Coevo.Import;
using Coevo.Runs;
using static Coevo.Reports.Page;

namespace Coevo.Reports;

/// <summary>Leads from the page of several runs to the pages of single ones.</summary>
/// <param name="examples">The names of the runs that have just got a page in <see cref="FolderOf"/>.</param>
internal sealed class RunList(ReportFolder files, string[] examples)
{
    /// <summary>A page takes about as long as its run, so only this many are written unasked.</summary>
    private const int MostPages = 12;

    private const int MostListed = 1000;

    private readonly JsonArray linked = [];
    private readonly JsonArray others = [];
    private int count;
    private string? command;

    /// <summary>It is not the run's own folder, which a report on several runs leaves as it is.</summary>
    public static string FolderOf(string run) => $"{ReportList.PageFolder}/{run}";

    /// <summary>The sets whose first run gets a page: all of them, or some that are evenly spread.</summary>
    public static ParameterSet[] Examples(IReadOnlyList<ParameterSet> sets) =>
        sets is [{ Slots.Count: 1 }] ? [] : Thinning.EvenlySpaced(sets, MostPages);

    public void Add(OpenedSet group)
    {
        command ??= RepeatCommand.ForFolderOf(group);
        count += group.Runs.Count;
        foreach ((RunSlot slot, StoredRun run) in group.Set.Slots.Zip(group.Runs))
        {
            bool isExample = examples.Contains(slot.Name);
            bool hasPage = isExample || ShowsPresentState(files.At(Path.Combine(slot.Name, RunPage.FileName)), run);
            string name = Uri.EscapeDataString(slot.Name);
            JsonArray list = hasPage ? linked : others;
            if (list.Count < MostListed)
            {
                list.Add(
                    new JsonObject
                    {
                        ["name"] = slot.Name,
                        ["page"] = $"{(isExample ? FolderOf(name) : name)}/{RunPage.FileName}",
                        ["outcome"] = $"{group.Title}: {run.Status.Word()}, {Wording.Count(run.Generations, "generation")}",
                    }
                );
            }
        }
    }

    /// <summary>What the head of a run's page says of it. That changes when the run goes on.</summary>
    public static string StateOf(StoredRun run) => $"{run.Status} {run.Generations} {run.Manifest.StateHash}";

    private static bool ShowsPresentState(string page, StoredRun run) =>
        File.Exists(page) && File.ReadLines(page).Take(12).Contains($"""<meta name="run-state" content="{StateOf(run)}">""");

    /// <summary>It is empty for a single run.</summary>
    public string Markup(bool withCommand) =>
        count < 2
            ? ""
            : Fill(
                "runs.liquid",
                new()
                {
                    ["linked"] = linked,
                    ["others"] = others,
                    ["remaining"] = Wording.Count(count - linked.Count, "other run"),
                    ["cut"] = count - linked.Count > others.Count,
                    ["command"] = withCommand ? command : null,
                }
            );
}

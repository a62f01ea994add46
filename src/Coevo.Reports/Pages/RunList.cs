using System.Text.Json.Nodes;
using Coevo.Reports.Words;
using static Coevo.Reports.Pages.Page;

namespace Coevo.Reports.Pages;

/// <summary>Leads from the page of several runs to the pages of single ones, which lie in folders of their names.</summary>
internal sealed class RunList(ReportFolder files)
{
    /// <summary>A page takes about as long as its run, so only this many are written unasked.</summary>
    private const int MostPages = 12;

    private const int MostListed = 1000;

    private readonly JsonArray linked = [];
    private readonly JsonArray others = [];
    private int count;
    private string? command;

    /// <summary>The runs that get a page: the first of each set, or of sets that are evenly spread.</summary>
    public static IEnumerable<RunSlot> Examples(IReadOnlyList<ParameterSet> sets)
    {
        int pages = sets is [{ Slots.Count: 1 }] ? 0 : Math.Min(sets.Count, MostPages);
        return Enumerable.Range(0, pages).Select(page => sets[page * (sets.Count - 1) / Math.Max(1, pages - 1)].Slots[0]);
    }

    public void Add(RunGroup group)
    {
        command ??= RepeatCommand.ForFolderOf(group);
        count += group.Runs.Count;
        foreach ((RunSlot slot, (StoredRun run, _)) in group.Set.Slots.Zip(group.Runs))
        {
            bool hasPage = File.Exists(files.At(Path.Combine(slot.Name, RunPage.FileName)));
            JsonArray list = hasPage ? linked : others;
            if (list.Count < MostListed)
            {
                list.Add(
                    new JsonObject
                    {
                        ["name"] = slot.Name,
                        ["page"] = $"{Uri.EscapeDataString(slot.Name)}/{RunPage.FileName}",
                        ["outcome"] = $"{Show.Status(run.Status)}, {Wording.Count(run.Generations, "generation")}",
                    }
                );
            }
        }
    }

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

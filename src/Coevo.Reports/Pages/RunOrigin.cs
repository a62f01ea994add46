using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>Which of several runs a page is about.</summary>
/// <param name="Set">The parameter set of the run.</param>
/// <param name="Name">The name of the run in its folder of runs.</param>
/// <param name="Page">The path of the page of all the runs, if there is one.</param>
internal sealed record RunOrigin(ParameterSet Set, string Name, string? Page)
{
    /// <summary>Gives null unless this is the folder of a run in an ensemble.</summary>
    public static RunOrigin? Of(string folder)
    {
        if (WorkFolder.EnsembleAround(folder) is not { } ensemble)
        {
            return null;
        }

        string name = Path.GetFileName(UserPath.Whole(folder));
        string page = Path.Combine(ensemble, RunPage.FileName);
        return ParameterSet.In(ensemble, []).FirstOrDefault(set => set.Slots.Any(slot => slot.Name == name)) is { } own
            ? new RunOrigin(own, name, File.Exists(page) ? page : null)
            : null;
    }

    public string HeadingOf(StoredRun run) => Invariant($"{Name}: {new OpenedSet(Set, [run]).Title}, seed {run.Manifest.Seed}");

    public string? LinkFrom(ReportFolder files) =>
        Page is null ? null : string.Join('/', files.WayTo(Page).Split('/').Select(Uri.EscapeDataString));
}

using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>The rows that one run adds to the two tables.</summary>
internal sealed record EndedRun(int Run, Table Results, Table Species);

/// <summary>What a batch has simulated: its two tables, and the checkpoints of the runs that are under way.</summary>
internal sealed partial class BatchStore(string folder)
{
    private readonly string checkpoints = Path.Combine(folder, "checkpoints");

    public PartFolder Results { get; } = new(Path.Combine(folder, BatchLayout.Results.Name));

    public PartFolder Species { get; } = new(Path.Combine(folder, BatchLayout.FinalSpecies.Name));

    /// <summary>All that is stored.</summary>
    public IEnumerable<string> Files =>
        [
            .. Results.Paths,
            .. Species.Paths,
            .. (Directory.Exists(checkpoints) ? Directory.GetFiles(checkpoints) : []).Where(file =>
                CheckpointName().IsMatch(Path.GetFileName(file))
            ),
        ];

    /// <summary>The runs of a range that either table lacks.</summary>
    public RunRange[] MissingIn(RunRange runs) => [.. runs.Without(EndedIn(runs))];

    public RunRange[] EndedIn(RunRange runs) =>
        [.. runs.Without([.. runs.Without(Results.Stored), .. runs.Without(Species.Stored)])];

    /// <summary>Stores runs, with a file in each table for those that follow each other.</summary>
    public void Add(IEnumerable<EndedRun> ended)
    {
        // Among runs that follow each other, the number of a run less its place in the order stays the same.
        IEnumerable<EndedRun[]> stretches = ended
            .OrderBy(one => one.Run)
            .Index()
            .GroupBy(one => one.Item.Run - one.Index, one => one.Item, (_, stretch) => stretch.ToArray());
        foreach (EndedRun[] runs in stretches)
        {
            var range = new RunRange(runs[0].Run, runs[^1].Run);
            Species.Add(range, Table.Join([.. runs.Select(one => one.Species)]));
            Results.Add(range, Table.Join([.. runs.Select(one => one.Results)]));
        }

        RemoveCheckpointsOf(ended.Select(one => one.Run));
    }

    public void Tidy(RunRange within)
    {
        Species.Tidy(within);
        Results.Tidy(within);
    }

    public void RemoveDrafts(RunRange within)
    {
        Species.RemoveDrafts(within);
        Results.RemoveDrafts(within);
    }

    public Checkpoint? CheckpointOf(int run) => OpenRun.Json.Find(Path.Combine(checkpoints, FileOf(run)))?.Checkpoint;

    public void Save(int run, Checkpoint checkpoint) =>
        OpenRun.Json.Write(Path.Combine(checkpoints, FileOf(run)), new(checkpoint));

    /// <summary>Their drafts go too, which have further endings.</summary>
    public void RemoveCheckpointsOf(IEnumerable<int> runs)
    {
        ILookup<string, string> files = (Directory.Exists(checkpoints) ? Directory.GetFiles(checkpoints) : []).ToLookup(file =>
            $"{Path.GetFileName(file).Split('.')[0]}.json"
        );
        foreach (string file in files.Count == 0 ? [] : runs.SelectMany(run => files[FileOf(run)]))
        {
            File.Delete(file);
        }
    }

    private static string FileOf(int run) => Invariant($"run-{run}.json");

    [GeneratedRegex(@"^run-[0-9]+\.json\z")]
    private static partial Regex CheckpointName();
}

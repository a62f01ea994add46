using System.Text.Json.Nodes;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>Where the runs of a folder stand. Its JSON has only the runs, or the script of a dry run.</summary>
public sealed record RunsResult : Result
{
    private readonly IReadOnlyList<RunsResult>? parts;

    internal RunsResult(WorkFolder set, IEnumerable<RunState> states)
    {
        Set = set;
        List<RunInfo> runs = [];
        Dictionary<string, JsonObject> parameterSets = [];
        foreach (RunState state in states)
        {
            runs.Add(new RunInfo(state, parameterSets));
            LastState = state;
        }

        Runs = runs;
    }

    /// <summary>Joins the results of the forks of several runs, which lie side by side in one folder.</summary>
    internal RunsResult(string folder, IReadOnlyList<RunsResult> parts)
    {
        Set = new WorkFolder(folder, null);
        this.parts = parts;
        Runs = [.. parts.SelectMany(part => part.Runs)];
        Problems = [.. parts.SelectMany(part => part.Problems)];
    }

    /// <summary>The folder of the run, or of the runs.</summary>
    public string Folder => Set.Folder;

    /// <summary>Each run, those that have not started included.</summary>
    public IReadOnlyList<RunInfo> Runs { get; }

    /// <summary>One result for the forks of each parent that were begun. Otherwise it holds only this result.</summary>
    public IReadOnlyList<RunsResult> Parts => parts ?? [this];

    /// <summary>Why some runs could not be simulated or written. The others went on.</summary>
    public IReadOnlyList<string> Problems { get; internal init; } = [];

    /// <summary>What to do once the problems are put right; null if there are none.</summary>
    public string? Advice => Problems.Count > 0 ? LocalWork.ResumeAdvice(Folder) : null;

    /// <summary>Why some stored runs cannot be read.</summary>
    public IReadOnlyList<string> Damage => [.. Runs.Where(run => run.IsDamaged).Select(run => run.Failure!)];

    /// <summary>Why some runs stopped early, at a limit of the engine or at a fault of a user's model.</summary>
    public IReadOnlyList<string> Failures =>
        [
            .. Runs.Where(run => !run.IsDamaged && run.Failure is not null)
                .Select(run => $"{run.Folder}: the run stopped because {run.Failure}.\nIts tables are complete up to there."),
        ];

    /// <summary>The job script of a dry run. It is null if there would be nothing to submit.</summary>
    public string? Script { get; internal init; }

    internal bool IsDryRun { get; init; }

    internal WorkFolder Set { get; }

    /// <summary>The whole description of the last run, which is the only one of a single run.</summary>
    internal RunState? LastState { get; }

    internal override object JsonContent =>
        IsDryRun ? new { Script } : new { Runs = Runs.InOrder(run => run.Identified(), itemsPerCore: 128) };

    /// <summary>The folder, and the number of its runs.</summary>
    public override string ToString() => $"{Wording.Count(Runs.Count, "run")} in {Folder}";
}

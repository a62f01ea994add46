using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Show the state and progress of runs, also in Slurm's queue. For a single run, check every file.</summary>
/// <param name="Folder">The folder of a run, of several, of a batch or of an escape experiment.</param>
/// <remarks>
/// It gives a <see cref="RunsResult"/>, a <see cref="BatchResult"/>, or for an experiment a <see cref="PerRun{T}"/>.
/// </remarks>
public sealed record StatusRequest([Path("DIR")] string Folder) : Request
{
    internal override Result Answer(CallOptions options)
    {
        if (new EscapeFolder(Folder).HoldsExperiment)
        {
            return new PerRun<EscapeResult>(EscapeResult.In(Folder), isSeveral: false);
        }

        if (BatchFolder.Find(Folder) is { } batch)
        {
            batch.Tables.Species.Verify(batch.FindEnded());
            return new BatchResult(batch, options);
        }

        var set = WorkFolder.Open(Folder);
        int count = set.Slots.Count();
        if (count == 1 && set.Slots.First() is { HasStarted: true } only)
        {
            StoredRun.Open(only.Folder).Verify();
        }

        IEnumerable<RunState> states = set.States(SlurmQueue.IfKnown(set, options.Notice).Tasks);
        return new RunsResult(set, options.Follow(states, count, "runs"));
    }
}

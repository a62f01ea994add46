using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Says where the work in a folder stands, as <c>coevo status</c> does. Every file of a single run is checked.</summary>
public sealed record StatusRequest(string Folder) : Request
{
    /// <summary>A run folder, a folder of runs, or the folder of an escape experiment.</summary>
    public string Folder { get => UserPath.Expand(field); init; } = Folder;

    /// <summary>
    /// Gives a <see cref="RunsResult"/>, or for an escape experiment a <see cref="PerRun{T}"/> with its one result.
    /// </summary>
    public override Result Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        if (new EscapeFolder(Folder).HoldsExperiment)
        {
            return new PerRun<EscapeResult>([new EscapeResult(EscapeStudy.In(Folder)[0])], isSeveral: false);
        }

        var set = WorkFolder.Open(Folder);
        int count = set.Slots.Count();
        if (count == 1 && set.Slots.First() is { HasStarted: true } only)
        {
            StoredRun.Open(only.Folder).Verify();
        }

        IEnumerable<RunState> states = set.States(SlurmQueue.IfKnown(set, options.Notice).TaskOf);
        return new RunsResult(set, options.Follow(states, count, "runs"));
    }
}

namespace Coevo.Runs;

/// <summary>The tasks that Slurm knows of for the runs of a folder, as of one moment.</summary>
internal sealed class SlurmQueue
{
    private readonly Dictionary<string, QueuedTask> byShare = [];

    /// <summary>The last task that each share of the work was given to.</summary>
    public IReadOnlyDictionary<string, QueuedTask> Tasks => byShare;

    /// <summary>Whether some task is ending, and may yet either vanish or be queued again.</summary>
    public bool IsSettling => byShare.Values.Any(task => task.State == "COMPLETING");

    /// <summary>Slurm is asked only if something was ever submitted from the folder.</summary>
    public static SlurmQueue Ask(string folder)
    {
        var queue = new SlurmQueue();
        Submission[] submissions = [.. Submission.NumbersIn(folder).Select(number => Submission.Read(folder, number))];
        if (submissions.Length == 0)
        {
            return queue;
        }

        var known = submissions
            .GroupBy(one => one.Options.OfClusters().SingleOrDefault())
            .SelectMany(cluster => SlurmClient.Tasks(cluster.Select(one => one.JobName), cluster.First().Options.OfClusters()))
            .ToLookup(task => (task.Name, task.Index));
        foreach (
            (Submission submission, (int index, string run)) in submissions.SelectMany(
                one => one.Runs.Index(),
                (one, run) => (one, run)
            )
        )
        {
            foreach ((_, _, string id, string state) in known[(submission.JobName, index % submission.Tasks)])
            {
                if (queue.Tasks.GetValueOrDefault(run) is not { IsActive: true })
                {
                    queue.byShare[run] = new QueuedTask(id, state, submission.Generations);
                }
            }
        }

        return queue;
    }

    /// <summary>It works on any machine, because nothing counts as queued without an answer from Slurm.</summary>
    public static SlurmQueue IfKnown(IDivisibleWork work, Action<string> notice)
    {
        try
        {
            return Ask(work.Folder);
        }
        catch (SlurmException error)
        {
            if (!work.HasEnded)
            {
                notice($"Runs that wait in Slurm's queue show as interrupted here, because {error.Message.Split(';')[0]}.");
            }

            return new SlurmQueue();
        }
    }
}

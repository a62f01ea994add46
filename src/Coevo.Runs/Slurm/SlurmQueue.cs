namespace Coevo.Runs;

/// <summary>The tasks that Slurm knows of for the runs of a folder, as of one moment.</summary>
internal sealed class SlurmQueue
{
    private readonly Dictionary<string, QueuedTask> byRun = [];

    /// <summary>Whether some task is ending, and may yet either vanish or be queued again.</summary>
    public bool IsSettling => byRun.Values.Any(task => task.State == "COMPLETING");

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
                if (queue.TaskOf(run) is not { IsActive: true })
                {
                    queue.byRun[run] = new QueuedTask(id, state, submission.Generations);
                }
            }
        }

        return queue;
    }

    /// <summary>It works on any machine, because nothing counts as queued without an answer from Slurm.</summary>
    public static SlurmQueue IfKnown(WorkFolder set, Action<string> notice)
    {
        try
        {
            return Ask(set.Folder);
        }
        catch (SlurmException error)
        {
            if (set.States().Any(state => !state.HasEnded))
            {
                notice($"Runs that wait in Slurm's queue show as interrupted here, because {error.Message.Split(';')[0]}.");
            }

            return new SlurmQueue();
        }
    }

    public QueuedTask? TaskOf(string run) => byRun.GetValueOrDefault(run);
}

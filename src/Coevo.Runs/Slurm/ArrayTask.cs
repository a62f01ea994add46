namespace Coevo.Runs;

/// <summary>One task of a submission, inside its job.</summary>
internal sealed class ArrayTask
{
    private readonly Submission submission;
    private readonly string[] own;
    private readonly string folder;

    public ArrayTask(string folder, int number, int index)
    {
        this.folder = folder;
        submission = Submission.Read(folder, number);
        own = [.. submission.RunsOf(index)];
    }

    public bool HasWorkLeft => !Work.HaveEnded(own);

    /// <summary>Whether a report is wanted and all runs have ended.</summary>
    public bool ShouldReport => submission.Report && Work.HasEnded;

    /// <summary>Read anew each time, as an ensemble or a batch can grow while this task is at work.</summary>
    private IDivisibleWork Work =>
        BatchFolder.IsIn(folder) ? BatchFolder.Open(folder) : WorkFolder.Open(folder, submission.Generations);

    /// <summary>One, unless the user has asked Slurm for more.</summary>
    private static int Cores =>
        int.TryParse(Environment.GetEnvironmentVariable("SLURM_CPUS_PER_TASK"), null, out int cores)
            ? Math.Clamp(cores, 1, Workers.Most)
            : 1;

    /// <summary>After a stop, queues the job again unless a person has ended it. Returns a line for the log.</summary>
    public static string RequeueIfDisplaced(bool wasWarned)
    {
        const string Advice = "'coevo resume --slurm' submits what is left.";
        try
        {
            // SLURM_JOB_ID will not do: for one task it is the number of the whole array.
            string job =
                Environment.GetEnvironmentVariable("SLURM_ARRAY_JOB_ID")
                + "_"
                + Environment.GetEnvironmentVariable("SLURM_ARRAY_TASK_ID");
            if (job == "_" || !(wasWarned || SlurmClient.IsBeingDisplaced(job)))
            {
                return $"Stopped after a checkpoint. Unless Slurm has requeued this task, {Advice}";
            }

            SlurmClient.Requeue(job);
            return "Stopped after a checkpoint, and requeued.";
        }
        catch (SlurmException error)
        {
            return $"Stopped after a checkpoint, but {error.Message}\n{Advice}";
        }
    }

    /// <summary>Returns what went wrong with single runs.</summary>
    public IReadOnlyList<string> Simulate(CallOptions options) => Work.Simulate(own, Cores, options);
}

namespace Coevo.Runs;

/// <summary>One task of a job array, with its state as squeue names it.</summary>
internal sealed record QueuedTask(string Id, string State, long? Generations)
{
    /// <summary>The job array to which it belongs. Slurm calls task 7 of job 123 "123_7".</summary>
    public string Job => Id.Split('_')[0];

    /// <summary>Any state but those in which a job has ended for good, so that a new one is never submitted twice.</summary>
    public bool IsActive =>
        State
            is not (
                "BOOT_FAIL"
                or "CANCELLED"
                or "COMPLETED"
                or "DEADLINE"
                or "FAILED"
                or "NODE_FAIL"
                or "OUT_OF_MEMORY"
                or "PREEMPTED"
                or "REVOKED"
                or "TIMEOUT"
            );
}

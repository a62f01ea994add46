using System.Text;
using Coevo.Runs.Ensembles;
using Coevo.Runs.Storage;

namespace Coevo.Runs.Slurm;

/// <summary>Gives the runs of a set that are neither done, running nor queued to Slurm, as one job array.</summary>
/// <param name="set">Its plan need not be stored yet.</param>
/// <param name="options">Those of the last submission fill in the rest.</param>
/// <param name="report">Whether the last task writes the report.</param>
/// <param name="notice">Takes remarks for the user.</param>
internal sealed class Submitter(RunSet set, SlurmOptions options, bool report, Action<string> notice)
{
    public const string NothingToDo = "There is nothing to submit: every run has ended, is running or is queued.";

    private const int SettlingSeconds = 60;

    private readonly string program = JobScript.FindProgram();

    /// <summary>
    /// The script that <see cref="Submit"/> would give to sbatch; null if there is nothing to do. It stores nothing.
    /// </summary>
    public string? PreviewScript()
    {
        int limit = ArrayLimit(notice);
        return Prepare(SlurmQueue.IfKnown(set, notice), limit) is { } submission
            ? JobScript.ForArray(submission, set.Folder, program)
            : null;
    }

    /// <summary>Null if there is nothing to do. If Slurm refuses new work, the folder is left as it was.</summary>
    public Submission? Submit()
    {
        SlurmClient.RefuseIfMissing();
        int limit = ArrayLimit(notice: null);
        if (limit <= 0)
        {
            throw new SlurmException("this cluster allows no job arrays; call 'coevo run' from a job script of your own");
        }

        bool existed = Directory.Exists(set.Folder);
        bool isNew = set.Single is not null || (set.Plan is not null && PlanFile.Read(set.Folder) is null);
        if (set.Single is { } spec)
        {
            Runner.Start(spec, set.Folder, new RunOptions { Stop = new CancellationToken(canceled: true) });
        }

        try
        {
            set.Take(notice, default)?.Dispose();
            return SubmitOnce(limit);
        }
        catch (SlurmException) when (isNew)
        {
            Array.ForEach(Directory.GetDirectories(set.Folder), inner => Directory.Delete(inner, recursive: true));
            Array.ForEach(Directory.GetFiles(set.Folder), File.Delete);
            if (!existed)
            {
                Directory.Delete(set.Folder);
            }

            throw;
        }
    }

    /// <summary>Some sites keep scontrol from their users, and sbatch will then say if the array is too large.</summary>
    private static int ArrayLimit(Action<string>? notice)
    {
        try
        {
            return SlurmClient.ArrayLimit();
        }
        catch (SlurmException)
        {
            const int Usual = SlurmClient.UsualArraySize;
            notice?.Invoke(Invariant($"Slurm gives no answer here, so its usual limit of {Usual} tasks to an array is assumed."));
            return Usual;
        }
    }

    /// <summary>The lock keeps two callers from each finding the same runs unqueued.</summary>
    private Submission? SubmitOnce(int limit)
    {
        using var held = FolderLock.Acquire(
            Directory.CreateDirectory(Path.Combine(set.Folder, Submission.FolderName)).FullName,
            notice
        );
        var queue = SlurmQueue.Ask(set.Folder);
        for (int second = 0; second < SettlingSeconds && queue.IsSettling; second++)
        {
            Thread.Sleep(1000);
            queue = SlurmQueue.Ask(set.Folder);
        }

        if (Prepare(queue, limit) is not { } submission)
        {
            return null;
        }

        string script = Submission.PathOf(set.Folder, submission.Number, ".sh");
        Disk.Real.WriteWhole(script, Encoding.UTF8.GetBytes(JobScript.ForArray(submission, set.Folder, program)));
        submission.Write(set.Folder);
        submission = submission with { JobId = SlurmClient.Submit(script) };
        submission.Write(set.Folder);
        return submission;
    }

    private Submission? Prepare(SlurmQueue queue, int limit)
    {
        string[] runs =
        [
            .. set.States(queue.TaskOf).Where(state => state.Status == RunStatus.Interrupted).Select(state => state.Slot.Name),
        ];
        int[] numbers = Submission.NumbersIn(set.Folder);
        Submission? last = numbers
            .Reverse()
            .Select(number => Submission.Read(set.Folder, number))
            .FirstOrDefault(one => one.JobId is not null);
        SlurmOptions chosen = options.Over(last?.Options);
        return runs.Length == 0
            ? null
            : new Submission
            {
                Number = numbers.LastOrDefault() + 1,
                JobName = $"coevo-{Random.Shared.GetHexString(12, lowercase: true)}",
                Options = chosen,
                Tasks = Math.Min(runs.Length, Math.Min(limit, chosen.Tasks ?? limit)),
                Generations = set.Generations,
                Report = report,
                Runs = runs,
            };
    }
}

using System.Text;
using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Gives the runs of a folder that are neither done, running nor queued to Slurm, as one job array.</summary>
/// <param name="work">Its plan need not be stored yet.</param>
/// <param name="options">Those of the last submission fill in the rest.</param>
/// <param name="report">Whether the last task writes the report.</param>
/// <param name="notice">Takes remarks for the user.</param>
internal sealed class Submitter(IDivisibleWork work, SlurmOptions options, bool report, Action<string> notice)
{
    public const string NothingToDo = "There is nothing to submit: every run has ended, is running or is queued.";

    private const int SettlingSeconds = 60;

    private readonly JobProgram program = JobProgram.Find();

    /// <summary>
    /// The script that <see cref="Submit"/> would give to sbatch; null if there is nothing to do. It stores nothing.
    /// </summary>
    public string? PreviewScript()
    {
        int limit = ArrayLimit(notice);
        return Prepare(SlurmQueue.IfKnown(work, notice), limit) is { } submission
            ? JobScript.ForArray(submission, work.Folder, program).Text
            : null;
    }

    /// <summary>Gives null if there is nothing to do. Only if Slurm clearly refuses new work is it removed again.</summary>
    public Submission? Submit()
    {
        SlurmCommand.RefuseIfMissing();
        int limit = ArrayLimit(remark: null);
        bool existed = Directory.Exists(work.Folder);
        bool isNew = work.IsNew;
        try
        {
            work.Store(notice);
            return SubmitOnce(limit);
        }
        catch (SlurmException error) when (error.IsUnanswered)
        {
            string resume = $"{Wording.Program} resume {Wording.ShellWord(work.Folder)} {Wording.Setting("slurm")}";
            throw new SlurmException($"{error.Marked}\nThe folder is kept. This submits only what the queue lacks: {resume}");
        }
        catch (SlurmException) when (isNew)
        {
            new OldWork(work.Folder, new() { OnNotice = notice }).Remove(forEnsemble: false);
            File.Delete(Path.Combine(work.Folder, FolderLock.FileName));
            if (!existed)
            {
                Directory.Delete(work.Folder);
            }

            throw;
        }
    }

    /// <summary>Lets Slurm refuse the options, such as a mistyped partition, and submits nothing.</summary>
    public void TryOptions()
    {
        SlurmCommand.RefuseIfMissing();
        _ = SlurmCommand.Call("sbatch", ["--test-only", .. options.Over(null).WithClusterOfEnvironment().Sbatch, "--wrap=true"]);
    }

    /// <summary>Some sites keep scontrol from their users, and sbatch will then say if the array is too large.</summary>
    private int ArrayLimit(Action<string>? remark)
    {
        int limit = SlurmClient.UsualArraySize;
        try
        {
            limit = SlurmClient.ArrayLimit(ChooseOptions());
        }
        catch (SlurmException)
        {
            remark?.Invoke(Invariant($"Slurm gives no answer here, so its usual limit of {limit} tasks to an array is assumed."));
        }

        return limit > 0
            ? limit
            : throw new SlurmException("this cluster allows no job arrays; call 'coevo run' from a job script of your own");
    }

    /// <summary>A submission that Slurm has refused passes on no options.</summary>
    private SlurmOptions ChooseOptions()
    {
        Submission? last = Submission
            .NumbersIn(work.Folder)
            .Reverse()
            .Select(number => Submission.Read(work.Folder, number))
            .FirstOrDefault(one => one.JobId is not null || one.IsInDoubt);
        return options.Over(last?.Options).WithClusterOfEnvironment();
    }

    /// <summary>The lock keeps two callers from each finding the same runs unqueued.</summary>
    private Submission? SubmitOnce(int limit)
    {
        using var held = FolderLock.Acquire(
            Directory.CreateDirectory(Path.Combine(work.Folder, Submission.FolderName)).FullName,
            notice
        );
        var queue = SlurmQueue.Ask(work.Folder);
        for (int second = 0; second < SettlingSeconds && queue.IsSettling; second++)
        {
            Thread.Sleep(1000);
            queue = SlurmQueue.Ask(work.Folder);
        }

        if (Prepare(queue, limit) is not { } submission)
        {
            return null;
        }

        if (submission.Options.Sbatch.Except(options.Sbatch).ToArray() is [_, ..] kept && submission.Number > 1)
        {
            notice($"Kept from the last submission, unless you say {Wording.Setting("fresh_options")}: {string.Join(' ', kept)}");
        }

        var job = JobScript.ForArray(submission, work.Folder, program);
        string script = Submission.PathOf(work.Folder, submission.Number, ".sh");
        Disk.Real.WriteWhole(script, Encoding.UTF8.GetBytes(job.Text));
        (submission with { IsInDoubt = true }).Write(work.Folder);
        try
        {
            submission = submission with { JobId = SlurmClient.Submit(job, script, notice) };
        }
        catch (SlurmException error) when (!error.IsUnanswered)
        {
            // Later commands need not ask for it, and the cluster that it names may not exist.
            File.Delete(Submission.PathOf(work.Folder, submission.Number, ".json"));
            File.Delete(script);
            throw;
        }

        submission.Write(work.Folder);
        return submission;
    }

    private Submission? Prepare(SlurmQueue queue, int limit)
    {
        SlurmOptions chosen = ChooseOptions();
        string[] runs = work.Unclaimed(queue.Tasks, chosen.Tasks is { } wanted ? Math.Min(wanted, limit) : null);
        return runs.Length == 0
            ? null
            : new Submission
            {
                Number = Submission.NumbersIn(work.Folder).LastOrDefault() + 1,
                JobName = JobScript.NewName(),
                Options = chosen,
                Tasks = Math.Min(runs.Length, Math.Min(limit, chosen.Tasks ?? limit)),
                Generations = work.Generations,
                Report = report,
                Runs = runs,
            };
    }
}

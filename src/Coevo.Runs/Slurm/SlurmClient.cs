using System.Globalization;
using System.Text.RegularExpressions;
using Coevo.Import;

namespace Coevo.Runs;

internal static partial class SlurmClient
{
    /// <summary>The default of MaxArraySize.</summary>
    public const int UsualArraySize = 1001;

    /// <summary>The most tasks of an array that starts at 0.</summary>
    public static int ArrayLimit(SlurmOptions options) =>
        ArraySize()
            .Matches(SlurmCommand.Call("scontrol", [.. options.OfClusters(), "show", "config"]))
            .Select(limit => int.Parse(limit.Groups[1].ValueSpan, CultureInfo.InvariantCulture))
            .DefaultIfEmpty(UsualArraySize)
            .Min();

    /// <summary>
    /// Returns the number of the job. The options are given again here, as only those of the command line beat the variables of
    /// the environment (sbatch(1)).
    /// </summary>
    /// <exception cref="SlurmException">If it is unanswered, the job may exist.</exception>
    public static string Submit(JobScript job, string path, Action<string> notice)
    {
        try
        {
            string answer = SlurmCommand.Call("sbatch", ["--parsable", .. job.Options, Path.GetFullPath(path)], notice);
            return JobNumber().Match(answer) is { Success: true } number
                ? number.Groups[1].Value
                : throw new SlurmException($"sbatch gave no job number, but {Wording.Quote(answer.Trim())}")
                {
                    IsUnanswered = true,
                };
        }
        catch (SlurmException error) when (error.IsUnanswered)
        {
            notice($"{error.Message}\nAsking the queue whether it has the job all the same.");
            return Find(job)
                ?? throw new SlurmException($"it is not known whether Slurm has the job, as {error.Message}")
                {
                    IsUnanswered = true,
                };
        }
        catch (SlurmException error) when (FullQueue().IsMatch(error.Message))
        {
            throw new SlurmException(
                $"{error.Message}\nThe cluster may limit the number of jobs, and each task counts as one. "
                    + $"Try again later, or share the runs among fewer with {Wording.Setting("tasks")}."
            );
        }
    }

    /// <summary>Every task with one of these job names that Slurm still knows, whatever its state, partition or user.</summary>
    public static IEnumerable<(string Name, int Index, string Id, string State)> Tasks(
        IEnumerable<string> names,
        string[] clusters
    ) =>
        SlurmCommand
            .Call(
                "squeue",
                [
                    .. clusters,
                    "--noheader",
                    "--all",
                    "--array",
                    "--states=all",
                    $"--name={string.Join(',', names)}",
                    "--format=%j|%K|%i|%T",
                ]
            )
            .Split('\n')
            .Select(line => line.Trim().Split('|'))
            .Where(fields => fields.Length == 4)
            .Select(fields =>
                (
                    fields[0],
                    int.TryParse(fields[1], CultureInfo.InvariantCulture, out int index) ? index : 0,
                    fields[2],
                    fields[3]
                )
            );

    /// <summary>Whether Slurm is ending this job of its own accord, and not because someone has cancelled it.</summary>
    public static bool IsBeingDisplaced(string job) =>
        Displacement().IsMatch(SlurmCommand.CallPatiently("scontrol", "show", "job", job));

    public static void Requeue(string job) => SlurmCommand.CallPatiently("scontrol", "requeue", job);

    /// <summary>A controller that wakes up may answer this before it has read the submission, so it is repeated.</summary>
    private static string? Find(JobScript job)
    {
        for (int attempt = 0; attempt < 3; attempt++)
        {
            Thread.Sleep(1000);
            try
            {
                if (Tasks([job.Name], job.Clusters).Select(task => task.Id).FirstOrDefault() is { } id)
                {
                    return id.Split('_')[0];
                }
            }
            catch (SlurmException) { }
        }

        return null;
    }

    [GeneratedRegex(@"(?:^MaxArraySize\s*=\s*|^SchedulerParameters.*\bmax_array_tasks=)([0-9]{1,9})", RegexOptions.Multiline)]
    private static partial Regex ArraySize();

    [GeneratedRegex(@"^([0-9]+)(;\S+)?\s*$", RegexOptions.Multiline)]
    private static partial Regex JobNumber();

    [GeneratedRegex("MaxSubmitJob|job submit limit|queue full|temporarily unable to accept|Unable to create job record")]
    private static partial Regex FullQueue();

    [GeneratedRegex(@"\bPreemptTime=(?!None)|\bJobState=(PREEMPTED|TIMEOUT)\b|\bReason=TimeLimit\b")]
    private static partial Regex Displacement();
}

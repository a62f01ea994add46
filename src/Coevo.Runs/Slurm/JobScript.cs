using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>A batch script that Coevo gives to Slurm.</summary>
/// <param name="Name">The name of the job, and of no other.</param>
/// <param name="Clusters">The option by which squeue finds it, if it needs one.</param>
/// <param name="Options">Those that the environment must not override: the user's, and then Coevo's own.</param>
/// <param name="Text">The script, which has them too.</param>
internal sealed record JobScript(string Name, string[] Clusters, string[] Options, string Text)
{
    /// <summary>The command that a task runs.</summary>
    public const string Command = "slurm-task";

    public static string NewName() => $"coevo-{Random.Shared.GetHexString(12, lowercase: true)}";

    /// <param name="folder">The folder of the runs.</param>
    /// <param name="program">What the tasks start.</param>
    public static JobScript ForArray(Submission submission, string folder, JobProgram program)
    {
        folder = UserPath.Whole(folder);
        string log = Submission.PathOf(folder, submission.Number, "-task-");
        return Create(
            submission.JobName,
            submission.Options,
            log,
            "%a",
            [
                Invariant(
                    $"--array=0-{submission.Tasks - 1}{(submission.Options.Jobs is { } most ? Invariant($"%{most}") : "")}"
                ),
                "--requeue",
                // An earlier warning could reach a job of one minute before it can handle signals.
                "--signal=B:USR1@20",
            ],
            "# Coevo takes the shell's place, so it gets Slurm's signals: it writes a checkpoint, and asks to be requeued.",
            $"exec >>{Wording.ShellWord(log)}\"$SLURM_ARRAY_TASK_ID\".log 2>&1",
            $"{program.Exec([Command, folder, Invariant($"{submission.Number}")])} \"$SLURM_ARRAY_TASK_ID\""
        );
    }

    /// <summary>One command, once other jobs have ended. The path of its log lacks the ending.</summary>
    public static JobScript After(IEnumerable<string> jobs, SlurmOptions options, string log, string[] arguments) =>
        Create(
            $"{NewName()}-{arguments[0]}",
            options,
            log,
            "",
            [$"--dependency=afterany:{string.Join(':', jobs)}"],
            $"exec >>{Wording.ShellWord(log)}.log 2>&1",
            JobProgram.Find().Exec(arguments)
        );

    private static JobScript Create(
        string name,
        SlurmOptions users,
        string log,
        string pattern,
        string[] own,
        params string[] body
    )
    {
        // Slurm has quoting and % patterns of its own, so only the shell is trusted with an unusual name.
        bool isPlain = log.All(c => char.IsAsciiLetterOrDigit(c) || "/._-".Contains(c, StringComparison.Ordinal));
        string[] defaults =
        [
            "--ntasks=1",
            "--cpus-per-task=1",
            $"--output={(isPlain ? $"{log}{pattern}.log" : "/dev/null")}",
            "--open-mode=append",
        ];
        string[] options = [.. users.Sbatch, $"--job-name={name}", .. own];
        string[] lines = ["#!/bin/sh", .. defaults.Concat(options).Select(option => $"#SBATCH {option}"), "", .. body];
        return new JobScript(name, users.OfClusters(), options, string.Join('\n', lines) + '\n');
    }
}

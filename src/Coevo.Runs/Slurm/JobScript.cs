using System.Runtime.InteropServices;

namespace Coevo.Runs;

/// <summary>The batch script of a submission.</summary>
internal static class JobScript
{
    /// <summary>The command that a task runs.</summary>
    public const string Command = "slurm-task";

    /// <param name="submission">What it runs.</param>
    /// <param name="folder">Of the runs.</param>
    /// <param name="program">The assembly of the command line.</param>
    public static string Of(Submission submission, string folder, string program)
    {
        folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        string log = Submission.PathOf(folder, submission.Number, "-task-");

        // The runtime lies in shared/Microsoft.NETCore.App/VERSION, below the dotnet that runs it.
        string dotnet = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet"));
        string[] command = [dotnet, program, Command, folder, Invariant($"{submission.Number}")];

        // Slurm has quoting and % patterns of its own, so only the shell is trusted with an unusual name.
        bool isPlain = log.All(c => char.IsAsciiLetterOrDigit(c) || "/._-".Contains(c, StringComparison.Ordinal));
        string[] options =
        [
            "--ntasks=1",
            "--cpus-per-task=1",
            $"--output={(isPlain ? $"{log}%a.log" : "/dev/null")}",
            "--open-mode=append",
            .. submission.Options.Sbatch,
            $"--job-name={submission.JobName}",
            Invariant($"--array=0-{submission.Tasks - 1}{(submission.Options.Jobs is { } most ? Invariant($"%{most}") : "")}"),
            "--requeue",
            // An earlier warning could reach a job of one minute before it can handle signals.
            "--signal=B:USR1@20",
        ];
        string[] lines =
        [
            "#!/bin/sh",
            .. options.Select(option => $"#SBATCH {option}"),
            "",
            "# Coevo takes the shell's place, so it gets Slurm's signals: it writes a checkpoint, and asks to be requeued.",
            $"exec >>{Wording.ShellWord(log)}\"$SLURM_ARRAY_TASK_ID\".log 2>&1",
            $"exec {string.Join(' ', command.Select(Wording.ShellWord))} \"$SLURM_ARRAY_TASK_ID\"",
        ];
        return string.Join('\n', lines) + '\n';
    }
}

using System.Runtime.InteropServices;

namespace Coevo.Runs.Slurm;

/// <summary>The batch scripts that Coevo gives to Slurm.</summary>
internal static class JobScript
{
    /// <summary>The command that a task runs.</summary>
    public const string Command = "slurm-task";

    /// <summary>The assembly that jobs run.</summary>
    public static string FindProgram()
    {
        string path = Path.Combine(AppContext.BaseDirectory, $"{Wording.Program}.dll");
        return File.Exists(path)
            ? path
            : throw new BadInputException($"jobs run {path}, which is not there; build the program without PublishSingleFile");
    }

    /// <param name="submission">What it runs.</param>
    /// <param name="folder">Of the runs.</param>
    /// <param name="program">The assembly of the command line.</param>
    public static string ForArray(Submission submission, string folder, string program)
    {
        folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        string log = Submission.PathOf(folder, submission.Number, "-task-");
        return Script(
            log,
            "%a",
            [
                .. submission.Options.Sbatch,
                $"--job-name={submission.JobName}",
                Invariant(
                    $"--array=0-{submission.Tasks - 1}{(submission.Options.Jobs is { } most ? Invariant($"%{most}") : "")}"
                ),
                "--requeue",
                // An earlier warning could reach a job of one minute before it can handle signals.
                "--signal=B:USR1@20",
            ],
            "# Coevo takes the shell's place, so it gets Slurm's signals: it writes a checkpoint, and asks to be requeued.",
            $"exec >>{Wording.ShellWord(log)}\"$SLURM_ARRAY_TASK_ID\".log 2>&1",
            $"{Exec(program, [Command, folder, Invariant($"{submission.Number}")])} \"$SLURM_ARRAY_TASK_ID\""
        );
    }

    /// <summary>One command, once other jobs have ended. The path of its log lacks the ending.</summary>
    public static string After(IEnumerable<string> jobs, SlurmOptions options, string log, string program, string[] arguments) =>
        Script(
            log,
            "",
            [.. options.Sbatch, $"--job-name=coevo-{arguments[0]}", $"--dependency=afterany:{string.Join(':', jobs)}"],
            $"exec >>{Wording.ShellWord(log)}.log 2>&1",
            Exec(program, arguments)
        );

    private static string Script(string log, string pattern, string[] options, params string[] body)
    {
        // Slurm has quoting and % patterns of its own, so only the shell is trusted with an unusual name.
        bool isPlain = log.All(c => char.IsAsciiLetterOrDigit(c) || "/._-".Contains(c, StringComparison.Ordinal));
        string[] all =
        [
            "--ntasks=1",
            "--cpus-per-task=1",
            $"--output={(isPlain ? $"{log}{pattern}.log" : "/dev/null")}",
            "--open-mode=append",
            .. options,
        ];
        return string.Join('\n', ["#!/bin/sh", .. all.Select(option => $"#SBATCH {option}"), "", .. body]) + '\n';
    }

    private static string Exec(string program, string[] arguments)
    {
        // The runtime lies in shared/Microsoft.NETCore.App/VERSION, below the dotnet that runs it.
        string dotnet = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet"));
        return $"exec {string.Join(' ', ((string[])[dotnet, program, .. arguments]).Select(Wording.ShellWord))}";
    }
}

using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Coevo.Runs.Slurm;

/// <summary>The user's own sbatch, squeue and scontrol. No shell comes between.</summary>
internal static partial class SlurmClient
{
    /// <summary>The default of MaxArraySize.</summary>
    public const int UsualArraySize = 1001;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>These would override the script's own options. Those of squeue would hide jobs.</summary>
    private static readonly string[] UnwantedVariables =
    [
        "SBATCH_ARRAY_INX",
        "SBATCH_JOB_NAME",
        "SBATCH_SIGNAL",
        "SBATCH_NO_REQUEUE",
        "SBATCH_WAIT",
        "SQUEUE_",
    ];

    public static void RefuseIfMissing()
    {
        if (
            !(Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator)
                .Any(folder => File.Exists(Path.Combine(folder, "sbatch")))
        )
        {
            throw Missing("sbatch");
        }
    }

    /// <summary>The most tasks of an array that starts at 0.</summary>
    public static int ArrayLimit() =>
        ArraySize()
            .Matches(Call("scontrol", "show", "config"))
            .Select(limit => int.Parse(limit.Groups[1].ValueSpan, CultureInfo.InvariantCulture))
            .DefaultIfEmpty(UsualArraySize)
            .Min();

    /// <summary>Returns the number of the job.</summary>
    public static string Submit(string script)
    {
        string answer = Call("sbatch", "--parsable", Path.GetFullPath(script));
        return JobNumber().Match(answer) is { Success: true } number
            ? number.Groups[1].Value
            : throw new SlurmException(
                $"sbatch gave no job number, but {Wording.Quote(answer.Trim())}; look with squeue whether the job exists"
            );
    }

    /// <summary>Every task with one of these job names that Slurm still knows, whatever its state, partition or user.</summary>
    public static IEnumerable<(string Name, int Index, string Id, string State)> Tasks(IEnumerable<string> names) =>
        Call(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                $"--name={string.Join(',', names)}",
                "--format=%j|%K|%i|%T"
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
    public static bool IsBeingDisplaced(string job) => Displacement().IsMatch(Call("scontrol", "show", "job", job));

    public static void Requeue(string job) => Call("scontrol", "requeue", job);

    private static SlurmException Missing(string program) =>
        new(
            $"{program} is not on the PATH; run this on a login node of a Slurm cluster, or leave out {Wording.Setting("slurm")}"
        );

    private static string Call(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (
            string name in start
                .Environment.Keys.Where(name =>
                    UnwantedVariables.Any(unwanted => name.StartsWith(unwanted, StringComparison.Ordinal))
                )
                .ToArray()
        )
        {
            start.Environment.Remove(name);
        }

        try
        {
            using Process process = Process.Start(start)!;
            Task<string> output = process.StandardOutput.ReadToEndAsync();
            Task<string> error = process.StandardError.ReadToEndAsync();
            if (!process.WaitForExit(Patience))
            {
                process.Kill();
                throw new SlurmException($"{program} gave no answer in two minutes; is the cluster's controller down?");
            }

            return process.ExitCode == 0
                ? output.Result
                : throw new SlurmException(
                    Invariant(
                        $"{program} refused, with status {process.ExitCode}: {Wording.OneLine((error.Result + output.Result).Trim(), 400)}"
                    )
                );
        }
        catch (Win32Exception)
        {
            throw Missing(program);
        }
    }

    [GeneratedRegex(@"(?:^MaxArraySize\s*=\s*|^SchedulerParameters.*\bmax_array_tasks=)([0-9]{1,9})", RegexOptions.Multiline)]
    private static partial Regex ArraySize();

    [GeneratedRegex(@"^([0-9]+)(;\S+)?\s*$", RegexOptions.Multiline)]
    private static partial Regex JobNumber();

    [GeneratedRegex(@"\bPreemptTime=(?!None)|\bJobState=(PREEMPTED|TIMEOUT)\b|\bReason=TimeLimit\b")]
    private static partial Regex Displacement();
}

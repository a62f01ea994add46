using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Calls the user's own sbatch, squeue and scontrol. No shell comes between.</summary>
internal static partial class SlurmCommand
{
    /// <summary>When the queue is full, sbatch itself keeps trying for two minutes, and then gives the reason.</summary>
    private const int PatienceMinutes = 5;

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
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (!folders.Any(folder => File.Exists(Path.Combine(folder, "sbatch"))))
        {
            throw Missing("sbatch");
        }
    }

    /// <summary>The call must be one that may be made twice. A busy controller can miss several.</summary>
    public static string CallPatiently(string program, params string[] arguments) =>
        Retry.While(
            error => error is SlurmException { IsUnanswered: true },
            attempts: 4,
            pauseMilliseconds: 1000,
            () => Call(program, arguments)
        );

    /// <summary>Returns the output. While the program waits for room in the queue, that is passed on as a notice.</summary>
    public static string Call(string program, string[] arguments, Action<string>? notice = null)
    {
        using Process process = Start(program, arguments);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        List<string> complaints = [];
        process.ErrorDataReceived += (_, line) =>
        {
            complaints.Add(line.Data ?? "");
            if (line.Data?.Contains("retrying", StringComparison.Ordinal) == true)
            {
                notice?.Invoke(line.Data);
            }
        };
        process.BeginErrorReadLine();
        bool hasEnded = process.WaitForExit(TimeSpan.FromMinutes(PatienceMinutes));
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        if (process.ExitCode == 0)
        {
            return output.Result;
        }

        string said = Wording.OneLine(string.Join('\n', [.. complaints.Distinct(), output.Result]).Trim(), 400);

        // A status above 128 means that a signal has ended it.
        throw !hasEnded || process.ExitCode > 128 || NoAnswer().IsMatch(said)
            ? new SlurmException($"{program} got no answer from the cluster's controller: {said}") { IsUnanswered = true }
            : new SlurmException(Invariant($"{program} refused, with status {process.ExitCode}: {said}"));
    }

    private static Process Start(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        static bool IsUnwanted(string name) => UnwantedVariables.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal));
        foreach (string name in start.Environment.Keys.Where(IsUnwanted).ToArray())
        {
            start.Environment.Remove(name);
        }

        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw Missing(program);
        }
    }

    private static SlurmException Missing(string program) =>
        new(
            $"{program} is not on the PATH; run this on a login node of a Slurm cluster, or leave out {Wording.Setting("slurm")}"
        );

    /// <summary>Slurm's own words for a request or an answer that did not get through, or came at a bad moment.</summary>
    [GeneratedRegex("timed out|Unable to contact|Communication|Zero Bytes|standby mode|Connection re|try again (later|in a bit)")]
    private static partial Regex NoAnswer();
}

using System.Diagnostics;

namespace Coevo.Tests;

/// <summary>A private Slurm on this machine, started on first use. Tests never reach a real cluster.</summary>
public sealed class Cluster : IDisposable
{
    public const int ArraySize = 4;

    private static readonly string ExtraConfiguration = $"""
        MaxArraySize={ArraySize}
        PreemptType=preempt/partition_prio
        PreemptMode=CANCEL
        PartitionName=cancelling Nodes=localhost PriorityTier=1 PreemptMode=CANCEL
        PartitionName=requeuing Nodes=localhost PriorityTier=1 PreemptMode=REQUEUE
        PartitionName=urgent Nodes=localhost PriorityTier=2 PreemptMode=OFF
        """;

    private Process? keeper;
    private string? variable;

    /// <summary>The variable that points Slurm's commands at it. Skips the test if it cannot be started.</summary>
    public string Variable => variable ??= Start("");

    /// <summary>Starts it afresh with further lines of slurm.conf, which hold until it is next disposed of.</summary>
    public Cluster With(string configuration)
    {
        Dispose();
        variable = Start(configuration);
        return this;
    }

    /// <summary>Sends a signal to its controller.</summary>
    public void Signal(string name)
    {
        string id = File.ReadAllText(Path.Combine(Path.GetDirectoryName(Variable.Split('=')[1])!, "slurmctld.pid")).Trim();
        Command.Run(["sh", "-c", $"kill -s {name} {id}"]).Expect(0);
    }

    /// <summary>The script stops the daemons when its input ends.</summary>
    public void Dispose()
    {
        keeper?.StandardInput.Close();
        keeper?.WaitForExit();
        keeper?.Dispose();
        (keeper, variable) = (null, null);
    }

    private string Start(string configuration)
    {
        Assert.SkipUnless(
            Environment.IsPrivilegedProcess
                && ((string[])["slurmctld", "slurmd", "sbatch", "munged"]).All(program => Command.Find(program) is not null),
            "needs root, and slurmctld, slurmd, slurm-client and munge"
        );
        var start = new ProcessStartInfo(
            "bash",
            [Path.Combine(Scratch.Repository, ".ci", "one-node-slurm"), "sh", "-c", "echo SLURM_CONF=$SLURM_CONF; cat"]
        )
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { ["EXTRA_SLURM_CONF"] = $"{ExtraConfiguration}\n{configuration}" },
        };
        keeper = Process.Start(start)!;
        return keeper.StandardOutput.ReadLine() ?? throw new InvalidOperationException("Slurm did not come up.");
    }
}

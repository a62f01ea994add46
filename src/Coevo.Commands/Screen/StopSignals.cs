using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace Coevo.Commands;

/// <summary>Turns Ctrl-C, SIGTERM and a closed terminal into a request to checkpoint and stop.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A handler may still be running, so the source is left to the collector.")]
internal sealed class StopSignals(CancellationToken otherStop)
{
    /// <summary>SIGUSR1 on Linux.</summary>
    private const int Warning = 10;
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource source = CancellationTokenSource.CreateLinkedTokenSource(otherStop);
    private readonly Stopwatch sinceStop = new();

    public CancellationToken Token => source.Token;

    /// <summary>The exit status that the signal calls for.</summary>
    public int Status { get; private set; } = ExitStatus.Interrupted;

    /// <summary>Whether SIGUSR1 came, whatever followed it.</summary>
    public bool WasWarned { get; private set; }

    /// <summary>Catches the signals during some work. Before and after it they end the process at once.</summary>
    /// <param name="work">It has checkpoints to write.</param>
    /// <param name="isJob">Whether to stop on SIGUSR1 too, by which Slurm warns of the time limit.</param>
    public void CatchDuring(Action work, bool isJob = false)
    {
        List<PosixSignalRegistration> registrations =
        [
            StopOn(PosixSignal.SIGHUP, 1),
            StopOn(PosixSignal.SIGINT, 2),
            StopOn(PosixSignal.SIGTERM, 15),
        ];
        if (isJob)
        {
            registrations.Add(StopOn((PosixSignal)Warning, Warning));
        }

        if (!OperatingSystem.IsWindows())
        {
            // Under a limit on file size the write then fails with a message, as on a full disk.
            registrations.Add(PosixSignalRegistration.Create(FileTooLarge, context => context.Cancel = true));
        }

        try
        {
            work();
        }
        finally
        {
            registrations.ForEach(registration => registration.Dispose());
        }
    }

    private PosixSignalRegistration StopOn(PosixSignal signal, int number) => PosixSignalRegistration.Create(signal, context =>
        {
            // The folder always holds a whole checkpoint, so a person may give up waiting for a new one.
            context.Cancel = signal != PosixSignal.SIGINT || sinceStop.Elapsed < Patience;
            sinceStop.Start();
            Status = ExitStatus.Signalled + number;
            WasWarned |= number == Warning;
            source.Cancel();
        });
}

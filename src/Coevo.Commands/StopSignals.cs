using System.Runtime.InteropServices;

namespace Coevo.Commands;

/// <summary>Turns Ctrl-C, SIGTERM and a closed terminal into a request to checkpoint and stop.</summary>
internal sealed class StopSignals : IDisposable
{
    /// <summary>SIGUSR1 on Linux.</summary>
    private const int Warning = 10;
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private readonly CancellationTokenSource source = new();
    private readonly List<PosixSignalRegistration> registrations;

    /// <param name="isJob">Whether to stop on SIGUSR1 too, by which Slurm warns of the time limit.</param>
    public StopSignals(bool isJob = false)
    {
        registrations = [StopOn(PosixSignal.SIGHUP, 1), StopOn(PosixSignal.SIGINT, 2), StopOn(PosixSignal.SIGTERM, 15)];
        if (isJob)
        {
            registrations.Add(StopOn((PosixSignal)Warning, Warning));
        }

        if (!OperatingSystem.IsWindows())
        {
            // Under a limit on file size the write then fails with a message, as on a full disk.
            registrations.Add(PosixSignalRegistration.Create(FileTooLarge, context => context.Cancel = true));
        }
    }

    public CancellationToken Token => source.Token;

    /// <summary>The exit status that the signal calls for.</summary>
    public int Status { get; private set; }

    /// <summary>Whether SIGUSR1 came, whatever followed it.</summary>
    public bool WasWarned { get; private set; }

    /// <summary>The source is left to the collector, as a handler may still be running.</summary>
    public void Dispose() => registrations.ForEach(registration => registration.Dispose());

    private PosixSignalRegistration StopOn(PosixSignal signal, int number) => PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            Status = ExitStatus.Signalled + number;
            WasWarned |= number == Warning;
            source.Cancel();
        });
}

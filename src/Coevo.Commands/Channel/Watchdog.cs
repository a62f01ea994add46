namespace Coevo.Commands;

/// <summary>Looks at the work of a channel ten times a second, on a thread of its own.</summary>
/// <param name="inbox">It knows whether the caller is still there.</param>
/// <param name="holdsSimulations">Whether the end of the process would lose a simulation or a live page.</param>
internal sealed class Watchdog(Inbox inbox, Func<bool> holdsSimulations)
{
    private const int BeatMilliseconds = 100;

    /// <summary>A stopped call may go on for so many beats, unless it is on its way to a checkpoint.</summary>
    private const int PatientBeats = 10;

    private const long BytesWorthFreeing = 100_000_000;

    private readonly Lock turn = new();
    private Reply? current;
    private int beatsSinceStop;
    private long allocatedWhenFreed;

    public void Start() => new Thread(Beat) { IsBackground = true }.Start();

    /// <summary>Watches work that returns its exit status, and then sends the last line, which no progress may follow.</summary>
    public void Watch(Reply reply, Func<int> work)
    {
        current = reply;
        int status = work();
        lock (turn)
        {
            current = null;
            reply.Finish(status);
        }
    }

    private void Beat()
    {
        Reply? previous = null;
        while (true)
        {
            Thread.Sleep(BeatMilliseconds);
            lock (turn)
            {
                Reply? reply = current;
                bool isUnchanged = ReferenceEquals(reply, previous);
                if (isUnchanged && reply is not null)
                {
                    reply.SendProgress();
                }

                ExitIfStuck(reply);
                if (isUnchanged && reply is null)
                {
                    FreeMemory();
                }

                previous = reply;
            }
        }
    }

    /// <summary>Ends the process if work ignores its stop, unless a checkpoint or a simulation would be lost.</summary>
    private void ExitIfStuck(Reply? reply)
    {
        bool isOverdue = reply is { Stop.IsCancellationRequested: true, IsSimulating: false };
        beatsSinceStop = isOverdue ? beatsSinceStop + 1 : 0;
        if (beatsSinceStop > PatientBeats && (!holdsSimulations() || inbox.HasEnded))
        {
            Environment.Exit(ExitStatus.Interrupted);
        }
    }

    /// <summary>A caller may be idle for hours, during which nothing else would free the memory of a large table.</summary>
    private void FreeMemory()
    {
        if (!holdsSimulations() && GC.GetTotalAllocatedBytes() > allocatedWhenFreed + BytesWorthFreeing)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            allocatedWhenFreed = GC.GetTotalAllocatedBytes();
        }
    }
}

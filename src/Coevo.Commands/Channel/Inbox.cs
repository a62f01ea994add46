using System.Collections.Concurrent;

namespace Coevo.Commands;

/// <summary>Reads calls on a thread of its own, so that a stop, or the end of the caller, is noticed during work.</summary>
internal sealed class Inbox : IDisposable
{
    public const string Stop = "stop";

    /// <summary>
    /// This call stands for the end of the input, which never comes while a forked worker has a copy of the pipe.
    /// </summary>
    private const string End = "end";

    private readonly BlockingCollection<Call> calls = [];
    private CancellationTokenSource stop = new();

    public Inbox(Stream input, bool stopsAtEnd) => new Thread(() => Read(input, stopsAtEnd)) { IsBackground = true }.Start();

    /// <summary>Waits for each, until the input ends.</summary>
    public IEnumerable<Call> Calls => calls.GetConsumingEnumerable();

    public bool HasEnded => calls.IsAddingCompleted;

    public void Dispose()
    {
        calls.Dispose();
        stop.Dispose();
    }

    private void Read(Stream input, bool stopsAtEnd)
    {
        using var reader = new StreamReader(input, bufferSize: 1 << 16);
        while (reader.ReadLine() is { } line)
        {
            if (string.IsNullOrWhiteSpace(line))
            {
                continue;
            }

            var call = new Call(line, stop.Token);
            if (call.Name == End)
            {
                break;
            }

            if (call.Name == Stop)
            {
                stop.Cancel();
                stop = new CancellationTokenSource();
            }

            calls.Add(call);
        }

        if (stopsAtEnd)
        {
            stop.Cancel();
        }

        calls.CompleteAdding();
    }
}

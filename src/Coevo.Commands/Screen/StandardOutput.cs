using System.Runtime.InteropServices;

namespace Coevo.Commands;

/// <summary>The reader of a pipe has gone, as head does once it has its lines.</summary>
internal sealed class UnreadException() : IOException("nothing reads the output any more");

/// <summary>The console's stream, which can also tell whether a result is half written and whether anyone still reads.</summary>
/// <param name="endsIfUnread">Whether the output is all that the command has to do.</param>
internal sealed partial class StandardOutput(bool endsIfUnread) : Stream
{
    private readonly Stream console = Console.OpenStandardOutput();

    /// <summary>True from a write until the next flush. A line of progress would then land inside a table.</summary>
    public bool IsMidway { get; private set; }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        IsMidway = true;
        console.Write(buffer, offset, count);

        // The console's stream keeps quiet about a broken pipe. With no event asked for, poll reports only that.
        var request = new PollRequest(Descriptor: 1, Events: 0, Answer: 0);
        if (endsIfUnread && !OperatingSystem.IsWindows() && Poll(ref request, 1, 0) > 0 && request.IsBroken)
        {
            throw new UnreadException();
        }
    }

    public override void Flush() => IsMidway = false;

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        console.Dispose();
        base.Dispose(disposing);
    }

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(ref PollRequest request, nuint count, int milliseconds);

    private readonly record struct PollRequest(int Descriptor, short Events, short Answer)
    {
        /// <summary>POLLERR or POLLHUP.</summary>
        public bool IsBroken => (Answer & 0x18) != 0;
    }
}

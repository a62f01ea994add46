using Microsoft.Win32.SafeHandles;

namespace Coevo.Runs;

/// <summary>
/// One writer per folder. A lock of the operating system (flock on Unix) keeps out this host's processes, and ends with its own.
/// Several cluster file systems keep such locks to one host, or ignore them, so a <see cref="Lease"/> keeps out the rest.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    public const string FileName = ".lock";

    private readonly SafeFileHandle handle;
    private readonly Lease lease;

    private FolderLock(SafeFileHandle handle, Lease lease)
    {
        this.handle = handle;
        this.lease = lease;
    }

    /// <summary>Whether a file of this name belongs to the lock.</summary>
    public static bool Owns(string name) => name.StartsWith(FileName, StringComparison.Ordinal);

    /// <summary>Refuses a folder that a live process has. If the first work in the folder fails, it is let go again.</summary>
    public static FolderLock Acquire(
        string folder,
        Action<string>? notice = null,
        Action? begin = null,
        CancellationToken stop = default
    )
    {
        SafeFileHandle handle = Open(folder);
        Lease? lease = null;
        try
        {
            lease = Lease.Take(folder, notice, stop);
            begin?.Invoke();
            return new FolderLock(handle, lease);
        }
        catch
        {
            lease?.Dispose();
            handle.Dispose();
            throw;
        }
    }

    public static bool IsHeld(string folder)
    {
        try
        {
            File.OpenHandle(Path.Combine(folder, FileName), FileMode.Open, FileAccess.Read, FileShare.Read).Dispose();
            return Lease.IsHeld(folder);
        }
        catch (IOException error)
        {
            return IsConflict(error);
        }
    }

    /// <summary>Call it before each change, as a process that was suspended for long can have lost the folder.</summary>
    /// <exception cref="IOException">It has.</exception>
    public void Confirm() => lease.Renew();

    public void Dispose()
    {
        lease.Dispose();
        handle.Dispose();
    }

    private static SafeFileHandle Open(string folder)
    {
        try
        {
            // A reader that asks IsHeld has the lock for an instant.
            return Retry.While(IsConflict, attempts: 20, pauseMilliseconds: 10, () =>
                File.OpenHandle(Path.Combine(folder, FileName), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None)
            );
        }
        catch (IOException error) when (IsConflict(error))
        {
            throw Refusal(folder);
        }
    }

    public static BadInputException Refusal(string folder) =>
        new($"{folder}: another process is running in this folder; wait for it, or stop it first") { IsFolderInUse = true };

    /// <summary>EWOULDBLOCK on Linux and on macOS, or a sharing violation on Windows.</summary>
    private static bool IsConflict(Exception error) => error is IOException { HResult: 11 or 35 or unchecked((int)0x80070020) };
}

using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Coevo.Runs;

/// <summary>The steps of a commit on Unix for which .NET would hide a failure, or has no call.</summary>
internal static partial class SystemCalls
{
    private const int Interrupted = 4;
    private const int AccessDenied = 13;

    /// <summary>EINVAL, ENOSYS and ENOTSUP, by which a file system says that it has no such call.</summary>
    private static readonly int[] Unsupported = OperatingSystem.IsLinux() ? [22, 38, 95] : [22, 78, 45];

    /// <summary>
    /// NFS reports a full quota only here, and Linux reports it only once for an open file, so a failure is never tried again.
    /// <see cref="RandomAccess.FlushToDisk"/> of .NET 10 does not throw on it.
    /// </summary>
    public static void Sync(SafeFileHandle file, string path)
    {
        int error;
        do
        {
            error = Fsync((int)file.DangerousGetHandle()) == 0 ? 0 : Marshal.GetLastPInvokeError();
        } while (error == Interrupted);

        if (error != 0 && !Unsupported.Contains(error))
        {
            throw Failure(error, path);
        }
    }

    /// <summary>A directory that may be written but not read cannot be opened, and so is left to the file system.</summary>
    public static void SyncDirectory(string path)
    {
        int descriptor = Open(path, 0);
        if (descriptor >= 0)
        {
            using var directory = new SafeFileHandle(descriptor, ownsHandle: true);
            Sync(directory, path);
        }
        else if (Marshal.GetLastPInvokeError() is not AccessDenied and int error)
        {
            throw Failure(error, path);
        }
    }

    /// <summary>
    /// Between two file systems or quotas, <see cref="File.Move(string, string, bool)"/> would instead copy over the target,
    /// which is neither atomic nor flushed.
    /// </summary>
    public static void Rename(string source, string target)
    {
        if (RenameFile(source, target) != 0)
        {
            throw Failure(Marshal.GetLastPInvokeError(), target);
        }
    }

    private static IOException Failure(int error, string path) => new($"{Marshal.GetPInvokeErrorMessage(error)} : '{path}'");

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "fsync", SetLastError = true)]
    private static partial int Fsync(int descriptor);

    [LibraryImport("libc", EntryPoint = "rename", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int RenameFile(string source, string target);
}

using System.Text;

namespace Coevo.Runs;

/// <summary>The operations by which a run folder changes. Tests replace them to fail at each in turn.</summary>
internal class Disk
{
    public static readonly Disk Real = new();

    private const string DraftEnding = ".coevo-draft";

    /// <summary>Whether a file is what <see cref="WriteWhole"/> leaves if it is killed.</summary>
    public static bool IsDraft(string name) => name.EndsWith(DraftEnding, StringComparison.Ordinal);

    /// <summary>Returns once the bytes are on the device.</summary>
    public virtual void Write(string path, ReadOnlySpan<byte> bytes)
    {
        try
        {
            using var file = File.OpenHandle(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
            RandomAccess.Write(file, bytes, 0);
            if (!OperatingSystem.IsWindows())
            {
                SystemCalls.Sync(file, path);
            }

            // On macOS only this call also empties the cache of the drive.
            if (!OperatingSystem.IsLinux())
            {
                RandomAccess.FlushToDisk(file);
            }
        }
        catch (ArgumentOutOfRangeException error)
        {
            // This is how .NET reports EFBIG.
            throw new IOException($"The file is larger than this system allows : '{path}'", error);
        }
    }

    /// <summary>For a file outside a run, which then appears whole or not at all.</summary>
    public void WriteWhole(string path, ReadOnlySpan<byte> bytes)
    {
        string draft = $"{Path.GetFullPath(path)}.{Guid.NewGuid():N}{DraftEnding}";
        Directory.CreateDirectory(Path.GetDirectoryName(draft)!);
        try
        {
            Write(draft, bytes);
            Replace(draft, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException(error.Message.Replace(draft, path, StringComparison.Ordinal), error);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>For a file that the user has named. It replaces none.</summary>
    /// <param name="mayRepeat">Whether one that has this very text will do.</param>
    public void WriteNew(string path, string text, bool mayRepeat)
    {
        if (!Path.Exists(path))
        {
            WriteWhole(path, Encoding.UTF8.GetBytes(text));
        }
        else if (!(mayRepeat && File.Exists(path) && File.ReadAllText(path) == text))
        {
            throw new BadInputException(path, "this exists already; choose a new name");
        }
    }

    /// <summary>Atomically, so that a reader sees either the old file or the new one.</summary>
    public virtual void Replace(string source, string target) =>
        Retry.While(IsTargetOpen, attempts: 100, pauseMilliseconds: 50, () =>
        {
            Move(source, target);
            return target;
        });

    /// <summary>Makes the names in a directory survive a power cut, where the file system can.</summary>
    public virtual void Flush(string directory)
    {
        if (!OperatingSystem.IsWindows())
        {
            SystemCalls.SyncDirectory(directory);
        }
    }

    protected virtual void Move(string source, string target)
    {
        if (OperatingSystem.IsWindows())
        {
            File.Move(source, target, overwrite: true);
        }
        else
        {
            SystemCalls.Rename(source, target);
        }
    }

    /// <summary>Windows denies access, or reports a sharing violation, while a reader or a virus scanner has the file.</summary>
    private static bool IsTargetOpen(Exception error) =>
        error is UnauthorizedAccessException || (uint)error.HResult == 0x80070020;
}

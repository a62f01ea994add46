namespace Coevo.Runs;

/// <summary>One writer per run folder, by a lock of the operating system (flock on Unix) that ends with its process.</summary>
internal static class FolderLock
{
    public const string FileName = ".lock";
    public const string InUse = "another process is running in this folder; wait for it, or stop it first";

    private const int Attempts = 20;

    public static IDisposable Acquire(string folder)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                return File.OpenHandle(
                    Path.Combine(folder, FileName),
                    FileMode.OpenOrCreate,
                    FileAccess.ReadWrite,
                    FileShare.None
                );
            }
            catch (IOException error) when (IsConflict(error))
            {
                if (attempt == Attempts)
                {
                    throw BadInputException.At(folder, InUse);
                }

                // A reader that asks IsHeld has the lock for an instant.
                Thread.Sleep(10);
            }
        }
    }

    public static bool IsHeld(string folder)
    {
        try
        {
            File.OpenHandle(Path.Combine(folder, FileName), FileMode.Open, FileAccess.Read, FileShare.Read).Dispose();
            return false;
        }
        catch (IOException error)
        {
            return IsConflict(error);
        }
    }

    /// <summary>EWOULDBLOCK on Linux and on macOS, or a sharing violation on Windows.</summary>
    private static bool IsConflict(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
}

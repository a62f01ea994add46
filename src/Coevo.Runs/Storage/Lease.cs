using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using Microsoft.Win32.SafeHandles;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// A claim on a folder that other hosts can see on any shared file system: an empty file, named for its host and process,
/// whose time the holder keeps fresh. Each contender makes its own and then looks for others, so two cannot both miss
/// each other.
/// </summary>
internal sealed class Lease : IDisposable
{
    public const string Prefix = ".lock-";

    /// <summary>A lease that is this old belongs to a dead process. The clocks of the hosts must agree to much better.</summary>
    public static readonly TimeSpan Life = TimeSpan.FromSeconds(60);

    private const string HostNameFile = "/proc/sys/kernel/hostname";

    private static readonly TimeSpan Beat = TimeSpan.FromSeconds(5);
    private static readonly string OfThisHost = $"{Prefix}{Uri.EscapeDataString(HostName())}@";

    private readonly string path;
    private readonly Timer heart;

    private Lease(string folder)
    {
        path = Path.Combine(folder, Invariant($"{OfThisHost}{Environment.ProcessId}-{Guid.NewGuid():N}"));
        File.OpenHandle(path, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
        heart = new Timer(_ => Quietly(Renew), null, Beat, Beat);
    }

    /// <summary>
    /// A lease whose process may be alive is watched until it is renewed, which refuses the folder, or expires.
    /// </summary>
    public static Lease Take(string folder, Action<string>? notice, CancellationToken stop)
    {
        Dictionary<string, DateTime> seen = [];
        bool told = false;
        while (true)
        {
            (string Path, DateTime Renewed)[] others = Live(folder);
            if (others is [] && TryTake(folder) is { } lease)
            {
                return lease;
            }

            if (others.Any(other => !seen.TryAdd(other.Path, other.Renewed) && seen[other.Path] != other.Renewed))
            {
                throw FolderLock.Refusal(folder);
            }

            if (others is [_, ..] && !told)
            {
                notice?.Invoke(
                    $"{folder} was last used on another host, or by a process that is still there. "
                        + "Waiting up to a minute to see whether that process is at work."
                );
                told = true;
            }

            // Contenders that have met part after different waits.
            if (stop.WaitHandle.WaitOne(Random.Shared.Next(50, 500)))
            {
                throw FolderLock.Refusal(folder);
            }
        }
    }

    public static bool IsHeld(string folder) => Live(folder).Length > 0;

    /// <exception cref="IOException">Another process has taken the folder.</exception>
    public void Renew()
    {
        try
        {
            File.SetLastWriteTimeUtc(path, DateTime.UtcNow);
        }
        catch (FileNotFoundException error)
        {
            throw new IOException(
                "this process has lost its lock, as it does if it stands still for a minute and another takes over",
                error
            );
        }
    }

    public void Dispose()
    {
        heart.Dispose();
        Quietly(() => File.Delete(path));
    }

    private static Lease? TryTake(string folder)
    {
        var lease = new Lease(folder);
        try
        {
            lease.Renew();
            if (In(folder).Any(other => other != lease.path && IsLive(other, out _)))
            {
                lease.Dispose();
                return null;
            }

            // Removing a dead lease is what stops its holder, should that wake up.
            foreach (string dead in In(folder).Where(other => other != lease.path && !IsLive(other, out _)))
            {
                File.Delete(dead);
            }

            return lease;
        }
        catch
        {
            lease.Dispose();
            throw;
        }
    }

    /// <summary>Linux has it in a file, which spares a short run the start of the network library.</summary>
    private static string HostName() => File.Exists(HostNameFile) ? File.ReadAllText(HostNameFile).TrimEnd() : AskNetwork();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string AskNetwork() => Dns.GetHostName();

    private static string[] In(string folder) => Directory.GetFiles(folder, $"{Prefix}*");

    private static (string Path, DateTime Renewed)[] Live(string folder) =>
        [
            .. In(folder)
                .Select(file => (Path: file, IsLive: IsLive(file, out DateTime renewed), Renewed: renewed))
                .Where(one => one.IsLive)
                .Select(one => (one.Path, one.Renewed)),
        ];

    private static bool IsLive(string file, out DateTime renewed)
    {
        renewed = default;
        string name = Path.GetFileName(file);
        if (name.StartsWith(OfThisHost, StringComparison.Ordinal) && !IsRunning(name[OfThisHost.Length..].Split('-')[0]))
        {
            return false;
        }

        try
        {
            // NFS asks the server when a file is opened, and otherwise answers from its cache.
            using SafeFileHandle handle = File.OpenHandle(file, share: FileShare.ReadWrite | FileShare.Delete);
            renewed = File.GetLastWriteTimeUtc(handle);
            return (DateTime.UtcNow - renewed).Duration() < Life;
        }
        catch (FileNotFoundException)
        {
            return false;
        }
    }

    /// <summary>A process that was killed keeps its number, but no memory, until its parent has asked for its status.</summary>
    private static bool IsRunning(string processId)
    {
        try
        {
            using Process? process = int.TryParse(processId, CultureInfo.InvariantCulture, out int id)
                ? Process.GetProcessById(id)
                : null;
            return process?.WorkingSet64 > 0;
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }

    /// <summary>What fails here fails again, with a message, at the next change; and a lease that is left expires.</summary>
    private static void Quietly(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException) { }
    }
}

using System.Runtime.InteropServices;
using static System.FormattableString;

namespace Coevo.Commands;

/// <summary>The limit on address space that ulimit -v sets, as the login nodes of many clusters do.</summary>
internal static partial class AddressLimit
{
    /// <summary>RLIMIT_AS of Linux.</summary>
    private const int AddressSpace = 9;

    /// <summary>M_ARENA_MAX of the GNU C library.</summary>
    private const int MostArenas = -8;

    /// <summary>Below this the runtime can end the process without a word of ours, unless it began with one arena.</summary>
    private const ulong SafeBytes = 1900UL << 20;

    private static ulong? Bytes =>
        OperatingSystem.IsLinux() && GetLimit(AddressSpace, out Limit limit) == 0 && limit.Soft != ulong.MaxValue
            ? limit.Soft
            : null;

    /// <summary>What to add to the message of a failure that the limit may have caused. It is empty without a limit.</summary>
    public static string Advice =>
        Bytes is { } bytes ? Invariant($"; ulimit -v allows only {bytes >> 20:N0} MiB of address space, so raise that") : "";

    /// <summary>The C library reserves 64 MiB for each thread, which under a limit soon leaves no room to load code.</summary>
    public static void MakeRoom()
    {
        if (Bytes is not null && !RuntimeInformation.RuntimeIdentifier.Contains("musl", StringComparison.Ordinal))
        {
            _ = SetAllocatorOption(MostArenas, 1);
        }

        if (Bytes < SafeBytes && Environment.GetEnvironmentVariable("MALLOC_ARENA_MAX") is null)
        {
            Console.Error.WriteLine($"Memory may run out{Advice}, or first export MALLOC_ARENA_MAX=1.");
        }
    }

    [LibraryImport("libc", EntryPoint = "getrlimit")]
    private static partial int GetLimit(int resource, out Limit limit);

    [LibraryImport("libc", EntryPoint = "mallopt")]
    private static partial int SetAllocatorOption(int option, int value);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Limit(ulong Soft, ulong Hard);
}

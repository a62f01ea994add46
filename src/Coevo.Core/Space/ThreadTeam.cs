using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Does the shares of some work side by side, round after round. A round can take microseconds, which is less than waking a
/// thread, so helpers spin between rounds and leave when none has come for a while. The caller takes over any share that
/// its helper has not begun, so a busy machine only makes it slower.
/// </summary>
/// <param name="work">Does the share of this number. It must not throw.</param>
internal sealed class ThreadTeam(int shares, Action<int> work)
{
    private const int SpinsPerYield = 256;

    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(5);

    private readonly Seat[] seats = new Seat[shares];
    private long round;

    [MethodImpl(AggressiveOptimization)]
    public void WorkOneRound()
    {
        round++;
        for (int share = 1; share < seats.Length; share++)
        {
            Volatile.Write(ref seats[share].Offered, round);
            if (!Volatile.Read(ref seats[share].IsTaken))
            {
                seats[share].IsTaken = true;
                ThreadPool.UnsafeQueueUserWorkItem(Help, share, preferLocal: false);
            }
        }

        work(0);
        for (int share = 1; share < seats.Length; share++)
        {
            WorkIfOffered(share);
        }

        for (int share = 1; share < seats.Length; share++)
        {
            for (int spins = 1; Volatile.Read(ref seats[share].Done) != round; spins++)
            {
                Pause(spins);
            }
        }
    }

    private static void Pause(int spins)
    {
        if (spins % SpinsPerYield == 0)
        {
            Thread.Yield();
        }
        else
        {
            Thread.SpinWait(1);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private bool WorkIfOffered(int share)
    {
        ref Seat seat = ref seats[share];
        long offered = Volatile.Read(ref seat.Offered);
        if (offered == 0 || Interlocked.CompareExchange(ref seat.Offered, 0, offered) != offered)
        {
            return false;
        }

        work(share);
        Volatile.Write(ref seat.Done, offered);
        return true;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Help(int share)
    {
        long idleSince = 0;
        for (int spins = 1; spins <= SpinsPerYield || Stopwatch.GetElapsedTime(idleSince) < Patience; spins++)
        {
            if (WorkIfOffered(share))
            {
                spins = 0;
                continue;
            }

            idleSince = spins == SpinsPerYield ? Stopwatch.GetTimestamp() : idleSince;
            Pause(spins);
        }

        Volatile.Write(ref seats[share].IsTaken, false);
    }

    /// <summary>Long enough for no two to share a cache line.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 128)]
    private struct Seat
    {
        /// <summary>The round whose share nobody has begun; otherwise 0.</summary>
        public long Offered;
        public long Done;
        public bool IsTaken;
    }
}

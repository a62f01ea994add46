using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The tables of a roster rounded to whole numbers of a unit, and their sums over all individuals. A death takes away exactly
/// what the birth has added, so the sums never drift. Each is off by at most half a unit for every individual.
/// </summary>
internal sealed class WholeSums(Roster roster)
{
    /// <summary>The slots come in steps of the widest register.</summary>
    public const int RoomStep = 16;

    private const int FirstRow = 2;

    /// <summary>Adding this rounds a double to a whole number, and leaves that in its low bits.</summary>
    private const double Rounder = 3L << 51;

    /// <summary>The room that is left for larger elements and more individuals. It decides only the speed.</summary>
    private const double Reserve = 1.25;

    /// <summary>A table of zeros needs some unit too.</summary>
    private const double Tiny = 1e-200;

    /// <summary>For each table, the size that no element passes.</summary>
    private readonly double[] bounds = new double[roster.Tables.Count];

    /// <summary>
    /// The sums, their masks, and then a row for each slot with its effects on all. In each line the tables follow each other. A
    /// mask is the largest int if its sum is watched, and otherwise the smallest.
    /// </summary>
    private int[] store = [];
    private int origin;
    private int[] rounded = [];
    private double mostIndividuals;
    private double unitPerBound;

    /// <summary>The slots that each table has in a line.</summary>
    public int Room { get; private set; }

    public int Width => Room * bounds.Length;

    /// <summary>The line of the sums, with all that follows it.</summary>
    public RawSpan<int> Sums => ((RawSpan<int>)store).From(origin);

    /// <summary>The highest of the sums that are watched, where there is one table.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Highest(RawSpan<int> sums, nint width)
    {
        Vector<int> highest = new(int.MinValue);
        for (nint i = 0; i < width; i += Vector<int>.Count)
        {
            highest = Vector.Max(highest, Vector.Min(sums.VectorAt(i), sums.VectorAt(width + i)));
        }

        return Simd.Highest(highest);
    }

    /// <summary>Adds the row of a slot, or subtracts it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Add<T>(RawSpan<int> sums, nint width, nint slot, bool isBirth)
        where T : struct, ILanes<T>
    {
        RawSpan<int> row = sums.From((slot + FirstRow) * width);
        nint i = 0;
        do
        {
            if (T.Count == Vector512<double>.Count)
            {
                Vector512<int> sum = sums.Read<Vector512<int>>(i),
                    effect = row.Read<Vector512<int>>(i);
                sums.Write(i, isBirth ? sum + effect : sum - effect);
                i += Vector512<int>.Count;
            }
            else
            {
                Vector<int> sum = sums.VectorAt(i),
                    effect = row.VectorAt(i);
                sums.Write(i, isBirth ? sum + effect : sum - effect);
                i += Vector<int>.Count;
                (sum, effect) = (sums.VectorAt(i), row.VectorAt(i));
                sums.Write(i, isBirth ? sum + effect : sum - effect);
                i += Vector<int>.Count;
            }
        } while (i < width);
    }

    /// <summary>
    /// The same without a branch, where there is one table. It says whether a watched sum is then above a limit.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static bool AddWithLimit<T>(RawSpan<int> sums, nint width, nint slot, nint isBirth, int limit)
        where T : struct, ILanes<T>
    {
        // Flipping all bits and adding 1 negates.
        RawSpan<int> row = sums.From((slot + FirstRow) * width),
            masks = sums.From(width);
        int flip = (int)isBirth - 1;
        nint i = 0;
        if (T.Count == Vector512<double>.Count)
        {
            Vector512<int> flips = Vector512.Create(flip),
                highest = Vector512.Create(limit),
                limits = highest;
            do
            {
                Vector512<int> sum = sums.Read<Vector512<int>>(i) + ((row.Read<Vector512<int>>(i) ^ flips) - flips);
                sums.Write(i, sum);
                highest = Vector512.Max(highest, Vector512.Min(sum, masks.Read<Vector512<int>>(i)));
            } while ((i += Vector512<int>.Count) < width);
            return highest != limits;
        }
        else
        {
            Vector<int> flips = new(flip),
                highest = new(limit),
                limits = highest;
            do
            {
                Vector<int> sum = sums.VectorAt(i) + ((row.VectorAt(i) ^ flips) - flips);
                sums.Write(i, sum);
                highest = Vector.Max(highest, Vector.Min(sum, masks.VectorAt(i)));
            } while ((i += Vector<int>.Count) < width);
            return highest != limits;
        }
    }

    /// <summary>It is not finite if some element is not.</summary>
    public double UnitOf(int table) => bounds[table] * unitPerBound;

    /// <summary>Watches the sums of the species that are present, and no others.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void WatchThePresent()
    {
        RawSpan<int> masks = Sums.From(Width);
        for (int slot = 0; slot < roster.Count; slot++)
        {
            masks[slot] = int.MinValue - Simd.OneIf(roster.Populations[slot] > 0);
        }
    }

    /// <summary>Follows any change of one population. A sum that overflows on the way comes back right.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Change(int slot, int by)
    {
        nint width = Width;
        RawSpan<int> sums = Sums,
            row = sums.From((slot + FirstRow) * width);
        sums[width + slot] = int.MaxValue;
        if (by == 1 && Simd.Wide)
        {
            // The loops of steps load what this stores, which is quickest at the same width.
            Add<Lanes512>(sums, width, slot, isBirth: true);
            return;
        }

        for (nint i = 0; i < width; i += Vector<int>.Count)
        {
            sums.Write(i, sums.VectorAt(i) + row.VectorAt(i) * by);
        }
    }

    /// <summary>Chooses new units if these are too fine for that many individuals, or needlessly coarse.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Fit(double individuals)
    {
        if (individuals > mostIndividuals || 2 * individuals < mostIndividuals)
        {
            // Each individual then adds less than its share of the largest int, even after rounding.
            mostIndividuals = Reserve * individuals;
            unitPerBound = mostIndividuals / (int.MaxValue - mostIndividuals);
            Build(Room);
        }
    }

    /// <summary>Rounds all elements anew, for a roster of at most that many slots.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Build(int room)
    {
        Room = room;
        int length = (room + FirstRow) * Width;
        if (store.Length - origin < length)
        {
            store = Simd.AllocateAligned<int>(length * 3 / 2, out origin);
        }

        store.AsSpan(origin, length).Clear();
        store.AsSpan(origin + Width, Width).Fill(int.MinValue);
        rounded = rounded.Length < room ? new int[room] : rounded;
        WatchThePresent();

        for (int table = 0; table < bounds.Length; table++)
        {
            double largest = Tiny;
            for (int slot = 0; slot < roster.Count; slot++)
            {
                largest = Math.Max(largest, LargestIn(roster.Tables.Row(table, slot).Span));
            }

            bounds[table] = Reserve * largest;
            for (int slot = 0; slot < roster.Count; slot++)
            {
                RoundEffectsOn(table, slot);
            }
        }
    }

    /// <summary>Takes the elements of a species that the roster has just admitted.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Admit(int slot)
    {
        if (slot >= Room)
        {
            Build((slot + slot / 8) / RoomStep * RoomStep + RoomStep);
            return;
        }

        for (int table = 0; table < bounds.Length; table++)
        {
            RawSpan<double> onOthers = roster.Tables.Column(table).Span;
            double largest = Math.Max(LargestIn(onOthers), LargestIn(roster.Tables.Row(table, slot).Span));
            if (!(largest <= bounds[table]) && double.IsFinite(bounds[table]))
            {
                Build(Room);
                return;
            }

            Round(onOthers, table, Sums.From((slot + FirstRow) * Width + table * Room));
            RoundEffectsOn(table, slot);
        }
    }

    /// <summary>The largest size in a line of the roster, or NaN if some element is not finite. It clears the padding.</summary>
    [MethodImpl(AggressiveInlining)]
    private double LargestIn(RawSpan<double> line)
    {
        line.Write(roster.Count, Vector512<double>.Zero);
        line.Write(roster.Count + Vector512<double>.Count, Vector512<double>.Zero);
        Vector<double> largest = default,
            faults = default;
        for (nint i = 0, count = roster.Count; i < count; i += Vector<double>.Count)
        {
            Vector<double> elements = line.VectorAt(i);
            largest = Vector.MaxNative(largest, Vector.Abs(elements));
            faults |= elements - elements;
        }

        return faults == Vector<double>.Zero ? Simd.Highest(largest) : double.NaN;
    }

    /// <summary>Writes a line of the roster in whole units, and returns its sum over all individuals.</summary>
    [MethodImpl(AggressiveInlining)]
    private int Round(RawSpan<double> line, int table, RawSpan<int> target)
    {
        RawSpan<double> populations = roster.Populations;
        Vector<double> scale = new(1 / UnitOf(table)),
            rounder = new(Rounder),
            sum = default;
        for (nint i = 0, count = roster.Count; i < count; i += Vector<int>.Count)
        {
            nint next = i + Vector<double>.Count;
            Vector<double> lower = line.VectorAt(i) * scale + rounder,
                upper = line.VectorAt(next) * scale + rounder;
            target.Write(i, Vector.Narrow(lower.As<double, long>(), upper.As<double, long>()));
            sum += (lower - rounder) * populations.VectorAt(i) + (upper - rounder) * populations.VectorAt(next);
        }

        return (int)Simd.Truncate(Vector.Sum(sum));
    }

    /// <summary>Writes the effect on one species into the row of each, and gives it its sum.</summary>
    [MethodImpl(AggressiveInlining)]
    private void RoundEffectsOn(int table, int slot)
    {
        RawSpan<int> effects = rounded,
            cells = Sums.From(table * Room + slot);
        cells[0] = Round(roster.Tables.Row(table, slot).Span, table, effects);
        for (nint other = 0, count = roster.Count, width = Width, cell = FirstRow * width; other < count; other++, cell += width)
        {
            cells[cell] = effects[other];
        }
    }
}

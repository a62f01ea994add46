using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The roster of a model with a <see cref="LinearScore"/>. The trajectory is defined by <see cref="ScoreOf"/>, which does not
/// depend on the slots. So the roster can last from generation to generation, and remember absent species, which often return.
/// </summary>
internal sealed class LastingRoster : Roster
{
    private const int HintBits = 11;

    private readonly double caution = DoubtFactor ?? 1;

    /// <summary>For each hash of a genome, the slot in which one was last found.</summary>
    private readonly ushort[] hints = new ushort[1 << HintBits];
    private readonly WholeSums whole;
    private LinearScore score;

    /// <summary>When the species of each slot was last seen, by a clock that ticks for each generation and each mutant.</summary>
    private long[] lastSeen = [];
    private long clock;

    public LastingRoster(LinearScore score)
        : base(score.Tables)
    {
        this.score = score;
        whole = new WholeSums(this);
    }

    /// <summary>
    /// Tests widen the doubts of their own thread with this, to take every full sum, or narrow them to plant a fault.
    /// </summary>
    [field: ThreadStatic]
    public static double? DoubtFactor { get; set; }

    /// <summary>Gives the roster for a model, which is the earlier one if that has as many tables.</summary>
    public static LastingRoster For(Model model, LastingRoster? earlier)
    {
        var score = LinearScore.Of(model, earlier?.score);
        LastingRoster roster = earlier?.Tables.Count == score.Tables ? earlier : new(score);
        roster.score = score;
        return roster;
    }

    [MethodImpl(AggressiveOptimization)]
    public override int SlotOf(ulong genome)
    {
        int slot = Find(genome);
        if (slot < 0)
        {
            slot = Count < Math.Min(whole.Room, MostSpecies) ? Count : LongestAbsent();
            if (slot == MostSpecies)
            {
                return -1;
            }

            Admit(slot, genome);
            whole.Admit(slot);
        }

        lastSeen[slot] = ++clock;
        return slot;
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Change(int slot, int by)
    {
        Populations[slot] += by;
        whole.Change(slot, by);
    }

    [MethodImpl(AggressiveOptimization)]
    public override int TakeSteps(Lineup lineup, int most)
    {
        double total = lineup.Total;
        whole.Fit(total + Lineup.MostSteps);
        var rule = new LinearRule(whole, score.Weights, total, total + Lineup.MostSteps, caution);
        int steps = rule.IsCalm(total)
            ? lineup.VisitBelowCeiling(rule, Populations, most)
            : lineup.VisitAll(rule, Populations, most);
        if (lineup.IsInDoubt && !Breeds(lineup))
        {
            lineup.Parent = -1;
        }

        return steps;
    }

    /// <summary>Decides the last trial exactly.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private bool Breeds(Lineup lineup) =>
        ScoreOf(lineup.Individuals[lineup.Parent], lineup.Total) > ((RoughLogisticStream)lineup.Births).LastExactly();

    /// <summary>H of the species in a slot, from the full sums.</summary>
    [MethodImpl(AggressiveInlining)]
    private double ScoreOf(nint slot, double total)
    {
        ScoreWeights weights = score.Weights;
        double direct = weights.A * FullSum(0, (int)slot) / total;
        double result = (Tables.Count == 1 ? direct : direct + weights.B * FullSum(1, (int)slot)) + weights.Shared(total);
        return double.IsNaN(result) ? throw score.Failure(this, slot) : result;
    }

    [MethodImpl(AggressiveOptimization)]
    protected override void Take(Community community, Span<long> slots)
    {
        // Spare slots remember absent species, but make every event slower. So the room shrinks when it is far too large.
        int room = (slots.Length / WholeSums.RoomStep + 1) * WholeSums.RoomStep;
        if (!score.Begin(this) || whole.Room == 0 || whole.Room > room + room / 8 + WholeSums.RoomStep)
        {
            Count = 0;
            Array.Clear(Populations);
            whole.Build(room);
        }

        // The known species go first, so that none loses its slot to a newcomer.
        clock++;
        for (int i = 0; i < slots.Length; i++)
        {
            if ((slots[i] = Find(community.Genomes[i])) >= 0)
            {
                Settle((int)slots[i], community.Populations[i]);
            }
        }

        for (int slot = 0; slot < Count; slot++)
        {
            if (lastSeen[slot] != clock && Populations[slot] > 0)
            {
                Change(slot, -(int)Populations[slot]);
            }
        }

        whole.WatchThePresent();
        whole.Fit(community.Total + Lineup.MostSteps);
        for (int i = 0; i < slots.Length; i++)
        {
            if (slots[i] < 0)
            {
                community.Workspace.Stop.ThrowIfCancellationRequested();
                slots[i] = SlotOf(community.Genomes[i]);
                Settle((int)slots[i], community.Populations[i]);
            }
        }
    }

    protected override void Meet(int slot) => score.Meet(this, slot);

    protected override void Grow()
    {
        base.Grow();
        lastSeen = lastSeen.Resized(Tables.Width);
    }

    /// <summary>The slot of a genome, or -1 if it has none.</summary>
    [MethodImpl(AggressiveInlining)]
    private int Find(ulong genome)
    {
        ref ushort hint = ref hints[GenomeHash.CellOf(genome, 64 - HintBits)];
        if (hint < Count && Genomes[hint] == genome)
        {
            return hint;
        }

        int slot = Genomes.AsSpan(0, Count).IndexOf(genome);
        hint = (ushort)slot;
        return slot;
    }

    [MethodImpl(AggressiveInlining)]
    private void Settle(int slot, double population)
    {
        lastSeen[slot] = clock;
        if (Populations[slot] != population)
        {
            Change(slot, (int)(population - Populations[slot]));
        }
    }

    /// <summary>The empty slot whose species was seen longest ago, or the next slot if none is empty.</summary>
    [MethodImpl(AggressiveOptimization)]
    private int LongestAbsent()
    {
        // The low bits of each time name its slot.
        const int SlotBits = 13;
        Vector<long> earliest = new(long.MaxValue),
            slots = Vector<long>.Indices;
        for (int i = 0; i < Count; i += Vector<long>.Count, slots += new Vector<long>(Vector<long>.Count))
        {
            Vector<long> isEmpty = Vector.Equals(Populations.VectorAt(i), default) & Vector.LessThan(slots, new(Count));
            earliest = Vector.ConditionalSelect(
                isEmpty,
                Vector.Min(earliest, lastSeen.VectorAt(i) << SlotBits | slots),
                earliest
            );
        }

        long first = long.MaxValue;
        for (int lane = 0; lane < Vector<long>.Count; lane++)
        {
            first = Math.Min(first, earliest[lane]);
        }

        return first == long.MaxValue ? Count : (int)(first & ((1 << SlotBits) - 1));
    }

    /// <summary>
    /// Σ_J A_IJ n_J. Each term keeps the first 50 bits of the largest, much as in any sum of doubles, and they are added as
    /// whole numbers. So their order, which is that of the slots, cannot change the result.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private double FullSum(int table, int slot)
    {
        RawSpan<double> effects = Tables.Row(table, slot).Span,
            populations = Populations;
        Vector<double> sizes = default,
            faults = default;
        for (nint i = 0; i < Count; i += Vector<double>.Count)
        {
            Vector<double> terms = TermsAt(effects, populations, i);
            sizes = Vector.MaxNative(sizes, Vector.Abs(terms));

            // A number minus itself is 0, unless it is not finite.
            faults += terms - terms;
        }

        if (faults != Vector<double>.Zero)
        {
            return SumOfInfinite(effects);
        }

        // A double near 1.5 times a power of two counts in equal steps, of which its low bits hold the number.
        int power = Math.Clamp(Math.ILogB(Simd.Highest(sizes)), -900, 1020) + 3;
        Vector<double> rounder = new(Math.ScaleB(1.5, power));
        Vector<long> steps = default;
        for (nint i = 0; i < Count; i += Vector<double>.Count)
        {
            steps += (TermsAt(effects, populations, i) + rounder).As<double, long>() - rounder.As<double, long>();
        }

        return Math.ScaleB(Vector.Sum(steps), power - 52);
    }

    /// <summary>An absent species adds nothing, whatever its element is.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<double> TermsAt(RawSpan<double> effects, RawSpan<double> populations, nint first) =>
        Vector.AndNot(
            effects.VectorAt(first) * populations.VectorAt(first),
            Vector.Equals<double>(populations.VectorAt(first), default)
        );

    /// <summary>Where some terms are infinite or no numbers, these alone decide.</summary>
    private double SumOfInfinite(RawSpan<double> effects)
    {
        double sum = 0;
        for (int other = 0; other < Count; other++)
        {
            double term = Populations[other] > 0 ? effects[other] * Populations[other] : 0;
            sum += double.IsFinite(term) ? 0 : term;
        }

        return sum;
    }
}

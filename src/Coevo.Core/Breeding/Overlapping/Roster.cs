using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The species within one generation of single births and deaths, with some whole matrices A and Σ_J A_IJ n_J for each. A species
/// that dies out keeps its slot until a mutant needs it. All is built afresh in each generation, so that neither the slots nor
/// the rounding of the sums carry any history.
/// </summary>
internal sealed class Roster(int tables)
{
    /// <summary>Fills the tables for the newcomer in a slot, as <see cref="IBirthRule.Meet"/> does.</summary>
    public Action<int> Meet { get; set; } = null!;

    public int MostSpecies { get; set; }

    /// <summary>That of the last <see cref="Begin"/>.</summary>
    public Community Community { get; private set; } = null!;

    /// <summary>The slots in use, empty ones included.</summary>
    public int Count { get; private set; }

    /// <summary>The sums of the first are followed by numbers too low to be the highest.</summary>
    public PairTables Tables { get; } = new(tables);

    public ulong[] Genomes { get; private set; } = [];

    public ulong[] Keys { get; private set; } = [];

    /// <summary>Followed by zeros.</summary>
    public double[] Populations { get; private set; } = [];

    /// <summary>Adds a multiple of a row to the sums, and returns the highest of them in each lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Add<T>(RawSpan<double> sums, RawSpan<double> row, nint count, T by)
        where T : struct, ILanes<T>
    {
        T highest = double.MinValue;
        for (nint i = 0; i < count; i += T.Count)
        {
            T sum = T.MultiplyAdd(T.Load(row, i), by, T.Load(sums, i));
            sum.Store(sums, i);
            highest = T.Max(highest, sum);
        }

        return highest;
    }

    /// <summary>Gives the highest of some values, which must be followed by lower ones.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Highest(RawSpan<double> values, nint count)
    {
        Vector<double> lanes = values.VectorAt(0);
        for (nint i = Vector<double>.Count; i < count; i += Vector<double>.Count)
        {
            lanes = Vector.MaxNative(lanes, values.VectorAt(i));
        }

        double highest = lanes[0];
        for (int lane = 1; lane < Vector<double>.Count; lane++)
        {
            highest = double.MaxNative(highest, lanes[lane]);
        }

        return highest;
    }

    [MethodImpl(AggressiveOptimization)]
    public void Begin(Community community)
    {
        Community = community;
        Count = 0;
        Array.Clear(Populations);
        MarkPadding();
        for (int i = 0; i < community.Count; i++)
        {
            community.Workspace.Stop.ThrowIfCancellationRequested();
            Admit(i, community.Genomes[i]);
            Change(i, community.Populations[i]);
        }
    }

    /// <summary>The slot of a genome, which is admitted if it has none; -1 if there are too many species for that.</summary>
    [MethodImpl(AggressiveOptimization)]
    public int SlotOf(ulong genome)
    {
        int slot = Genomes.AsSpan(0, Count).IndexOf(genome);
        if (slot < 0)
        {
            slot = Populations.AsSpan(0, Count).IndexOf(0.0) is >= 0 and int empty ? empty : Count;
            if (slot == MostSpecies)
            {
                return -1;
            }

            Admit(slot, genome);
        }

        return slot;
    }

    [MethodImpl(AggressiveOptimization)]
    public void Change(int slot, double by)
    {
        Populations[slot] += by;
        for (int table = 0; table < Tables.Count; table++)
        {
            Add<Lanes>(Tables.Sums(table).Span, Tables.Row(table, slot).Span, Count, by);
        }
    }

    /// <summary>Fills the first table for a newcomer with the elements of the landscape.</summary>
    [MethodImpl(AggressiveInlining)]
    public void MeetInLandscape(int slot) =>
        Community.Landscape.Meet(
            new(Genomes, Keys, Count, slot, Community.Workspace),
            Tables.Row(0, slot).Span,
            Tables.Column(0).Span
        );

    /// <summary>Makes those that are present the brood.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void End(Brood brood)
    {
        brood.Begin(Community.Populations, 0);
        for (int slot = 0; slot < Count; slot++)
        {
            if (Populations[slot] > 0)
            {
                brood.Add(Genomes[slot], (long)Populations[slot]);
            }
        }

        brood.End();
    }

    /// <summary>A copy of those that are present, in their environment.</summary>
    public Community ToCommunity()
    {
        IEnumerable<Species> species = Enumerable
            .Range(0, Count)
            .Select(slot => new Species(Genomes[slot], (long)Populations[slot]));
        return new Community(Community.Landscape, [.. species.Where(one => one.Population > 0).Select(Resident.Founder)])
        {
            Environment = Community.Environment,
        };
    }

    [MethodImpl(AggressiveOptimization)]
    private void Admit(int slot, ulong genome)
    {
        if (slot + Simd.Padding >= Genomes.Length)
        {
            Grow();
        }

        Genomes[slot] = genome;
        Community.Landscape.TraitsOf(genome, out Keys[slot]);
        Count = Math.Max(Count, slot + 1);
        Meet(slot);
        for (int table = 0; table < Tables.Count; table++)
        {
            Tables.StoreColumn(table, slot, Count);
            Tables.Sums(table).Span[slot] = Total(Tables.Column(table).Span);
        }
    }

    /// <summary>
    /// The sum of some effects over all individuals. Four parts take turns, so that none waits for the last term.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private double Total(RawSpan<double> effects)
    {
        RawSpan<double> populations = Populations;
        effects.Write(Count, Vector256<double>.Zero);
        Vector256<double> parts = default;
        for (nint i = 0; i < Count; i += Vector256<double>.Count)
        {
            parts = Vector256.FusedMultiplyAdd(effects.Read<Vector256<double>>(i), populations.Read<Vector256<double>>(i), parts);
        }

        return parts[0] + parts[1] + (parts[2] + parts[3]);
    }

    private void Grow()
    {
        Tables.Reserve(Count + 1);
        Genomes = Genomes.Resized(Tables.Width);
        Keys = Keys.Resized(Tables.Width);
        Populations = Populations.Resized(Tables.Width);
        MarkPadding();
    }

    private void MarkPadding()
    {
        if (Tables.Count > 0)
        {
            ArrayTail sums = Tables.Sums(0);
            sums.Values.AsSpan(sums.Start + Count, Tables.Width - Count).Fill(double.MinValue);
        }
    }
}

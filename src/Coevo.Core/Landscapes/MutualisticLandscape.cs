using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The pool of Rikvold and Zia (2003): M_IJ and M_JI are independent, M_II = 0, and species have no traits.</summary>
internal sealed class MutualisticLandscape : Landscape
{
    private readonly Seeds keys;
    private readonly PairHash hash;
    private readonly bool allLinked;
    private readonly bool plain;

    /// <param name="genomeLength">L, from 1 to 64.</param>
    /// <param name="interactions">The distribution of M_IJ.</param>
    public MutualisticLandscape(ulong seed, int genomeLength, InteractionDistribution interactions)
        : base(genomeLength)
    {
        keys = new Seeds(seed, SeedUse.SpeciesKeys);
        hash = new PairHash(interactions);
        Limit = interactions.Limit;
        allLinked = interactions.Connectance == 1;
        plain = allLinked && interactions.Shape == InteractionShape.Uniform;
    }

    internal override double Limit { get; }

    internal override bool HasProducers => false;

    internal override bool HasTraits => false;

    internal override double PairCost => plain ? 0.6 : 1.5;

    public override double Interaction(ulong affected, ulong acting) =>
        affected == acting
            ? 0
            : Elements(SpeciesKeys.Repeat(keys[affected]), SpeciesKeys.Repeat(keys[acting]), plain)[0] * hash.Unit;

    [MethodImpl(AggressiveOptimization)]
    internal override Traits TraitsOf(ulong genome, out ulong key)
    {
        key = keys[genome];
        return default;
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Describe(Community community, int first, int end)
    {
        RawSpan<ulong> genomes = community.Genomes,
            words = community.Keys;
        Seeds table = keys;

        // The number of newcomers is random, and four at a time spare most mispredictions of the loop.
        for (nint i = first; i < end; i += 4)
        {
            words[i] = table[genomes[i]];
            words[i + 1] = table[genomes[i + 1]];
            words[i + 2] = table[genomes[i + 2]];
            words[i + 3] = table[genomes[i + 3]];
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Meet(in Meeting meeting, RawSpan<double> onOthers, RawSpan<double> onNewcomer)
    {
        RawSpan<ulong> words = meeting.Keys;
        var newcomer = SpeciesKeys.Repeat(words, meeting.Newcomer);
        for (nint i = 0, count = meeting.Count; i < count; i += Vector<int>.Count)
        {
            var others = SpeciesKeys.From(words, i);
            hash.Write(Elements(others, newcomer, plain), onOthers.From(i));
            hash.Write(Elements(newcomer, others, plain), onNewcomer.From(i));
        }

        onOthers[meeting.Newcomer] = 0;
        onNewcomer[meeting.Newcomer] = 0;
    }

    /// <summary>Hashes every element afresh: so many residents are new each time that a stored matrix would not pay.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal override void SumInteractions(Community community, double[] sums)
    {
        // As a constant, the flag takes all branches out of the inner loop of the published model.
        if (plain)
        {
            Sum(community, sums, isPlain: true);
        }
        else
        {
            Sum(community, sums, isPlain: false);
        }
    }

    /// <summary>
    /// Sums in single precision. A population is rounded once, and a term at most once for every two residents.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    internal override double SumRoughly(Community community, double[] sums)
    {
        if (!plain || !Singles.Suit(community.Total, community.Count))
        {
            return base.SumRoughly(community, sums);
        }

        RawSpan<ulong> words = community.Keys;
        RawSpan<double> results = sums;
        RawSpan<float> populations = ((RawSpan<double>)community.Workspace.Terms).As<float>();
        nint count = community.Count;
        for (nint i = 0; i <= count; i += Vector<int>.Count)
        {
            populations.Write(i, Simd.ToSingles(community.Populations, i));
        }

        for (nint i = 0; i < count; i += Vector<int>.Count)
        {
            var affected = SpeciesKeys.From(words, i);
            Vector<float> even = Vector.ConvertToSingle(-Elements(affected, affected, true)) * populations.VectorAt(i),
                odd = default;
            for (nint j = 0; j < count; j += 2)
            {
                Vector<int> first = Elements(affected, SpeciesKeys.Repeat(words, j), true),
                    second = Elements(affected, SpeciesKeys.Repeat(words, j + 1), true);
                even = Vector.MultiplyAddEstimate(Vector.ConvertToSingle(first), new(populations[j]), even);
                odd = Vector.MultiplyAddEstimate(Vector.ConvertToSingle(second), new(populations[j + 1]), odd);
            }

            results.Write(i, Vector.WidenLower(even + odd) * hash.Unit);
            results.Write(i + Lanes.Count, Vector.WidenUpper(even + odd) * hash.Unit);
        }

        // A partial sum can hold the resident's own term twice, and is then up to twice the limit times N.
        return (community.Count + 8) * Singles.Rounding;
    }

    [MethodImpl(AggressiveOptimization)]
    internal override double SumFor(Community community, int slot)
    {
        if (community.Total > PairHash.ExactlySummed)
        {
            return base.SumFor(community, slot);
        }

        RawSpan<ulong> words = community.Keys;
        RawSpan<double> populations = community.Populations;
        var affected = SpeciesKeys.Repeat(words, slot);
        Vector<double> sum = default;
        for (nint i = 0, count = community.Count; i < count; i += Vector<int>.Count)
        {
            sum = PairHash.Add(sum, Elements(affected, SpeciesKeys.From(words, i), plain), populations, i);
        }

        return (Vector.Sum(sum) - Elements(affected, affected, plain)[0] * populations[slot]) * hash.Unit;
    }

    [MethodImpl(AggressiveInlining)]
    private void Sum(Community community, RawSpan<double> sums, bool isPlain)
    {
        RawSpan<ulong> words = community.Keys;
        RawSpan<double> populations = community.Populations;
        for (nint i = 0, count = community.Count; i < count; i += Vector<int>.Count)
        {
            // M_II = 0, so the sums start with the negative of what the loop adds for it.
            var affected = SpeciesKeys.From(words, i);
            (Vector<double> lowerSum, Vector<double> upperSum) = Simd.ToDoubles(-Elements(affected, affected, isPlain));
            lowerSum *= populations.VectorAt(i);
            upperSum *= populations.VectorAt(i + Vector<double>.Count);
            for (nint j = 0; j < count; j++)
            {
                (Vector<double> lower, Vector<double> upper) = Simd.ToDoubles(
                    Elements(affected, SpeciesKeys.Repeat(words, j), isPlain)
                );
                var population = new Vector<double>(populations[j]);
                lowerSum = Vector.FusedMultiplyAdd(lower, population, lowerSum);
                upperSum = Vector.FusedMultiplyAdd(upper, population, upperSum);
            }

            sums.Write(i, lowerSum * hash.Unit);
            sums.Write(i + Vector<double>.Count, upperSum * hash.Unit);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private Vector<int> Elements(SpeciesKeys affected, SpeciesKeys acting, bool isPlain)
    {
        Vector<int> x = affected.Low + acting.High;
        Vector<int> y = affected.High ^ acting.Low;
        return isPlain ? PairHash.UniformStrength(x, y)
            : allLinked ? hash.Strength(x, y)
            : hash.Strength(x, y) & hash.Linked(affected, acting);
    }
}

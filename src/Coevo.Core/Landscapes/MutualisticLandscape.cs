using System.Numerics;

namespace Coevo;

/// <summary>The pool of Rikvold and Zia (2003): M_IJ and M_JI are independent, M_II = 0, and species have no traits.</summary>
public sealed class MutualisticLandscape : Landscape
{
    private readonly Seeds keys;
    private readonly PairHash hash;
    private readonly bool allLinked;

    /// <param name="seed">Chooses the landscape.</param>
    /// <param name="genomeLength">L, from 1 to 64.</param>
    /// <param name="interactions">The distribution of M_IJ.</param>
    public MutualisticLandscape(ulong seed, int genomeLength, InteractionDistribution interactions)
        : base(genomeLength)
    {
        ArgumentNullException.ThrowIfNull(interactions);
        keys = new Seeds(seed, SeedUse.SpeciesKeys);
        hash = new PairHash(interactions);
        allLinked = interactions.Connectance == 1;
    }

    internal override bool HasProducers => false;

    /// <inheritdoc/>
    public override double Interaction(ulong affected, ulong acting) =>
        affected == acting ? 0 : Elements(SpeciesKeys.Repeat(keys[affected]), SpeciesKeys.Repeat(keys[acting]))[0] * hash.Unit;

    [MethodImpl(AggressiveOptimization)]
    internal override Traits TraitsOf(ulong genome, out ulong key)
    {
        key = keys[genome];
        return default;
    }

    /// <summary>Hashes every element afresh: so many residents are new each time that a stored matrix would not pay.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal override void SumInteractions(Community community, double[] sums)
    {
        int[] low = community.KeyLow,
            high = community.KeyHigh;
        double[] populations = community.Populations;
        int count = community.Count;
        for (int i = 0; i < count; i += Vector<int>.Count)
        {
            var affected = SpeciesKeys.From(low, high, i);
            Vector<int> distanceToDiagonal = Vector<int>.Indices + new Vector<int>(i);
            Vector<double> lowerSum = default,
                upperSum = default;
            for (int j = 0; j < count; j++, distanceToDiagonal -= Vector<int>.One)
            {
                Vector<int> elements = Elements(affected, SpeciesKeys.Repeat(low, high, j));
                Vector<float> column = Vector.ConvertToSingle(Vector.AndNot(elements, Vector.IsZero(distanceToDiagonal)));
                var population = new Vector<double>(populations.At(j));
                lowerSum += Vector.WidenLower(column) * population;
                upperSum += Vector.WidenUpper(column) * population;
            }

            (lowerSum * hash.Unit).StoreUnsafe(ref sums.At(i, Vector<int>.Count));
            (upperSum * hash.Unit).StoreUnsafe(ref sums.At(i + Vector<double>.Count));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private Vector<int> Elements(SpeciesKeys affected, SpeciesKeys acting)
    {
        Vector<int> strength = hash.Strength(affected.Low + acting.High, affected.High ^ acting.Low);
        return allLinked ? strength : strength & hash.Linked(affected, acting);
    }
}

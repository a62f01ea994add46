using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Takes the emigrants out of a brood, with the exact distribution of one trial and one direction for each individual. As
/// with mutations, few are found one by one and many in bulk.
/// </summary>
internal sealed class Migrator(ulong seed)
{
    /// <summary>A uniform variate holds this many random bits.</summary>
    private const int Bits = 52;

    /// <summary>Up to this many individuals, it is quicker to toss a coin for each than to draw a binomial variate.</summary>
    private const int MostTossed = 8 * Bits;

    private readonly ExponentialStream gaps = new(seed, SeedUse.MigrationGaps);
    private readonly RandomStream choices = new(seed, SeedUse.Migrants);
    private double rate;
    private Geometric spacing;

    /// <summary>The model, if it gives each species its rate.</summary>
    private EquationModel? equations;

    public RandomStream[] Streams => [gaps, choices];

    public void Adopt(Rules rules)
    {
        rate = rules.MigrationRate;
        spacing = new Geometric(rate);
        equations = rules.Model is EquationModel { Equations.SetsMigrationRate: true } typed ? typed : null;
    }

    [MethodImpl(AggressiveInlining)]
    public void Emigrate(Brood brood, Emigrants emigrants, int patch)
    {
        if (equations is not null && brood.Total > 0)
        {
            EmigrateInBulk(brood, emigrants, patch, equations.MigrationRates(brood.Community, brood.Count));
        }
        else if (brood.Total * rate > 3.0 * brood.Count)
        {
            EmigrateInBulk(brood, emigrants, patch, null);
        }
        else if (brood.Total * rate > 0)
        {
            EmigrateOneByOne(brood, emigrants, patch);
        }
    }

    /// <summary>All individuals form one line, and the gaps between emigrants are geometric.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void EmigrateOneByOne(Brood brood, Emigrants emigrants, int patch)
    {
        brood.LineUp();
        Placer line = brood.Open();
        RawSpan<ulong> genomes = brood.Genomes;
        long total = brood.Total;

        // The highest bit marks the end of the unused ones.
        ulong directions = NextBits() | (1UL << Bits);
        for (long place = spacing.From(gaps.Next()); place < total; place += 1 + spacing.From(gaps.Next()))
        {
            int slot = (int)line.ParentOf(place);
            directions = directions == 1 ? NextBits() | (1UL << Bits) : directions;
            brood.Remove(slot, 1);
            emigrants.Add(patch, (int)(directions & 3), genomes[slot], 1);
            directions >>= 2;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void EmigrateInBulk(Brood brood, Emigrants emigrants, int patch, double[]? ownRates)
    {
        for (int slot = 0; slot < brood.Count; slot++)
        {
            if (
                brood.Counts[slot] > 0
                && (long)BinomialQuantile.At(brood.Counts[slot], ownRates?[slot] ?? rate, choices.Next()) is > 0 and long leaving
            )
            {
                long along = Half(leaving),
                    right = Half(along),
                    down = Half(leaving - along);
                ulong genome = brood.Genomes[slot];
                brood.Remove(slot, leaving);
                emigrants.Add(patch, 0, genome, right);
                emigrants.Add(patch, 1, genome, along - right);
                emigrants.Add(patch, 2, genome, down);
                emigrants.Add(patch, 3, genome, leaving - along - down);
            }
        }
    }

    /// <summary>The heads among that many tosses of a coin.</summary>
    [MethodImpl(AggressiveInlining)]
    private long Half(long tosses)
    {
        if (tosses > MostTossed)
        {
            return (long)BinomialQuantile.At(tosses, 0.5, choices.Next());
        }

        long heads = 0;
        for (; tosses > Bits; tosses -= Bits)
        {
            heads += BitOperations.PopCount(NextBits());
        }

        return heads + BitOperations.PopCount(NextBits() >> (Bits - (int)tosses));
    }

    [MethodImpl(AggressiveInlining)]
    private ulong NextBits() => (ulong)Simd.Truncate(choices.Next() * (1L << Bits));
}

using System.Numerics;

namespace Coevo;

/// <summary>
/// What the 64 bits of a genome stand for. The genes are the lowest, and each inherited trait has a field above them.
/// </summary>
internal sealed class GenomeLayout(int genes, params InheritedTrait[] traits)
{
    /// <summary>L, which is 0 in a model that needs only its inherited traits.</summary>
    public int Genes => genes;

    public InheritedTrait[] Traits => traits;

    public bool HasTraits => traits.Length > 0;

    public int Bits { get; } = traits is [.., InheritedTrait last] ? last.Shift + last.Bits : genes;

    public ulong GeneMask { get; } = genes == 0 ? 0 : Simd.LowBits(genes);

    /// <summary>Whether these bits are a genome.</summary>
    public bool Holds(ulong genome) =>
        64 - BitOperations.LeadingZeroCount(genome) <= Bits && Array.TrueForAll(traits, trait => trait.IsValidIn(genome));

    /// <summary>
    /// The mutations between two genomes: one for each gene, and one for each deviation of a trait or part of one.
    /// </summary>
    public int Distance(ulong one, ulong other) =>
        BitOperations.PopCount((one ^ other) & GeneMask)
        + traits.Sum(trait =>
            (int)Math.Min(1e6, Math.Ceiling(Math.Abs(trait.LevelIn(one) - trait.LevelIn(other)) / trait.Spread - 1e-9))
        );

    /// <summary>Gives each trait of a genome one of its values, all equally likely.</summary>
    /// <param name="word">A random word, which is replaced by a further one for each trait.</param>
    public ulong WithRandomTraits(ulong genome, ref ulong word)
    {
        foreach (InheritedTrait trait in traits)
        {
            word = Seeds.Next(word);
            genome = trait.WithLevel(genome, trait.LowestLevel + (long)Math.BigMul(word, (ulong)trait.Levels, out _));
        }

        return genome;
    }
}

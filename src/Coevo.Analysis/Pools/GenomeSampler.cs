namespace Coevo.Analysis;

/// <summary>Random genomes and random mutations. Each stream number of a seed gives an independent sampler.</summary>
internal sealed class GenomeSampler(int length, ulong seed, ulong stream)
{
    private readonly Seeds words = new(new Seeds(seed, SeedUse.PoolSurvey).Draw(stream), SeedUse.PoolSurvey);
    private readonly int[] genes = [.. Enumerable.Range(0, 2 * length)];
    private ulong used;

    public ulong Word() => words.Draw(used++);

    public int Below(int limit) => (int)Math.BigMul(Word(), (ulong)limit, out _);

    public ulong Genome() => Word() & Simd.LowBits(length);

    /// <summary>Different genomes, no more than there are.</summary>
    public ulong[] Genomes(int count) => [.. Enumerable.InfiniteSequence(0, 0).Select(_ => Genome()).Distinct().Take(count)];

    /// <summary>That many different bits, among those of two genomes together.</summary>
    public (ulong First, ulong Second) FlipsOfPair(int count) => Flips(count, 2 * length);

    /// <summary>That many different bits of one genome. A sampler serves this or <see cref="FlipsOfPair"/>, not both.</summary>
    public ulong Flips(int count) => Flips(count, length).First;

    private (ulong First, ulong Second) Flips(int count, int among)
    {
        Span<ulong> flips = [0, 0];
        for (int i = 0; i < count; i++)
        {
            int other = i + Below(among - i);
            (genes[i], genes[other]) = (genes[other], genes[i]);
            int which = Simd.OneIf(genes[i] >= length);
            flips[which] |= 1UL << (genes[i] - which * length);
        }

        return (flips[0], flips[1]);
    }
}

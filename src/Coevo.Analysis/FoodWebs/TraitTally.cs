namespace Coevo.Analysis;

/// <summary>The traits and link strengths of a set of species, to tell what evolution has selected.</summary>
/// <param name="Values">The values of each trait, in the order of the <see cref="Names"/>.</param>
internal sealed record TraitTally(double[][] Values)
{
    private const int PoolDraws = 200_000;

    /// <summary>b, η of the producers, M_II, and the positive M_IJ.</summary>
    public static string[] Names { get; } = ["cost", "coupling", "self_interaction", "link_strength"];

    public static TraitTally Collect(IReadOnlyList<Traits> species, IEnumerable<double> strengths) =>
        new([
            [.. species.Select(one => one.Cost)],
            [.. species.Where(one => one.IsProducer).Select(one => one.Coupling)],
            [.. species.Select(one => one.SelfInteraction)],
            [.. strengths],
        ]);

    /// <summary>Tallies random species and random pairs of a landscape.</summary>
    public static TraitTally OfPool(Landscape landscape, int runs)
    {
        var seeds = new Seeds(0, SeedUse.PoolSample);
        ulong[] genomes =
        [
            .. Enumerable
                .Range(0, Math.Max(1000, PoolDraws / runs))
                .Select(i => (ulong)(seeds[(ulong)i] * ((UInt128)landscape.LargestGenome + 1) >> 64)),
        ];
        return Collect(
            Array.ConvertAll(genomes, landscape.TraitsOf),
            genomes
                .Zip(genomes.Skip(1), (one, other) => one == other ? 0 : landscape.Interaction(one, other))
                .Where(element => element > 0)
        );
    }
}

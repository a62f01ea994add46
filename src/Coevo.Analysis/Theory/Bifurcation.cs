namespace Coevo.Analysis;

/// <summary>One long-run state of a community at one value of a parameter.</summary>
internal sealed class Attractor
{
    public Attractor(double value, Fate fate)
    {
        Value = value;
        Fate = fate;
    }

    /// <summary>The value of the parameter.</summary>
    public double Value { get; }

    /// <summary>What the populations do.</summary>
    public Fate Fate { get; }

    /// <summary>The stability of the fixed point at which they settle or around which they oscillate, if there is one.</summary>
    public Stability? Stability => Fate.FixedPoint?.Stability;

    /// <inheritdoc cref="Stability"/>
    public double? SpectralRadius => Fate.FixedPoint?.SpectralRadius;
}

/// <summary>Follows the attractors of a community while one parameter changes.</summary>
internal static class Bifurcation
{
    /// <summary>Up to this many species, each is also tried as the only rare one and as the only common one.</summary>
    private const int FewSpecies = 12;

    private const double RareShare = 1e-4;

    /// <summary>
    /// The different fates found at each value, from the given populations, from lopsided ones, and from the attractors of
    /// the neighbouring values. An attractor that none of these starts leads to is missed.
    /// </summary>
    /// <param name="fieldAt">The dynamics at a value of the parameter.</param>
    /// <param name="values">The values, in the order in which to report them.</param>
    /// <param name="residents">The species and their populations.</param>
    public static IReadOnlyList<Attractor> Scan(
        Func<double, MeanField> fieldAt,
        IReadOnlyList<double> values,
        IReadOnlyList<Species> residents
    )
    {
        ulong[] genomes = [.. residents.Select(one => one.Genome)];
        double[] given = [.. residents.Select(one => (double)one.Population)];
        List<Fate>[] found = [.. values.Select(_ => new List<Fate>())];
        void Explore(int index, IEnumerable<double[]> starts)
        {
            var rates = new GrowthRates(fieldAt(values[index]), genomes);
            foreach (
                Fate fate in starts
                    .Select(start => Trajectory.Follow(rates, start))
                    .Where(fate => !found[index].Any(known => Alike(known, fate)))
            )
            {
                found[index].Add(fate);
            }
        }

        Parallel.For(0, values.Count, index => Explore(index, [given, .. Lopsided(given)]));
        for (int index = 1; index < values.Count; index++)
        {
            Explore(index, Continued(found[index - 1]));
        }

        for (int index = values.Count - 2; index >= 0; index--)
        {
            Explore(index, Continued(found[index + 1]));
        }

        return [.. found.SelectMany((fates, index) => fates.Select(fate => new Attractor(values[index], fate)))];
    }

    private static IEnumerable<double[]> Lopsided(double[] given) =>
        Enumerable
            .Range(0, given.Length is > 1 and <= FewSpecies ? given.Length : 0)
            .SelectMany(chosen =>
                (double[][])
                    [
                        [.. given.Select((population, i) => i == chosen ? RareShare * population : population)],
                        [.. given.Select((population, i) => i == chosen ? population : RareShare * population)],
                    ]
            );

    /// <summary>Lost species are put back as rare ones, so that they can return.</summary>
    private static IEnumerable<double[]> Continued(List<Fate> fates) =>
        fates
            .Where(fate => fate.Kind is FateKind.Settles or FateKind.Oscillates)
            .Select(fate => fate.Highest ?? fate.Populations!)
            .Select(populations => populations.Select(population => Math.Max(population, 1e-6 * populations.Max())).ToArray());

    /// <summary>A continuum of neutral points counts once, and the means of an irregular oscillation are only rough.</summary>
    private static bool Alike(Fate one, Fate other) =>
        one.Kind == other.Kind
        && (
            one.Populations is null
            || (one.FixedPoint?.Stability == Stability.Neutral && other.FixedPoint?.Stability == Stability.Neutral)
            || one.Populations.Zip(other.Populations!)
                .All(pair =>
                    Math.Abs(pair.First - pair.Second) <= (one.Kind == FateKind.Oscillates ? 0.1 : 1e-6) * one.Populations.Sum()
                )
        );
}

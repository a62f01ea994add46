namespace Coevo.Analysis;

/// <summary>
/// The multiplication rate of a rare mutant against one inherited trait, whose logarithm is the invasion fitness of adaptive
/// dynamics (Geritz and others 1998). In all else the mutant is like the resident with which it does best.
/// </summary>
internal sealed class FitnessCurve
{
    /// <summary>A trait with more values than this is tried at evenly spaced ones, and at those of the residents.</summary>
    private const int MostPoints = 2048;

    public FitnessCurve(InheritedTrait trait, Linearization point, GenomeLayout layout)
    {
        ulong[] residents = [.. point.Present.Select(i => point.Genomes[i])];
        ulong[] backgrounds = [.. residents.Select(genome => trait.WithLevel(genome, 0)).Distinct()];
        long stride = 1 + (trait.Levels - 1) / MostPoints;
        IEnumerable<long> levels = Enumerable
            .Range(0, (int)(1 + (trait.Levels - 1) / stride))
            .Select(i => trait.LowestLevel + i * stride)
            .Union(residents.Select(trait.LevelIn));

        Invader Try(ulong genome) =>
            new(
                genome,
                residents.Contains(genome) ? 1 : point.MultiplicationRate(genome),
                residents.Min(resident => layout.Distance(resident, genome))
            );

        Trait = trait;
        Points =
        [
            .. levels
                .Order()
                .Select(level =>
                    backgrounds.Select(genome => Try(trait.WithLevel(genome, level))).MaxBy(one => one.MultiplicationRate)
                ),
        ];
    }

    public InheritedTrait Trait { get; }

    /// <summary>They stand in the order of the trait.</summary>
    public Invader[] Points { get; }

    /// <summary>The best of each stretch of values that can invade.</summary>
    public IEnumerable<Invader> Peaks => Stretches.Select(stretch => stretch.MaxBy(one => one.MultiplicationRate));

    /// <summary>The unbroken stretches of values that can invade.</summary>
    public IEnumerable<Invader[]> Stretches
    {
        get
        {
            for (int first = 0; first < Points.Length; first++)
            {
                Invader[] stretch = [.. Points.Skip(first).TakeWhile(one => ProtectionZone.Invades(one.MultiplicationRate))];
                first += stretch.Length;
                if (stretch.Length > 0)
                {
                    yield return stretch;
                }
            }
        }
    }
}

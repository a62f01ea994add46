namespace Coevo.Analysis;

/// <summary>
/// Works as <see cref="Prototypes"/> does, where neighbouring phenotypes count as alike and so none can be ruled out unseen.
/// </summary>
internal sealed class DriftingPrototypes(double cutoff, Likeness likeness)
{
    private readonly List<(long Generation, Species[] Species, double Length)> prototypes = [];

    /// <summary>The generation of the prototype, which is the community's own if it is new.</summary>
    public long Classify(long generation, Species[] species)
    {
        double length = likeness.Length(species);
        if (
            prototypes.FindIndex(one => likeness.Product(one.Species, species) > cutoff * one.Length * length)
            is >= 0
                and int match
        )
        {
            return prototypes[match].Generation;
        }

        prototypes.Add((generation, species, length));
        return generation;
    }
}

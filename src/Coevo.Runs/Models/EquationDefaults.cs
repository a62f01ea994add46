using static Coevo.Runs.SpecKeys;

namespace Coevo.Runs;

/// <summary>How the keys of a typed model differ from those of the model that it is based on.</summary>
internal static class EquationDefaults
{
    /// <summary>The keys of a life cycle that it does not have, or of genes that it does not need.</summary>
    public static SpecKey[] LackedBy(EquationSet equations) =>
        [
            .. equations.HasOffspring ? (SpecKey[])[Fecundity, DeathProbability, SpecKeys.Reproduction] : [],
            .. equations.HasGenes ? [] : (SpecKey[])[Mutation, .. OfThePool],
        ];

    public static Dictionary<SpecKey, object> Of(EquationSet equations, IReadOnlyDictionary<SpecKey, object> ofBasis)
    {
        IEnumerable<SpecKey> replaced = EquationDraft.Replaceable.Where(key => equations.ReplacedKeys.Contains(key.Name));
        var defaults = ofBasis.ExceptBy([.. LackedBy(equations), .. replaced], entry => entry.Key).ToDictionary();
        if (equations.HasOffspring)
        {
            defaults[Warmup] = 0L;
            defaults[Generations] = 10_000L;

            // Quiet periods need samples that lie 16 generations apart, and people ask for round hundreds.
            defaults[SampleEvery] = 4L;
            defaults[SnapshotEvery] = 50L;
        }

        if (equations.HighestGene > 0)
        {
            defaults[GenomeLength] = (long)equations.HighestGene;
        }

        return defaults;
    }
}

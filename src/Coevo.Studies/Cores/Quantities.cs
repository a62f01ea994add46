using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The names of what is measured, as they stand in tables and in JSON.</summary>
internal static class Quantities
{
    public const string Population = "population";
    public const string Richness = "richness";
    public const string MorphCount = "morphs";
    public const string Diversity = "diversity";
    public const string Extinctions = "extinctions";
    public const string ExtinctionSize = "extinction_size";
    public const string LargestExtinctionSize = "largest_extinction_size";
    public const string QuietFraction = "quiet_fraction";
    public const string Activity = "activity";
    public const string CoreRichness = "core_richness";
    public const string RichnessAboveOne = "richness_above_one";
    public const string HammingMean = "hamming_mean";
    public const string HammingSpread = "hamming_spread";
    public const string Theta = "theta";
    public const string ResourceCoupling = "resource_coupling";
    public const string CommunityFitness = "community_fitness";
    public const string FixedPointTotal = "total";

    public const string LocalDiversity = "local_diversity";
    public const string RegionalDiversity = "regional_diversity";
    public const string BetweenDiversity = "between_diversity";
    public const string AreaExponent = "area_exponent";

    public const string All = PoolKind.AllSpecies;
    public const string Producer = PoolKind.Producer;
    public const string Consumer = PoolKind.Consumer;

    /// <summary>What the closed form of a model says about a fixed point. Only the logistic models have one.</summary>
    public static string[] OfFixedPoint(RunSpec spec)
    {
        if (!spec.Definition.IsLogistic)
        {
            return [];
        }

        return spec.Pool.Has(TraitKind.Coupling) ? [Theta, CommunityFitness, ResourceCoupling] : [Theta, CommunityFitness];
    }

    /// <summary>A quantity within one class, such as producer_diversity.</summary>
    public static string Within(string species, string quantity) => species == All ? quantity : $"{species}_{quantity}";

    /// <summary>The name of its mean in JSON.</summary>
    public static string FieldOf(string quantity) => quantity == QuietFraction ? quantity : $"mean_{quantity}";

    /// <summary>The columns of the series, without the generation.</summary>
    public static string[] SeriesOf(RunSpec spec) =>
        [
            .. spec.Pool.Classes.SelectMany(_ => (string[])[Population, Richness, Diversity], Within),
            Extinctions,
            ExtinctionSize,
            LargestExtinctionSize,
        ];
}

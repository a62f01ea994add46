using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>A point of a species-area curve.</summary>
/// <param name="Patches">The area.</param>
/// <param name="Established">Whether only species with at least eight individuals in one patch are counted.</param>
/// <param name="Richness">The mean number of species in that area.</param>
public sealed record AreaRichness(int Patches, bool Established, Estimate? Richness);

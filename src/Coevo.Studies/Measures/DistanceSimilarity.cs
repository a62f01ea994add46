using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>One point of the decay of similarity with distance.</summary>
/// <param name="Distance">The mean distance of its pairs of patches.</param>
/// <param name="Pairs">Their number.</param>
/// <param name="Jaccard">The share of a pair's species that both patches have.</param>
/// <param name="BrayCurtis">The share of its individuals that have a match of their species in the other patch.</param>
public sealed record DistanceSimilarity(double Distance, int Pairs, Estimate? Jaccard, Estimate? BrayCurtis);

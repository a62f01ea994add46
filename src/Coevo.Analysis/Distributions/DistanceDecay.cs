namespace Coevo.Analysis;

/// <summary>Two patches, and how far they are apart.</summary>
internal readonly record struct PatchPair(int One, int Other, double Distance);

/// <summary>The similarity of communities by the distance between their patches (Nekola and White 1999).</summary>
internal sealed class DistanceDecay
{
    private const int MostClasses = 16;
    private const int MostPairs = 256;

    /// <summary>Where there are many distances, their classes are equally wide on a logarithmic axis.</summary>
    /// <param name="centres">Some patches, each with its distance from every patch. Without a way that is infinite.</param>
    public DistanceDecay((int Patch, double[] Distances)[] centres)
    {
        HashSet<int> chosen = [.. centres.Select(centre => centre.Patch)];
        PatchPair[] pairs =
        [
            .. from centre in centres
            from other in Enumerable.Range(0, centre.Distances.Length)
            where (other > centre.Patch || !chosen.Contains(other)) && double.IsFinite(centre.Distances[other])
            select new PatchPair(centre.Patch, other, centre.Distances[other]),
        ];
        double[] distances = [.. pairs.Select(pair => pair.Distance).Distinct().Where(distance => distance > 0).Order()];
        double ClassOf(PatchPair pair) =>
            distances.Length <= MostClasses
                ? pair.Distance
                : Math.Floor(
                    (MostClasses - 1e-9)
                        * Math.Log(Math.Max(1, pair.Distance / distances[0]))
                        / Math.Log(distances[^1] / distances[0])
                );
        Classes =
        [
            .. pairs
                .GroupBy(ClassOf)
                .OrderBy(same => same.Key)
                .Select(same => same.ToArray())
                .Select(all => all.Where((_, i) => i % (1 + (all.Length - 1) / MostPairs) == 0).ToArray()),
        ];
    }

    /// <summary>The pairs that stand for each class of distances.</summary>
    public PatchPair[][] Classes { get; }

    /// <summary>
    /// The two mean similarities in each class, over those of its pairs in which both patches are occupied, or NaN.
    /// </summary>
    public (double Jaccard, double BrayCurtis)[] Similarities(IReadOnlyList<IReadOnlyList<Species>> patches)
    {
        var sorted = new Species[]?[patches.Count];
        Species[] In(int patch) => sorted[patch] ??= [.. patches[patch].OrderBy(one => one.Genome)];
        return Array.ConvertAll(Classes, pairs =>
        {
            (double Jaccard, double BrayCurtis)[] each =
            [
                .. pairs
                    .Where(pair => In(pair.One) is not [] && In(pair.Other) is not [])
                    .Select(pair => Compare(In(pair.One), In(pair.Other))),
            ];
            return (each.Sum(one => one.Jaccard) / each.Length, each.Sum(one => one.BrayCurtis) / each.Length);
        });
    }

    /// <summary>Both are in the order of their genomes.</summary>
    private static (double Jaccard, double BrayCurtis) Compare(Species[] one, Species[] other)
    {
        double species = 0;
        double individuals = 0;
        for (int i = 0, j = 0; i < one.Length && j < other.Length;)
        {
            int order = one[i].Genome.CompareTo(other[j].Genome);
            species += order == 0 ? 1 : 0;
            individuals += order == 0 ? Math.Min(one[i].Population, other[j].Population) : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }

        double all = one.Sum(member => member.Population) + other.Sum(member => member.Population);
        return (species / (one.Length + other.Length - species), 2 * individuals / all);
    }
}

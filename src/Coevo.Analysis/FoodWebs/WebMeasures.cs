namespace Coevo.Analysis;

/// <summary>The structure of one food web. A cannibal is its own prey and its own predator.</summary>
internal sealed class WebMeasures
{
    /// <summary>
    /// The measures by the names that they have in tables and JSON. NaN stands for a value that does not exist.
    /// </summary>
    private static readonly (string Name, Func<WebMeasures, double> Value)[] Definitions =
    [
        ("trophic_species", web => web.Count),
        ("trophic_links", web => web.Links),
        ("connectance", web => web.Links / web.Count / web.Count),
        ("linkage_density", web => web.Links / web.Count),
        ("degree_correlation", web =>
            web.Covariance(web.Generality, web.Vulnerability) / web.Deviation(web.Generality) / web.Deviation(web.Vulnerability)
        ),
        ("basal", web => web.Share(i => web.Generality[i] == 0)),
        ("intermediate", web => web.Share(i => web.Generality[i] > 0 && web.Vulnerability[i] > 0)),
        ("top", web => web.Share(i => web.Vulnerability[i] == 0)),
        ("generality_deviation", web => web.Deviation(web.Generality) * web.Count / web.Links),
        ("vulnerability_deviation", web => web.Deviation(web.Vulnerability) * web.Count / web.Links),
        ("mean_trophic_level", web => web.OverLevelled(i => web.Heights.Levels[i]).Mean),
        ("max_trophic_level", web => web.OverLevelled(i => web.Heights.Levels[i]).Most),
        ("mean_chain_length", web => web.OverLevelled(i => web.Heights.Chains[i]).Mean),
        ("max_chain_length", web => web.OverLevelled(i => web.Heights.Chains[i]).Most),
        ("omnivory", web => web.Heights.Levels.Any(double.IsFinite) ? web.Share(web.Heights.IsOmnivore) : double.NaN),
        ("without_level", web => web.Share(i => web.Heights.Chains[i] < 0)),
        ("mean_level_above_resource", web => web.levelsAboveResource.Average()),
        ("max_level_above_resource", web => web.levelsAboveResource.Max()),
    ];

    /// <summary>The levels of the species that have one, or else a single NaN.</summary>
    private readonly double[] levelsAboveResource;

    /// <param name="ofDiets">The measures of the realised diets, if the web has those.</param>
    public WebMeasures(FoodWeb web, double[]? ofDiets = null)
    {
        levelsAboveResource = [.. web.LevelsAboveResource.Where(double.IsFinite).DefaultIfEmpty(double.NaN)];
        Count = web.Count;
        Links = web.Links.Length;
        Heights = web.Heights;
        Generality = new int[Count];
        Vulnerability = new int[Count];
        for (int species = 0; species < Count; species++)
        {
            Generality[species] = web.Prey[species].Length;
            Vulnerability[species] = web.Predators[species].Length;
        }

        Values = [.. Definitions.Select(measure => measure.Value(this)), .. ofDiets ?? []];
    }

    /// <summary>The measures that every web has.</summary>
    public static IReadOnlyList<string> Names { get; } = Array.ConvertAll(Definitions, measure => measure.Name);

    /// <summary>Those, and then the measures of a web with realised diets.</summary>
    public static IReadOnlyList<string> NamesWithDiets { get; } = [.. Names, .. RealisedDiets.Names];

    /// <summary>The measures that divide the species by their place in the web.</summary>
    public static IReadOnlyList<string> Shares { get; } = ["basal", "intermediate", "top"];

    public int Count { get; }

    public double Links { get; }

    /// <summary>The number of prey of each species.</summary>
    public int[] Generality { get; }

    /// <summary>The number of its predators.</summary>
    public int[] Vulnerability { get; }

    public TrophicLevels Heights { get; }

    /// <summary>The measures, in the order of the <see cref="NamesWithDiets"/>.</summary>
    public double[] Values { get; }

    private double Deviation(int[] degrees) => Math.Sqrt(Covariance(degrees, degrees));

    /// <summary>
    /// It is summed in whole numbers, so that equal degrees give exactly 0. Each kind of degree adds up to the links.
    /// </summary>
    private double Covariance(int[] one, int[] other)
    {
        long products = 0;
        for (int i = 0; i < Count; i++)
        {
            products += (long)one[i] * other[i];
        }

        return (products * Count - (long)Links * (long)Links) / ((double)Count * Count);
    }

    private double Share(Predicate<int> holds)
    {
        int count = 0;
        for (int i = 0; i < Count; i++)
        {
            count += holds(i) ? 1 : 0;
        }

        return (double)count / Count;
    }

    private (double Mean, double Most) OverLevelled(Func<int, double> height)
    {
        double sum = 0;
        double most = 0;
        int count = 0;
        for (int i = 0; i < Count; i++)
        {
            if (Heights.Chains[i] >= 0)
            {
                sum += height(i);
                most = Math.Max(most, height(i));
                count++;
            }
        }

        return count > 0 ? (sum / count, most) : (double.NaN, double.NaN);
    }
}

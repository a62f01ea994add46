using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>The measures of one web, or their means over many. A value that does not exist is null.</summary>
/// <param name="Webs">How many were measured.</param>
/// <param name="Values">The measures by name, as in <see cref="WebMeasures.Names"/>.</param>
/// <param name="Distributions">The distributions of degrees and chain lengths.</param>
internal sealed record WebProfile(long Webs, OrderedDictionary<string, Estimate?> Values, WebDistributions Distributions)
{
    public const string Species = "trophic_species";
    public const string Links = "trophic_links";

    /// <summary>Averages independent webs. The error of each value is its standard deviation between them.</summary>
    public static WebProfile Average(IReadOnlyList<WebMeasures> webs)
    {
        var distributions = new WebDistributions(1);
        foreach (WebMeasures web in webs)
        {
            distributions.Add(0, web);
        }

        Estimate? WithDeviation(int measure)
        {
            double[] values = [.. webs.Select(web => web.Values[measure]).Where(double.IsFinite)];
            return Estimate.MeanOf(values) is { } mean ? mean with { Error = mean.Error * Math.Sqrt(values.Length) } : null;
        }

        return new WebProfile(
            webs.Count,
            new(
                WebMeasures
                    .NamesWithDiets.Take(webs[0].Values.Length)
                    .Select((name, i) => KeyValuePair.Create(name, WithDeviation(i)))
            ),
            distributions
        );
    }

    /// <summary>Niche webs of the same size and connectance; null if the model gives hardly any.</summary>
    public WebProfile? NicheModel(ulong seed)
    {
        double species = Values[Species]?.Value ?? 0;
        double links = Values[Links]?.Value ?? 0;
        int count = (int)Math.Round(species);
        double wanted = Values["connectance"]?.Value * count * count ?? 0;

        // Large webs differ little from each other.
        int webs = (int)Math.Clamp(1e6 / (links + species + 1), 3, 200);
        WebMeasures[] drawn = [.. new NicheModel(count, wanted, seed).Draw(webs).Select(web => new WebMeasures(web))];
        return drawn.Length < 3 ? null : Average(drawn);
    }
}

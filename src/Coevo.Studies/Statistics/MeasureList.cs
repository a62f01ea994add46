namespace Coevo.Studies;

/// <summary>The list of measures. Their means and their exponents are reported in this order.</summary>
internal static class MeasureList
{
    public static Measure[] Create() =>
        [
            new SeriesMeans(),
            new MorphCounts(),
            new Lifetimes(),
            new QuietPeriods(),
            new ExtinctionSizes(),
            new SeriesSpectra(),
            new SpatialDiversity(),
            new Abundances(),
            new GenomeDistances(),
            new CoreFixedPoints(),
            // It needs the periods and the cores, so it stands after those.
            new Catalogue(),
            new CommunityRevisits(),
            new VisitedGenomes(),
            new RecurringSpecies(),
            new PhaseMeans(),
            new Quakes(),
            new Ageing(),
        ];
}

using System.Text.Json.Nodes;
using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>
/// The statistics of one parameter set. Standard errors are over its runs, or for one run over its long blocks of time.
/// </summary>
public sealed record GroupResult
{
    internal GroupResult(GroupAnalysis group, Response? response, bool isBrief)
    {
        Point = group.Point;
        Model = group.Spec.Model;
        Parameters = SpecWriter.Parameters(group.Spec.Values);
        Generations = group.Runs.Sum(run => run.Run.Generations);
        Cutoff = group.Conventions.Cutoff;
        Lasting = group.Set.Lasting;
        InteractionKind = group.Spec.InteractionKind.Name;
        Means = group.Means.Select(quantity => (Quantities.FieldOf(quantity.Key), new MeanEstimate(quantity.Value))).ToNamed();
        Exponents = group.Exponents.Select(law => ($"{law.Name}_exponent", new ExponentEstimate(law))).ToNamed();
        AbundanceFit? fit = group.Get<Abundances>().Fit;
        AbundanceFit = new AbundanceLaw(fit?.Scale, fit?.Mu, fit?.Beta);
        Phase = group.Set.Phase;
        Phases = group.Get<PhaseMeans>().Phases;
        SpeciesArea = group.Get<SpatialDiversity>().Curve;
        Response = response is null ? null : new ResponseResult(response);
        Ageing = group.Get<Ageing>().Result;
        Estimates = group.Estimates.ToNamed();
        if (isBrief)
        {
            return;
        }

        Catalogue catalogue = group.Get<Catalogue>();
        Catalogue = [.. Studies.Catalogue.Solved(catalogue.Entries).Select(entry => new LongQuietPeriod(entry, group.Spec))];
        CatalogueInteraction = catalogue.MeanInteraction;
        CommunityRevisits revisits = group.Get<CommunityRevisits>();
        long? end = revisits.FindEndOfList();
        Revisits =
        [
            .. revisits.Cutoffs.Select(one => new RevisitCount(one.Overlap, one.Communities, one.Prototypes, one.Share, end)),
        ];
        VisitedGenomes visited = group.Get<VisitedGenomes>();
        GenotypesVisited =
        [
            .. visited.Levels.Select(one => new VisitedCount(one.Population, one.Count, visited.IsExact, one.AllBy)),
        ];
        Recurrence = group.Get<RecurringSpecies>().Totals.StaysPerGenome;
    }

    /// <summary>The name of the model.</summary>
    public string Model { get; }

    /// <summary>Every key of the spec but the seeds. An infinite <c>carrying_capacity</c> is null.</summary>
    public JsonObject Parameters { get; }

    /// <summary>The recorded generations of all its runs.</summary>
    public long Generations { get; }

    /// <summary>A sample is quiet if |dS/dt| is below this.</summary>
    public double Cutoff { get; }

    /// <summary>
    /// The generations for which a community had to be seen in order to last. That is <c>--lasting</c>, rounded up to whole
    /// samples, or to whole snapshots in a run that was begun before format 5.
    /// </summary>
    public long Lasting { get; }

    /// <summary>What the interactions of the catalogue are, as in the JSON of <c>community</c>.</summary>
    public string InteractionKind { get; }

    /// <summary>The values that set it apart from the other sets, and what became of its runs.</summary>
    [Inline]
    public SetSummary Set => new(Point);

    /// <summary>The means over time, by their names in JSON. A set has those that its model has.</summary>
    /// <remarks><list type="table">
    /// <item><term>mean_COLUMN</term><description>
    /// The mean of a column of the table <c>series</c> or <c>space</c>, as in <c>mean_population</c>.
    /// </description></item>
    /// <item><term>quiet_fraction</term><description>The share of the samples that are quiet.</description></item>
    /// <item><term>mean_richness_above_one</term><description>
    /// The mean number of species with two or more individuals.
    /// </description></item>
    /// <item><term>mean_core_richness</term><description>The mean number of species in the core.</description></item>
    /// <item><term>mean_hamming_mean</term><description>
    /// The mean Hamming distance between individuals of different species.
    /// </description></item>
    /// <item><term>mean_hamming_spread</term><description>
    /// The mean of the standard deviation of that distance.
    /// </description></item>
    /// <item><term>mean_theta</term><description>The mean effective interaction strength Θ of the core.</description></item>
    /// <item><term>mean_resource_coupling</term><description>
    /// The mean of its effective coupling ℰ to the resource.
    /// </description></item>
    /// <item><term>mean_community_fitness</term><description>The mean of its community fitness Φ.</description></item>
    /// <item><term>mean_area_exponent</term><description>
    /// The slope of the species-area curve of a grid's established species, on logarithmic axes.
    /// </description></item>
    /// </list></remarks>
    [Inline]
    public IReadOnlyDictionary<string, MeanEstimate> Means { get; }

    /// <summary>The exponents of power laws, by their names in JSON.</summary>
    /// <remarks><list type="table">
    /// <item><term>lifetime_exponent</term><description>
    /// The exponent of the distribution of the lifetimes of species.
    /// </description></item>
    /// <item><term>producer_lifetime_exponent</term><description>The same exponent for the producers alone.</description></item>
    /// <item><term>consumer_lifetime_exponent</term><description>The same exponent for the consumers alone.</description></item>
    /// <item><term>quiet_exponent</term><description>
    /// The exponent of the distribution of the lengths of quiet periods.
    /// </description></item>
    /// <item><term>COLUMN_spectrum_exponent</term><description>
    /// The exponent of the power spectrum of a column of the table <c>series</c>.
    /// </description></item>
    /// </list></remarks>
    [Inline]
    public IReadOnlyDictionary<string, ExponentEstimate> Exponents { get; }

    /// <summary>The exponent of the spectrum of the diversity, which the papers report.</summary>
    public ExponentEstimate SpectrumExponent => Exponents["diversity_spectrum_exponent"];

    /// <summary>The fit to the abundances of the core's species.</summary>
    public AbundanceLaw AbundanceFit { get; }

    /// <summary>The phase to which <c>--phase</c> has confined the analysis, if any.</summary>
    public string? Phase { get; }

    /// <summary>The statistics of each phase of the model, unless one was chosen.</summary>
    public IReadOnlyList<PhaseStatistics> Phases { get; }

    /// <summary>The long quiet periods of all runs.</summary>
    public IReadOnlyList<LongQuietPeriod> Catalogue { get; } = [];

    /// <summary>The mean interaction within their communities.</summary>
    public Estimate? CatalogueInteraction { get; }

    /// <summary>How often communities came back, at two cutoffs of the overlap.</summary>
    public IReadOnlyList<RevisitCount> Revisits { get; } = [];

    /// <summary>How many different genomes reached each of several populations.</summary>
    public IReadOnlyList<VisitedCount> GenotypesVisited { get; } = [];

    /// <summary>How often each abundant genome became abundant, on average.</summary>
    public Estimate? Recurrence { get; }

    /// <summary>The species-area curve of a grid.</summary>
    public IReadOnlyList<AreaRichness> SpeciesArea { get; }

    /// <summary>How its runs differ from their controls, if they have events and controls.</summary>
    public ResponseResult? Response { get; }

    /// <summary>How its ecosystems change with their age.</summary>
    public AgeingResult Ageing { get; }

    /// <summary>The numbers that are neither means over time nor exponents of the papers, by their names in JSON.</summary>
    /// <remarks><list type="table">
    /// <item><term>quakes</term><description>The mean number of quakes in a run.</description></item>
    /// <item><term>population_slope</term><description>
    /// It is a copy of this field of <c>ageing</c>, so that the table <c>summary</c> has it.
    /// </description></item>
    /// <item><term>quake_exponent</term><description>It is a copy of this field of <c>ageing</c>.</description></item>
    /// <item><term>survival_exponent</term><description>It is a copy of this field of <c>ageing</c>.</description></item>
    /// </list></remarks>
    [Inline]
    public IReadOnlyDictionary<string, Estimate?> Estimates { get; }

    internal SweepPoint Point { get; }
}

using System.Text.Json.Nodes;
using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>
/// The statistics of one parameter set. Standard errors are over its runs, or for one run over its long blocks of time.
/// </summary>
public sealed record GroupResult
{
    private readonly ReadingProgress? progress;
    private MeasuredSet? measured;
    private RecurrenceTotals? recurrence;

    /// <param name="conventions">The choices behind the statistics.</param>
    /// <param name="withTimeline">Whether to keep what is drawn along the only run.</param>
    /// <param name="measures">Those that are needed, if not all are.</param>
    /// <param name="progress">It is told how far the reading has come.</param>
    internal GroupResult(
        OpenedSet group,
        Conventions conventions,
        bool withTimeline = false,
        Measure[]? measures = null,
        ReadingProgress? progress = null
    )
    {
        this.progress = progress;
        Measures = measures ?? MeasureList.Create();
        measured = new MeasuredSet(group, conventions);
        if (withTimeline && (measured.Phase is null || measured.Longest > 0))
        {
            Timeline = new Timeline(group.Runs[0], measured.Stretches[0]);
        }

        (RunDigest Digest, object?[] Counts)[] runs = [.. Enumerable.Range(0, group.Runs.Count).InOrder(Read, itemsPerCore: 16)];
        Runs = [.. runs.Select(run => run.Digest)];
        Averages = Runs[0].Means.Keys.ToNamed(name => MeanEstimate.OverRuns([.. Runs.Select(run => run.Means[name])]));
        foreach ((int index, Measure measure) in Measures.Index())
        {
            measure.Finish(measured, runs.Select(run => run.Counts[index]));
        }

        Model = Spec.Model;
        Parameters = SpecWriter.Parameters(Spec.Values);
        Generations = Runs.Sum(run => run.Run.Generations);
        Cutoff = conventions.Cutoff;
        Lasting = measured.Lasting;
        InteractionKind = Spec.InteractionKind.Name;
        Phase = measured.Phase;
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
    public SetSummary Set =>
        field ??= new(
            Group,
            NamedValues.ToNamed([
                .. Means.Select(mean => (mean.Key, mean.Value.Mean)),
                ("spectrum_exponent", SpectrumExponent.Slope?.Exponent),
                .. Exponents.Select(law => (law.Key, law.Value.Slope?.Exponent)),
                .. Estimates.Select(estimate => (estimate.Key, estimate.Value)),
            ])
        );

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
    /// The slope of the species-area curve of the established species of patches, on logarithmic axes.
    /// </description></item>
    /// </list></remarks>
    [Inline]
    public IReadOnlyDictionary<string, MeanEstimate> Means =>
        field ??= Averages.Select(quantity => (Quantities.FieldOf(quantity.Key), quantity.Value)).ToNamed();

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
    public IReadOnlyDictionary<string, ExponentEstimate> Exponents =>
        field ??= Measures.SelectMany(measure => measure.Exponents).Select(law => ($"{law.Name}_exponent", law)).ToNamed();

    /// <summary>The exponent of the spectrum of the diversity, which the papers report.</summary>
    public ExponentEstimate SpectrumExponent => Exponents["diversity_spectrum_exponent"];

    /// <summary>The fit to the abundances of the core's species.</summary>
    public AbundanceLaw AbundanceFit =>
        field ??= Get<Abundances>().Fit is { } fit ? new(fit.Scale, fit.Mu, fit.Beta) : new(null, null, null);

    /// <summary>The phase to which <c>--phase</c> has confined the analysis, if any.</summary>
    public string? Phase { get; }

    /// <summary>The statistics of each phase of the model, unless one was chosen.</summary>
    public IReadOnlyList<PhaseStatistics> Phases => field ??= Get<PhaseMeans>().Phases;

    /// <summary>The long quiet periods of all runs.</summary>
    public IReadOnlyList<LongQuietPeriod> Catalogue => field ??= [.. Studies.Catalogue.Solved(Periods)];

    /// <summary>The mean interaction within their communities.</summary>
    public Estimate? CatalogueInteraction => field ??= Estimate.MeanOf(Periods, period => period.Portrait.MeanInteraction);

    /// <summary>How often communities came back, at two cutoffs of the overlap.</summary>
    public IReadOnlyList<RevisitCount> Revisits => field ??= Get<CommunityRevisits>().Cutoffs;

    /// <summary>How many different genomes reached each of several populations.</summary>
    public IReadOnlyList<VisitedCount> GenotypesVisited => field ??= Get<VisitedGenomes>().Levels;

    /// <summary>How often each abundant genome became abundant, on average.</summary>
    public Estimate? Recurrence => (recurrence ??= Get<RecurringSpecies>().Totals).StaysPerGenome;

    /// <summary>The species-area curve of a run with patches.</summary>
    public IReadOnlyList<AreaRichness> SpeciesArea => field ??= Get<SpatialDiversity>().Curve;

    /// <summary>How alike its patches are, by their distance.</summary>
    public IReadOnlyList<DistanceSimilarity> DistanceDecay => field ??= Get<SpatialDiversity>().Decay;

    /// <summary>How its runs differ from their controls, if they have events and controls.</summary>
    public ResponseResult? Response { get; internal set; }

    /// <summary>How its ecosystems change with their age.</summary>
    public AgeingResult Ageing => field ??= Get<Ageing>().Result;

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
    public IReadOnlyDictionary<string, Estimate?> Estimates =>
        field ??= Measures.SelectMany(measure => measure.Estimates).ToNamed();

    internal MeasuredSet Measured => measured!;

    internal OpenedSet Group => Measured.Group;

    internal RunSpec Spec => Measured.Spec;

    internal Conventions Conventions => Measured.Conventions;

    internal Measure[] Measures { get; private set; }

    /// <summary>The <see cref="Catalogue"/> before its fixed points are found, which takes long.</summary>
    internal IEnumerable<LongQuietPeriod> Periods => Measures.OfType<Catalogue>().SelectMany(catalogue => catalogue.Entries);

    /// <summary>The timeline of the only run, if it was asked for.</summary>
    internal Timeline? Timeline { get; }

    internal IReadOnlyList<RunDigest> Runs { get; private set; }

    /// <summary>The <see cref="Means"/> by the names of their quantities.</summary>
    internal OrderedDictionary<string, MeanEstimate> Averages { get; }

    /// <summary>Works out the fields now, which are otherwise left until they are read.</summary>
    /// <param name="hasFields">Whether more will be read than the <see cref="Set"/>. Some of the rest takes long.</param>
    /// <param name="keepsRuns">The runs of all sets of a large sweep would not fit in memory.</param>
    /// <param name="options">They are told of each fixed point of the catalogue.</param>
    internal void Settle(bool hasFields, bool keepsRuns, CallOptions options)
    {
        _ = Set;
        if (hasFields && Periods.Any())
        {
            _ = options.Follow(Studies.Catalogue.Solved(Periods), Periods.Count(), "fixed points of the catalogue").Count();
        }

        Array.ForEach(hasFields ? ResultField.AllIn(typeof(GroupResult)) : [], one => one.ValueIn(this));
        if (!keepsRuns)
        {
            measured = null;
            Measures = [];
            Runs = [];
        }
    }

    /// <summary>Analyses each set in turn. None is kept once the caller has moved on.</summary>
    internal static IEnumerable<GroupResult> AnalyzeEach(
        IReadOnlyList<ParameterSet> sets,
        Func<RunSpec, Conventions> conventionsOf,
        CallOptions options,
        bool withTimeline = false,
        Func<Measure[]>? measures = null
    )
    {
        var progress = new ReadingProgress(options, sets.Count);
        GroupResult Analyze(ParameterSet set)
        {
            OpenedSet group = set.Open(options.Stop);
            return new GroupResult(group, conventionsOf(group.Spec), withTimeline, measures?.Invoke(), progress);
        }

        return sets.InOrder(Analyze, itemsPerCore: 2);
    }

    /// <summary>The exponent of a law such as lifetime or diversity_spectrum.</summary>
    internal Estimate? ExponentOf(string law) => Exponents[$"{law}_exponent"].Slope?.Exponent;

    internal T Get<T>()
        where T : Measure => Measures.OfType<T>().Single();

    private (RunDigest, object?[]) Read(int index)
    {
        StoredRun stored = Group.Runs[index];
        var run = new MeasuredRun(stored, Measured.Stretches[index], Conventions, Measured.Window)
        {
            IsAlone = Group.Runs.Count == 1,
            LongestEnd = Measured.LongestEnd,
            Timeline = Timeline,
            OnRead = share => progress?.Add(share / Group.Runs.Count),
        };
        object?[] counts = run.Read(Measures);
        return (new RunDigest(stored, run.Stretch, run.Averages.Map(average => average.Summarize())), counts);
    }
}

internal sealed record RunDigest(StoredRun Run, Stretch Stretch, OrderedDictionary<string, MeanOfRun> Means);

/// <summary>The law p(n) = C μ^β n^(β-1) exp(-μn) / Γ(β), which is Eq. 14 of Rikvold and Sevim (2007).</summary>
/// <param name="C">The number of species.</param>
/// <param name="Mu">The rate μ at which the law falls off.</param>
/// <param name="Beta">The shape β.</param>
public sealed record AbundanceLaw(double? C, Estimate? Mu, Estimate? Beta);

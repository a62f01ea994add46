using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The statistics of a pool of species. They follow from the spec's two seeds, and not from the threads.</summary>
internal sealed class PoolStudy
{
    public const int UsualCommunities = 100;
    public const int MostCommunities = 10_000;

    private const int TriesPerCommunity = 100;

    /// <summary>The couplings of gaia have no bound. All but 0.2% of them lie within ± this.</summary>
    private const double UnboundedReach = 5;

    /// <summary>The stream numbers of the tries lie beyond those of the correlations.</summary>
    private const ulong FirstTry = 1000;

    /// <param name="spec">Its landscape is studied, and its seed chooses the samples.</param>
    /// <param name="wanted">The number of random feasible communities.</param>
    /// <param name="species">The species that each starts from; the papers' when null.</param>
    /// <param name="options">Follows the search for communities.</param>
    public PoolStudy(RunSpec spec, int wanted = UsualCommunities, int? species = null, CallOptions? options = null)
    {
        Spec = spec;
        Landscape landscape = spec.Landscape;
        ulong seed = (ulong)spec.Seed;
        double limit =
            landscape is GaiaLandscape ? UnboundedReach
            : spec.Values.GetValueOrDefault(SpecKeys.InteractionLimit) is > 0.0 and double stated ? stated
            : 1;
        ExactCorrelations? exact = landscape is CorrelatedLandscape correlated ? new(correlated) : null;
        PoolQuantity Measure(TraitKind trait) =>
            PoolQuantity.OfTrait(trait.Name, trait.ValueIn, trait.Range, landscape, seed) with
            {
                Exact = exact?.OfTrait(ofProducers: trait == TraitKind.Coupling) ?? [],
            };
        Elements = spec.Pool.HasMatrix
            ? PoolQuantity.OfElements(landscape, limit, seed) with
            {
                Exact = exact?.OfElements() ?? [],
            }
            : null;
        Quantities = [.. Elements is null ? [] : (PoolQuantity[])[Elements], .. spec.Pool.Traits.Select(Measure)];
        int pool = (int)Math.Min(landscape.LargestGenome, int.MaxValue - 1) + 1;
        Sizes =
            species is { } size ? (size, size)
            : IsAssembled ? (200, 200)
            : (2, 4);
        Sizes = (Math.Min(Sizes.Least, pool), Math.Min(Sizes.Most, pool));
        (Communities, Tries) = Find(spec.Definition.Missing is null ? wanted : 0, options ?? CallOptions.None);
    }

    public RunSpec Spec { get; }

    /// <summary>The elements of the matrix M, if the model uses it.</summary>
    public PoolQuantity? Elements { get; }

    /// <summary>Those, and then the traits that the model has.</summary>
    public IReadOnlyList<PoolQuantity> Quantities { get; }

    /// <summary>Few random species of a feeding model are feasible together, so its communities are assembled.</summary>
    public bool IsAssembled => Spec.Pool.FormsFoodWebs;

    /// <summary>The species that a try starts from.</summary>
    public (int Least, int Most) Sizes { get; }

    /// <summary>Fewer than were wanted if the tries ran out.</summary>
    public RandomCommunity[] Communities { get; }

    public int Tries { get; }

    /// <summary>The measures of a random community, as they stand in tables and in JSON.</summary>
    public static (string Name, Func<RandomCommunity, double?> Value)[] Measures { get; } =
    [
        ("richness", one => one.Portrait.Species.Count),
        ("total", one => one.Portrait.Populations!.Sum()),
        (Studies.Quantities.Theta, one => one.Portrait.Theta),
        (Studies.Quantities.ResourceCoupling, one => one.Portrait.ResourceCoupling),
        (Studies.Quantities.CommunityFitness, one => one.Portrait.Fitness),
        ("mean_interaction", one => one.Portrait.MeanInteraction),
        ("stable_fraction", one => one.Portrait.Stability == Stability.Stable ? 1 : 0),
        ("invading_fraction", one => one.Invaders),
        ("nearest_invading_fraction", one => one.NearestInvaders),
    ];

    /// <summary>The probability density of the multiplication rates of strangers.</summary>
    public Bin[] Rates =>
        Communities.Where(one => one.Rates.Total > 0).Select(one => one.Rates).ToArray() is [_, ..] rates
            ?
            [
                .. Histogram
                    .OverRuns(rates)
                    .Densities(bin => Math.Round((bin + 0.5) * RandomCommunity.RateBin, 6), RandomCommunity.RateBin),
            ]
            : [];

    /// <summary>
    /// The spec of a model, a file or a run. Without a seed it has 1, so that the answer is the same each time.
    /// </summary>
    public static RunSpec SpecOf(string source, IReadOnlyList<Setting> settings, string? encoding = null)
    {
        SpecDraft.RefuseIdle(IsRun(source) ? encoding : null);
        SpecDraft draft = IsRun(source)
            ? SpecReader.ReadStored(StoredRun.OpenSingle(source).ReadSpec().ToToml(), source).With(settings)
            : SpecDraft.Load(source, settings, encoding);
        if (draft.Matrix is not null)
        {
            throw BadInputException.At(source, "a matrix is no pool of species; 'coevo community' studies it");
        }

        return SpecChecker.Check(
            draft[SpecKeys.Seed.Name] is null ? draft.With([new(SpecKeys.Seed.Name, "1", source)]) : draft,
            toRun: false
        );
    }

    /// <summary>The name of a model goes before a folder of the same name.</summary>
    public static bool IsRun(string source) => Directory.Exists(source) && ModelCatalog.Find(source) is null;

    public Estimate? MeanOf(Func<RandomCommunity, double?> measure) => Estimate.MeanOf(Communities, measure);

    /// <summary>The first successes among numbered tries. It gives up if not one in a hundred succeeds.</summary>
    private (RandomCommunity[], int) Find(int wanted, CallOptions options)
    {
        MeanField field = Spec.CreateMeanField();
        RandomCommunity? Try(int number)
        {
            if (options.Stop.IsCancellationRequested)
            {
                return null;
            }

            var random = new GenomeSampler(Spec.Landscape.GenomeLength, (ulong)Spec.Seed, FirstTry + (ulong)number);
            int size = Sizes.Least + random.Below(Sizes.Most - Sizes.Least + 1);
            return IsAssembled ? RandomCommunity.Assemble(field, size, random) : RandomCommunity.Draw(field, size, random);
        }

        List<RandomCommunity> found = [];
        int tries = 0;
        while (found.Count < wanted && tries < TriesPerCommunity * (found.Count + 5))
        {
            int more = Math.Min(wanted - found.Count, TriesPerCommunity);
            found.AddRange(Enumerable.Range(tries, more).AsParallel().AsOrdered().Select(Try).OfType<RandomCommunity>());
            tries += more;
            options.ReportStep(found.Count, wanted, "communities");
        }

        return ([.. found], tries);
    }
}

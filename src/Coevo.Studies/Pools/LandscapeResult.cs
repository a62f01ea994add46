using System.Text.Json.Nodes;
using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The statistics of a pool of species. Standard errors are those of sampling this one landscape.</summary>
/// <remarks>They follow from the two seeds of the spec, and not from the threads.</remarks>
public sealed record LandscapeResult : Result
{
    internal const int UsualCommunities = 100;

    private const int TriesPerCommunity = 100;

    /// <summary>The couplings of gaia have no bound. All but 0.2% of them lie within ± this.</summary>
    private const double UnboundedReach = 5;

    /// <summary>The stream numbers of the tries lie beyond those of the correlations.</summary>
    private const ulong FirstTry = 1000;

    /// <param name="spec">Its landscape is studied, and its seed chooses the samples.</param>
    /// <param name="wanted">The number of random feasible communities.</param>
    /// <param name="species">The species that each starts from; the papers' when null.</param>
    /// <param name="options">Follows the search for communities.</param>
    internal LandscapeResult(RunSpec spec, int wanted = UsualCommunities, int? species = null, CallOptions? options = null)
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
        Measured = [.. Elements is null ? [] : (PoolQuantity[])[Elements], .. spec.Pool.Traits.Select(Measure)];
        int pool = (int)Math.Min(landscape.LargestGenome, int.MaxValue - 1) + 1;
        Sizes =
            species is { } size ? (size, size)
            : IsAssembled ? (200, 200)
            : (2, 4);
        Sizes = (Math.Min(Sizes.Least, pool), Math.Min(Sizes.Most, pool));
        (Communities, Tries) = Find(spec.Definition.Missing is null ? wanted : 0, options ?? CallOptions.None);
    }

    /// <summary>The name of the model.</summary>
    public string Model => Spec.Model;

    /// <summary>The seed that chose the samples.</summary>
    public long Seed => Spec.Seed;

    /// <summary>The seed of the pool.</summary>
    public long LandscapeSeed => Spec.LandscapeSeed;

    /// <summary>Every other key of the spec.</summary>
    public JsonObject Parameters => SpecWriter.Parameters(Spec.Values);

    /// <summary>The interactions, and then each trait that the model has.</summary>
    /// <remarks><list type="table">
    /// <item><term>interaction</term><description>The interactions M_IJ between different species.</description></item>
    /// <item><term>coupling</term><description>The couplings η to the resource, in a food web.</description></item>
    /// <item><term>cost</term><description>The costs b of reproduction, in <c>predator-prey</c>.</description></item>
    /// <item><term>self_interaction</term><description>
    /// The interactions M_II of species with themselves, in <c>predator-prey</c>.
    /// </description></item>
    /// </list></remarks>
    [Inline]
    public IReadOnlyDictionary<string, PoolDistribution> Quantities =>
        Measured.Select(one => (one.Name, new PoolDistribution(one))).ToNamed();

    /// <summary>
    /// The random feasible communities. A food web is what 200 random species of 10 individuals leave after 1,024 generations
    /// without mutation, less those that the fixed point lacks (Rikvold and Sevim 2007, Sec. IV E). In the other models, two to
    /// four random species are kept if they are feasible, whether or not they are stable. The search stops early if fewer than
    /// about one try in a hundred succeeds.
    /// </summary>
    public RandomCommunities RandomCommunities => new(this);

    internal RunSpec Spec { get; }

    /// <summary>The run whose landscape it is, if it was asked of one.</summary>
    internal string? RunFolder { get; init; }

    /// <summary>The elements of the matrix M, if the model uses it.</summary>
    internal PoolQuantity? Elements { get; }

    /// <summary>Those, and then the traits that the model has.</summary>
    internal IReadOnlyList<PoolQuantity> Measured { get; }

    /// <summary>Few random species of a feeding model are feasible together, so its communities are assembled.</summary>
    internal bool IsAssembled => Spec.Pool.FormsFoodWebs;

    /// <summary>The species that a try starts from.</summary>
    internal (int Least, int Most) Sizes { get; }

    /// <summary>Fewer than were wanted if the tries ran out.</summary>
    internal RandomCommunity[] Communities { get; }

    internal int Tries { get; }

    /// <summary>The measures of a random community, as they stand in tables and in JSON.</summary>
    internal static (string Name, Func<RandomCommunity, double?> Value)[] Measures { get; } =
    [
        ("richness", one => one.Portrait.Richness),
        ("total", one => one.Portrait.Total),
        (Studies.Quantities.Theta, one => one.Portrait.Theta),
        (Studies.Quantities.ResourceCoupling, one => one.Portrait.ResourceCoupling),
        (Studies.Quantities.CommunityFitness, one => one.Portrait.CommunityFitness),
        ("mean_interaction", one => one.Portrait.MeanInteraction),
        ("stable_fraction", one => one.Portrait.Stability == Stability.Stable ? 1 : 0),
        ("invading_fraction", one => one.Invaders),
        ("nearest_invading_fraction", one => one.NearestInvaders),
    ];

    /// <summary>The probability density of the multiplication rates of strangers.</summary>
    internal Bin[] Rates =>
        Communities.Where(one => one.Rates.Total > 0).Select(one => one.Rates).ToArray() is [_, ..] rates
            ?
            [
                .. Histogram
                    .OverRuns(rates)
                    .Densities(bin => Math.Round((bin + 0.5) * RandomCommunity.RateBin, 6), RandomCommunity.RateBin),
            ]
            : [];

    internal Estimate? MeanOf(Func<RandomCommunity, double?> measure) => Estimate.MeanOf(Communities, measure);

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

using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>
/// The communities that a click on the page can show. Large ones cost more time and space, so fewer of them are kept, evenly
/// spread over the run.
/// </summary>
internal sealed class StoredCommunities
{
    private const int MostOutsideCore = 12;

    /// <summary>Roughly the milliseconds of solving for the fixed points.</summary>
    private const double MostWork = 3000;

    /// <summary>Roughly the numbers in the page.</summary>
    private const double MostNumbers = 250_000;

    private readonly RunSpec spec;
    private readonly StoredEnvironment environment;

    public StoredCommunities(StoredRun run, IReadOnlyList<CoredSnapshot> snapshots, CallOptions options)
    {
        this.spec = run.Spec;
        environment = new StoredEnvironment(run);
        IGrouping<ulong[], CoredSnapshot>[] byCore = [];

        for (int stride = 1; stride == 1 || (stride < snapshots.Count && !IsAffordable(byCore)); stride = stride * 3 / 2 + 1)
        {
            byCore =
            [
                .. snapshots.Where((_, i) => (snapshots.Count - 1 - i) % stride == 0).GroupBy(KeyOf, new GenomeListComparer()),
            ];
        }

        IEnumerable<object> described = byCore.InOrder(core => Describe(core.Last()), itemsPerCore: 32);
        Cores = [.. options.Follow(described, byCore.Length, "communities of the page")];
        Moments =
        [
            .. byCore
                .SelectMany((core, index) => core.Select(snapshot => (snapshot, index)))
                .OrderBy(moment => moment.snapshot.Generation)
                .Select(moment => Describe(moment.snapshot, moment.index)),
        ];
    }

    public object[] Cores { get; }

    public object[] Moments { get; }

    private static Species[] CoreOf(CoredSnapshot snapshot) =>
        snapshot.Core?.Count <= MeanField.MostSpecies ? [.. snapshot.Core.OrderBy(one => one.Genome)] : [];

    private static ulong[] GenomesOf(CoredSnapshot snapshot) => [.. CoreOf(snapshot).Select(one => one.Genome)];

    private static double? Brief(double? value) => value is { } number && double.IsFinite(number) ? Page.Brief(number) : null;

    /// <summary>Snapshots share an answer only if it follows from their core and their parameters alone.</summary>
    /// <remarks>
    /// Without a closed form it depends on the populations too, and an environment differs from one to the next.
    /// </remarks>
    private ulong[] KeyOf(CoredSnapshot snapshot)
    {
        bool hasClosedForm =
            snapshot.Solution?.Populations is not null && spec.InteractionKind.IsMatrix && spec.Environment is [];
        long validSince =
            hasClosedForm || CoreOf(snapshot) is []
                ? RulesSince(snapshot.Generation)
                : snapshot.Generation;
        return [.. GenomesOf(snapshot), (ulong)validSince, snapshot.Core is null ? 0UL : 1];
    }

    /// <summary>The generation since which the parameters have been the same, or -1 if they have never changed.</summary>
    private long RulesSince(long generation) =>
        spec.Drivers.Keys is not []
            ? generation
            : spec.Events.OfType<Change>().Where(one => one.At <= generation).Max(one => (long?)Math.Min(one.Until, generation))
                ?? -1;

    private bool IsAffordable(IGrouping<ulong[], CoredSnapshot>[] byCore)
    {
        double density =
            spec.Matrix is null && spec.InteractionKind.IsMatrix
                ? spec.Values.GetValueOrDefault(SpecKeys.Connectance) as double? ?? 0
                : 1;
        double Work(double size) => spec.Definition.IsLogistic ? 0.5 + Math.Pow(size / 15, 3) : 1 + size * size / 40;
        double Numbers(double size, int moments) =>
            (spec.HasWeb ? 2 : 1) * size * (4 + 3 * density * size) + moments * (size + 2 * MostOutsideCore);
        return byCore.Sum(core => Work(CoreOf(core.First()).Length)) <= MostWork
            && byCore.Sum(core => Numbers(CoreOf(core.First()).Length, core.Count())) <= MostNumbers;
    }

    private object? Draw(Species[] core, long generation)
    {
        NamedWeb web;
        try
        {
            web = new SnapshotWebs(environment.SpecAt(generation), core, core).Named(WebScope.All);
        }
        catch (ModelException)
        {
            // A diet can be no amount, which the command web explains.
            return null;
        }

        if (!WebDrawing.CanDraw(web.Web))
        {
            return null;
        }

        var drawing = new WebDrawing(web, small: true);
        return new { Svg = Palette.Themed(drawing.Draw()), Letters = drawing.IsNamed ? null : drawing.Labels };
    }

    private object Describe(Species one)
    {
        Traits traits = spec.Landscape.TraitsOf(one.Genome);
        return new
        {
            Name = spec.NameOf(one.Genome),
            Coupling = spec.Pool.Has(TraitKind.Coupling) ? Brief(traits.Coupling) : null,
            Cost = spec.Pool.Has(TraitKind.Cost) ? Brief(traits.Cost) : null,
        };
    }

    private object Describe(CoredSnapshot snapshot, int core) =>
        new
        {
            snapshot.Generation,
            Core = core,
            Richness = snapshot.Species.Length,
            Morphs = snapshot.MorphCount,
            Population = snapshot.Species.Sum(one => one.Population),
            Populations = CoreOf(snapshot).Select(one => one.Population),
            Others = snapshot
                .Species.Except(spec.Inherited is [] || CoreOf(snapshot) is [] ? CoreOf(snapshot) : snapshot.Species)
                .OrderByDescending(one => one.Population)
                .Take(MostOutsideCore)
                .Select(one => (object[])[spec.NameOf(one.Genome), one.Population]),
        };

    private object Describe(CoredSnapshot snapshot)
    {
        Species[] core = CoreOf(snapshot);
        string whyUnsolved =
            spec.IsSpatial ? $"These are the sums over all patches; the theory takes one, with {Wording.AsFlag("patch")}."
            : snapshot.Core is [] ? "No species has lasted, so there is no core."
            : "The core is too large to solve.";
        (double[,] elements, Equilibrium? point, string verdict) =
            core is [] ? new(new double[0, 0], null, whyUnsolved) : SolvedCore.Of(environment.SpecAt(snapshot.Generation), core);
        return new
        {
            Species = core.Select(Describe),
            FixedPoint = point?.Populations?.Select(population => Brief(population)),
            Verdict = verdict,
            Web = spec.HasWeb ? Draw(core, snapshot.Generation) : null,
            Radius = Brief(point?.SpectralRadius),
            Theta = Brief(point?.Theta),
            Fitness = Brief(point?.CommunityFitness),
            Links = core.SelectMany((_, i) => core.Select((_, j) => (double[])[i, j, Brief(elements[i, j]) ?? 0]))
                .Where(link => link[2] != 0),
        };
    }
}

using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The full or the core webs of a group of runs, averaged over every snapshot after the warm-up.</summary>
internal sealed record EvolvedWebs(
    WebScope Scope,
    Estimate? Species,
    Estimate? Links,
    WebProfile Profile,
    TraitSelection[] Selection
)
{
    private const int TraitBins = 25;
    private const int SnapshotsPerTask = 128;

    /// <summary>
    /// The snapshots with too many lasting species for a core to be found. If there are any, there are no means.
    /// </summary>
    public long WithoutCore { get; private init; }

    /// <summary>The number of runs behind the mean of each measure.</summary>
    public OrderedDictionary<string, int> RunsBehind { get; private init; } = [];

    /// <summary>One for each scope, in their order. The core comes last, as a snapshot may have none.</summary>
    public static EvolvedWebs[] Measure(OpenedSet group, WebScope[] scopes, bool lump, double? leastShare = null)
    {
        IReadOnlyList<string> measures = SnapshotWebs.HasDiets(group.Spec) ? WebMeasures.NamesWithDiets : WebMeasures.Names;
        TraitTally[] pools = [.. group.Runs.Select(run => TraitTally.OfPool(run.Spec.Landscape, group.Runs.Count))];

        string[] unused =
        [
            .. group.Spec.Definition.Pool.Traits.Except(group.Spec.Pool.Traits).Select(trait => trait.Name),

            // The links of a named diet weigh by the amounts, which no pool draws.
            .. group.Spec.Definition.Equations?.Set.NamesDiet == true ? TraitTally.Names[^1..] : [],
        ];

        // The bins reach from 0 to the largest value of the pool, which for M_II is the most negative.
        double[] widths =
        [
            .. TraitTally.Names.Select(
                (name, i) =>
                    unused.Contains(name)
                        ? 0
                        : pools.SelectMany(pool => pool.Values[i]).DefaultIfEmpty().MaxBy(Math.Abs) / TraitBins
            ),
        ];
        WebSums[][] runs = [.. group.Runs.Select(run => Follow(run, scopes, lump, leastShare, new Columns(measures, widths)))];
        return
        [
            .. scopes.Select((scope, i) => Combine(scope, [.. runs.Select(run => run[i])], pools, new Columns(measures, widths))),
        ];
    }

    /// <summary>Cores are found in order, while other threads measure the webs.</summary>
    private static WebSums[] Follow(StoredRun run, WebScope[] scopes, bool lump, double? leastShare, Columns columns)
    {
        var environment = new StoredEnvironment(run);
        Measured Measure(SnapshotWebs webs, WebScope scope)
        {
            (FoodWeb web, TraitTally traits, double[]? diets) = webs.Measurable(scope);
            FoodWeb measured = lump ? web.Among([.. web.TrophicSpecies().Select(taxa => taxa[0])]) : web;
            return new Measured(web.Count, web.Links.Length, new WebMeasures(measured, diets), traits);
        }

        (long Time, Measured[] Webs) MeasureAll(CoredSnapshot snapshot)
        {
            var webs = new SnapshotWebs(environment.SpecAt(snapshot.Generation), snapshot.Species, snapshot.Core, leastShare);
            return (
                snapshot.Time!.Value,
                [
                    .. scopes
                        .TakeWhile(scope => scope != WebScope.Core || snapshot.Core is not null)
                        .Select(scope => Measure(webs, scope)),
                ]
            );
        }

        WebSums[] tallies = [.. scopes.Select(_ => new WebSums(Math.Max(1, run.Generations), columns))];
        Queue<Task<(long Time, Measured[] Webs)[]>> pending = [];
        foreach (
            CoredSnapshot[] chunk in CoredSnapshot
                .ReadAll(run)
                .Where(snapshot => snapshot.Time is not null)
                .Chunk(SnapshotsPerTask)
        )
        {
            pending.Enqueue(Task.Run(() => Array.ConvertAll(chunk, MeasureAll)));
            CountDownTo(Math.Min(2 * Environment.ProcessorCount, 16));
        }

        CountDownTo(0);
        return tallies;

        void CountDownTo(int waiting)
        {
            while (pending.Count > waiting)
            {
                foreach ((long time, Measured[] webs) in pending.Dequeue().GetAwaiter().GetResult())
                {
                    foreach ((WebSums tally, Measured web) in tallies.Zip(webs))
                    {
                        tally.Add(time, web);
                    }

                    tallies[^1].WithoutCore += tallies.Length - webs.Length;
                }
            }
        }
    }

    private static EvolvedWebs Combine(WebScope scope, WebSums[] runs, TraitTally[] pools, Columns columns)
    {
        (IReadOnlyList<string> measures, double[] widths) = columns;

        // The other snapshots are the poorer ones, so their mean would mislead.
        long withoutCore = runs.Sum(run => run.WithoutCore);
        runs = withoutCore > 0 ? [.. runs.Select(_ => new WebSums(1, columns))] : runs;

        Estimate? Mean(Func<WebSums, TimeAverage> average) =>
            Estimate.OverRuns(runs.Select(average), one => one.Mean, one => one.Time);
        int Behind(Func<WebSums, TimeAverage> average) => runs.Count(run => average(run).Mean is not null);
        TraitSelection Select(string name, int trait)
        {
            var pool = new Histogram(1);
            double[] values = [.. pools.SelectMany(sample => sample.Values[trait])];
            CountTrait(pool, 0, values, widths[trait]);
            Bin[] Density(Histogram histogram) =>
                [.. histogram.Densities(bin => (bin + 0.5) * widths[trait], Math.Abs(widths[trait]))];
            return new TraitSelection(Mean(run => run.TraitMeans[trait]), Estimate.MeanOf(values))
            {
                Trait = name,
                SurvivorDensity = Density(Histogram.OverRuns([.. runs.Select(run => run.TraitCounts[trait])])),
                PoolDensity = Density(pool),
            };
        }

        return new EvolvedWebs(
            scope,
            Mean(run => run.Species),
            Mean(run => run.Links),
            new WebProfile(
                runs.Sum(run => run.Webs),
                new(measures.Select((name, i) => KeyValuePair.Create(name, Mean(run => run.Measures[i])))),
                WebDistributions.OverRuns([.. runs.Select(run => run.Distributions)])
            ),
            [
                .. TraitTally
                    .Names.Index()
                    .Where(trait => widths[trait.Index] != 0)
                    .Select(trait => Select(trait.Item, trait.Index)),
            ]
        )
        {
            WithoutCore = withoutCore,
            RunsBehind = NamedValues.ToNamed([
                ("species", Behind(run => run.Species)),
                ("links", Behind(run => run.Links)),
                .. measures.Select((name, i) => (name, Behind(run => run.Measures[i]))),
            ]),
        };
    }

    private static void CountTrait(Histogram histogram, int unit, double[] values, double width)
    {
        histogram.AddToTotal(unit, values.Length);
        foreach (double value in width == 0 ? [] : values)
        {
            histogram.Add(unit, (int)Math.Clamp(value / width, 0, TraitBins - 1));
        }
    }

    private sealed record Measured(int Species, int Links, WebMeasures Measures, TraitTally Traits);

    /// <summary>What is averaged: the measures by name, and the traits, each in bins of its width.</summary>
    private sealed record Columns(IReadOnlyList<string> Measures, double[] Widths);

    private sealed class WebSums(long length, Columns columns)
    {
        public long Webs { get; private set; }

        public long WithoutCore { get; set; }

        public TimeAverage Species { get; } = new(length, length);

        public TimeAverage Links { get; } = new(length, length);

        public TimeAverage[] Measures { get; } = [.. columns.Measures.Select(_ => new TimeAverage(length, length))];

        public WebDistributions Distributions { get; } = new(Histogram.Blocks);

        public TimeAverage[] TraitMeans { get; } = [.. columns.Widths.Select(_ => new TimeAverage(length, length))];

        public Histogram[] TraitCounts { get; } = [.. columns.Widths.Select(_ => new Histogram())];

        public void Add(long time, Measured web)
        {
            int block = Histogram.BlockOf(time, length);
            Webs++;
            Species.Add(time, web.Species);
            Links.Add(time, web.Links);
            Distributions.Add(block, web.Measures);
            for (int i = 0; i < Math.Min(Measures.Length, web.Measures.Values.Length); i++)
            {
                Measures[i].Add(time, web.Measures.Values[i]);
            }

            foreach ((int i, double[] values) in web.Traits.Values.Index())
            {
                TraitMeans[i].Add(time, values.Sum() / values.Length);
                CountTrait(TraitCounts[i], block, values, columns.Widths[i]);
            }
        }
    }
}

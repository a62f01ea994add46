using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;
using static Coevo.Studies.Quantities;

namespace Coevo.Papers;

/// <summary>Evenly spaced snapshots of each run, to show how the measures of communities scatter.</summary>
internal sealed class SnapshotSample
{
    /// <summary>Where the histograms of richness end.</summary>
    public const int MostSpecies = 500;

    private const int PerRun = 4096;

    private readonly SnapshotMeasures[][] runs;

    public SnapshotSample(OpenedSet group) => runs = [.. group.Runs.InOrder(run => MomentsOf(run))];

    /// <summary>Gives the density of one of <see cref="WebMeasures.Names"/>, in the full or the core webs.</summary>
    public Bin[] DensityOf(WebScope scope, string measure, Interval range, double width)
    {
        int index = WebMeasures.Names.ToList().IndexOf(measure);
        return Density.Measure(
            runs.Select(run => run.Select(moment => (scope == WebScope.Core ? moment.Core : moment.Full).Measures[index])),
            range,
            width
        );
    }

    /// <summary>Gives the density of a measure of the cores' fixed points.</summary>
    public Bin[] DensityOf(Func<LogisticSolution, double?> measure, Interval range, double width) =>
        Density.Measure(
            runs.Select(run => run.Select(moment => moment.Solution).OfType<LogisticSolution>().Select(measure).OfType<double>()),
            range,
            width
        );

    /// <summary>The species of one class in a snapshot, by their populations.</summary>
    public Bin[] Abundances(WebScope scope, string species)
    {
        Histogram Count(SnapshotMeasures[] run)
        {
            var histogram = new Histogram(1);
            histogram.AddToTotal(0, run.Length);
            foreach (Web web in run.Select(moment => scope == WebScope.Core ? moment.Core : moment.Full))
            {
                Array.ForEach(species == Producer ? web.Producers : web.Consumers, population =>
                    histogram.Add(0, DurationBins.BinOf(population))
                );
            }

            return histogram;
        }

        return Histogram.OverRuns([.. runs.Select(Count)]).Octaves();
    }

    private static SnapshotMeasures[] MomentsOf(StoredRun run)
    {
        long interval = run.Spec.Get(SpecKeys.SnapshotEvery),
            stored = run.Generations / interval,
            stride = Math.Max(1, stored / PerRun);
        SnapshotMeasures Measure(CoredSnapshot snapshot)
        {
            var webs = new SnapshotWebs(run.Spec, snapshot.Species, snapshot.Core);
            Web WebOf(WebScope scope)
            {
                ILookup<bool, long> populations = webs.SpeciesOf(scope)
                    .ToLookup(one => run.Spec.Landscape.TraitsOf(one.Genome).IsProducer, one => one.Population);
                return new Web(
                    new WebMeasures(webs.Measurable(scope).Web).Values,
                    [.. populations[true]],
                    [.. populations[false]]
                );
            }

            return new SnapshotMeasures(WebOf(WebScope.Full), WebOf(WebScope.Core), snapshot.Solution);
        }

        Queue<long> generations = new(
            Enumerable.Range(1, (int)(stored / stride)).Select(i => run.Warmup + i * stride * interval)
        );
        return [.. CoredSnapshot.ReadSome(run, generations).Select(Measure)];
    }

    private sealed record Web(double[] Measures, long[] Producers, long[] Consumers);

    private sealed record SnapshotMeasures(Web Full, Web Core, LogisticSolution? Solution);
}

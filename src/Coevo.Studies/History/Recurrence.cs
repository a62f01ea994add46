using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>One stay of a species, from its arrival to its extinction or to the end of the record.</summary>
internal readonly record struct Stay(ulong Genome, long Arrival, long Lifetime, bool IsCensored, long Peak, bool IsProducer);

/// <summary>How often the same genome becomes abundant (Rikvold 2009b).</summary>
internal sealed class Recurrence
{
    private const int MostDrawn = 500;

    /// <summary>The curves cover the whole run, or only the generations that are <paramref name="shown"/>.</summary>
    public Recurrence(StoredRun run, long abundant, Interval? shown = null)
    {
        (long, long)[] Cumulated(long[] generations) => CountsSoFar(generations, shown ?? Interval.Everything);

        Stay[] stays = [.. Read(run, abundant)];
        long[] firstArrivals =
        [
            .. stays
                .AggregateBy(stay => stay.Genome, long.MaxValue, (first, stay) => Math.Min(first, stay.Arrival))
                .Select(one => one.Value),
        ];
        Stays = stays.Length;
        Genomes = firstArrivals.Length;
        NewGenomes = Cumulated(firstArrivals);
        IEnumerable<Stay> EndedIn(string species) =>
            stays.Where(stay =>
                !stay.IsCensored && (species == Quantities.All || stay.IsProducer == (species == Quantities.Producer))
            );
        Extinctions = run.Spec.Pool.Classes.ToNamed(species =>
            Cumulated([.. EndedIn(species).Select(stay => stay.Arrival + stay.Lifetime)])
        );
    }

    public int Stays { get; }

    public int Genomes { get; }

    /// <summary>The genomes so far, each from the arrival of its first abundant stay.</summary>
    public (long Generation, long Count)[] NewGenomes { get; }

    /// <summary>The abundant stays that have ended so far, by class.</summary>
    public OrderedDictionary<string, (long Generation, long Count)[]> Extinctions { get; }

    /// <summary>Whether the species table lists all that exceed this population.</summary>
    public static bool IsRecorded(RunSpec spec, long abundant) => spec.Get(SpecKeys.AbundanceThreshold) <= abundant + 1;

    /// <summary>The stays whose peak exceeds <paramref name="abundant"/>.</summary>
    public static IEnumerable<Stay> Read(StoredRun run, long abundant)
    {
        foreach (ParquetPart part in run.PartsOf("species"))
        {
            long[] Cells(string name) => part.CellsOf(name);
            long[] genomes = Cells("genome");
            long[] arrivals = Cells("arrival");
            long[] lifetimes = Cells("lifetime");
            long[] censored = Cells("censored");
            long[] peaks = Cells("peak_population");
            long[]? producers = part.Names.Contains(Quantities.Producer) ? Cells(Quantities.Producer) : null;
            foreach (int row in Enumerable.Range(0, part.Rows).Where(row => peaks[row] > abundant))
            {
                yield return new Stay(
                    (ulong)genomes[row],
                    arrivals[row],
                    lifetimes[row],
                    censored[row] != 0,
                    peaks[row],
                    producers?[row] == 1
                );
            }
        }
    }

    private static (long Generation, long Count)[] CountsSoFar(long[] generations, Interval shown)
    {
        (long Generation, long Count)[] counts =
        [
            .. generations.Order().Select((generation, i) => (generation, i + 1L)).Where(one => shown.Contains(one.generation)),
        ];
        int stride = 1 + counts.Length / MostDrawn;
        return [.. counts.Where((_, i) => (counts.Length - 1 - i) % stride == 0)];
    }
}

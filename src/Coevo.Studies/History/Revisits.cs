using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>A community of the list for one cutoff, and the generation of its prototype, which is its own if it is one.</summary>
internal readonly record struct Visit(long Generation, long Prototype)
{
    public bool IsRevisit => Prototype != Generation;
}

/// <summary>How often the communities of one run come back, at one cutoff of the overlap.</summary>
internal sealed class Revisits
{
    /// <summary>The number of bins of the ratio of a prototype's time to its revisit's.</summary>
    public const int RatioBins = 50;

    private const int MostDrawn = 2000;

    public Revisits(StoredRun run, int cutoff)
    {
        Visit[] visits = [.. Read(run, cutoff)];
        (long origin, long length) = visits is []
            ? default
            : (visits[0].Generation, visits[^1].Generation - visits[0].Generation + 1);

        foreach (Visit visit in visits)
        {
            int block = Histogram.BlockOf(visit.Generation - origin + 1, length);
            Ratios.AddToTotal(block);
            if (visit.IsRevisit)
            {
                Ratios.Add(block, (int)((double)(visit.Prototype - origin) / (visit.Generation - origin) * RatioBins));
            }
            else
            {
                PrototypeCount++;
            }

            if (Count++ % (1 + 4 * visits.Length / MostDrawn) == 0 || Count == visits.Length)
            {
                Communities.Add((visit.Generation, Count));
                Prototypes.Add((visit.Generation, PrototypeCount));
            }
        }

        int stride = 1 + (Count - PrototypeCount) / MostDrawn;
        Sample = [.. visits.Where(visit => visit.IsRevisit).Where((_, i) => i % stride == 0)];
    }

    public int Count { get; }

    public int PrototypeCount { get; }

    /// <summary>The revisits by <see cref="RatioBins"/>, among all communities. Time counts from the first community.</summary>
    public Histogram Ratios { get; } = new();

    public Estimate? Share => Count == 0 ? null : Ratios.Share(0, RatioBins);

    /// <summary>The counts so far, at evenly spaced communities and at the last.</summary>
    public List<(long Generation, long Count)> Communities { get; } = [];

    public List<(long Generation, long Count)> Prototypes { get; } = [];

    /// <summary>Evenly spaced revisits, to draw.</summary>
    public Visit[] Sample { get; }

    /// <summary>The generation at which the list reached community_rows, if it did.</summary>
    public static long? EndOfList(StoredRun run)
    {
        long rows = 0;
        long last = run.Warmup;
        foreach (ParquetPart part in run.PartsOf(CommunityRecorder.Name, "generation").Where(part => part.Rows > 0))
        {
            rows += part.Rows;
            last = part.CellsOf("generation")[^1];
        }

        return rows >= run.Spec.Get(SpecKeys.CommunityRows) ? last : null;
    }

    /// <summary>Reads the visits for the cutoff with this index in <see cref="CommunityRecorder.Cutoffs"/>.</summary>
    public static IEnumerable<Visit> Read(StoredRun run, int cutoff)
    {
        (double overlap, string flag) = CommunityRecorder.Cutoffs[cutoff];
        var prototypes = new Prototypes(overlap);
        DriftingPrototypes? drifting = run.Spec.Inherited is [] ? null : new(overlap, run.Spec.Likeness);
        IEnumerable<ParquetPart> parts = run.PartsOf(CommunityRecorder.Name, "generation", "genome", "population", flag);
        foreach (
            (long generation, Species[] species) in Snapshot
                .ReadAll(parts, flag)
                .TakeWhile(one => one.Generation <= run.Manifest.Generation)
        )
        {
            Array.Sort(species, (one, other) => other.Population.CompareTo(one.Population));
            yield return new Visit(
                generation,
                drifting?.Classify(generation, species) ?? prototypes.Classify(generation, species)
            );
        }
    }
}

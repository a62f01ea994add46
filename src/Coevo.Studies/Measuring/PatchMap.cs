using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>One patch in brief. Its dominant species is the most abundant one; an empty patch has none.</summary>
internal readonly record struct PatchSummary(long Population, int Richness, double Diversity, ulong? Dominant)
{
    public static PatchSummary Summarize(IReadOnlyList<Species> species)
    {
        double total = species.Sum(one => one.Population);
        return species.Count == 0
            ? default
            : new(
                (long)total,
                species.Count,
                Math.Exp(-species.Sum(one => one.Population / total * Math.Log(one.Population / total))),
                species.MaxBy(one => one.Population).Genome
            );
    }
}

/// <summary>The patches along a run, cut down for drawing: every first, second, fourth ... snapshot, and the last.</summary>
internal sealed class PatchMap(Grid grid, Interval span, long last)
{
    private const int MostFrames = 256;
    private const int MostCells = 1 << 17;

    private readonly List<(long Generation, PatchSummary[] Patches)> frames = [];
    private long offered,
        stride = 1,
        wanted = -1;

    public Grid Grid => grid;

    public IReadOnlyList<(long Generation, PatchSummary[] Patches)> Frames => frames;

    /// <summary>Says whether it needs a snapshot. Call it once for each, in order, and add that one before the next.</summary>
    public bool Offer(long generation)
    {
        wanted = span.Contains(generation) && (offered++ % stride == 0 || generation == last) ? generation : -1;
        return wanted >= 0;
    }

    public void Add(PatchSnapshot snapshot)
    {
        if (snapshot.Generation != wanted)
        {
            return;
        }

        frames.Add((snapshot.Generation, Array.ConvertAll(snapshot.Patches, PatchSummary.Summarize)));
        if (frames.Count > Math.Min(MostFrames, MostCells / grid.Patches) && snapshot.Generation != last)
        {
            int index = 0;
            frames.RemoveAll(_ => index++ % 2 == 1);
            stride *= 2;
        }
    }
}

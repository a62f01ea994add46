using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The patches along a run, cut down for drawing: every first, second, fourth ... snapshot, and the last.</summary>
internal sealed class PatchMap(StoredRun run, Interval span, long last)
{
    private const int MostFrames = 256;
    private const int MostCells = 1 << 17;

    private readonly StoredEnvironment environment = new(run);
    private readonly List<PatchState> frames = [];
    private long offered,
        stride = 1,
        wanted = -1;

    public IReadOnlyList<PatchState> Frames => frames;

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

        frames.Add(PatchState.Of(snapshot, environment.At(snapshot.Generation), run.Spec));
        if (frames.Count > Math.Min(MostFrames, MostCells / run.Spec.Patches) && snapshot.Generation != last)
        {
            int index = 0;
            frames.RemoveAll(_ => index++ % 2 == 1);
            stride *= 2;
        }
    }
}

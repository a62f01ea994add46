using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The patches along a run, cut down for drawing: the first snapshot of each slice of time, and the last.</summary>
internal sealed class PatchMap(StoredRun run, Interval span, long last)
{
    private const int MostFrames = 256;
    private const int MostCells = 1 << 17;

    private readonly int slices = Math.Min(MostFrames, MostCells / run.Spec.Patches);
    private readonly StoredEnvironment environment = new(run);
    private readonly List<PatchState> frames = [];

    public IReadOnlyList<PatchState> Frames => frames;

    /// <summary>Says whether it needs a snapshot. Call it for each, in order, and add that one before the next.</summary>
    public bool Wants(long generation) =>
        span.Contains(generation)
        && (frames is [] || generation == last || span.SliceOf(generation, slices) > span.SliceOf(frames[^1].Generation, slices));

    public void Add(PatchSnapshot snapshot)
    {
        if (Wants(snapshot.Generation))
        {
            frames.Add(PatchState.Of(snapshot, environment.At(snapshot.Generation), run.Spec));
        }
    }
}

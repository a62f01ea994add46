namespace Coevo.Runs;

/// <summary>A snapshot with its core.</summary>
/// <param name="Generation">Counted from the founders.</param>
/// <param name="Time">Counted from the end of the warm-up, for the evenly spaced snapshots that enter statistics.</param>
/// <param name="Species">All that are present.</param>
/// <param name="Core">The most abundant first. Null if a logistic community is too large for the theory.</param>
/// <param name="Solution">The core's fixed point, in a logistic model.</param>
internal sealed record CoredSnapshot(
    long Generation,
    long? Time,
    Species[] Species,
    IReadOnlyList<Species>? Core,
    LogisticSolution? Solution
)
{
    public static IEnumerable<CoredSnapshot> ReadAll(StoredRun run, RunSpec spec)
    {
        var finder = new CoreFinder(spec.CreateMeanField());
        (long warmup, long interval) = (run.Warmup, spec.Get(SpecKeys.SnapshotEvery));
        Species[]? previous = null;
        foreach ((long generation, Species[] species) in Snapshot.ReadAll(run.PartsOf("snapshots")))
        {
            // A run in progress may have stored more since it was opened.
            if (generation > run.Manifest.Generation)
            {
                yield break;
            }

            IReadOnlyList<Species> lasting = CoreCommunity.Lasting(species, previous);
            long? time = generation > warmup && (generation - warmup) % interval == 0 ? generation - warmup : null;
            (IReadOnlyList<Species>? core, LogisticSolution? solution) =
                spec.Definition.IsLogistic && lasting.Count > MeanField.MostSpecies ? default : finder.Reduce(lasting);
            yield return new CoredSnapshot(generation, time, species, core, solution);
            previous = species;
        }
    }

    public bool HasCoreOf(IReadOnlyList<Species> other) =>
        Core?.Count == other.Count && !Core.ExceptBy(other.Select(one => one.Genome), one => one.Genome).Any();
}

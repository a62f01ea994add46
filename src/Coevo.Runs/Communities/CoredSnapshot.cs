namespace Coevo.Runs;

/// <summary>A snapshot with its core.</summary>
/// <param name="Generation">Counted from the founders.</param>
/// <param name="Time">Counted from the end of the warm-up, for the evenly spaced snapshots that enter statistics.</param>
/// <param name="Species">All that are present.</param>
/// <param name="Lasting">Those that were also abundant in the snapshot before.</param>
/// <param name="Core">The most abundant first. Null if a logistic community is too large for the theory.</param>
/// <param name="Solution">The core's fixed point, in a logistic model.</param>
internal sealed record CoredSnapshot(
    long Generation,
    long? Time,
    Species[] Species,
    IReadOnlyList<Species> Lasting,
    IReadOnlyList<Species>? Core,
    LogisticSolution? Solution
)
{
    /// <summary>The last snapshot up to the generation that a user names, or the last of all.</summary>
    public static CoredSnapshot At(StoredRun run, RunSpec spec, Setting? at, Action<string> notice)
    {
        long last = run.Manifest.Generation,
            wanted = at is null ? last : (long)Numbers.Count(at, 0, long.MaxValue);
        if (wanted > last)
        {
            throw at!.Error(
                Invariant($"the run ends at generation {last} (counted from the founders), so it has no generation {wanted}")
            );
        }

        // Generation 0 is always stored.
        Snapshot snapshot = run.ReadSnapshot(wanted)!;
        if (run.Status == RunStatus.Extinct && wanted == last)
        {
            notice(Invariant($"The run died out in generation {last:N0}. This is its last snapshot before that."));
        }
        else if (at is not null && snapshot.Generation != wanted)
        {
            notice(Invariant($"Generation {wanted:N0} has no snapshot. This is the last one before it."));
        }

        IReadOnlyList<Species>? previous = run.ReadSnapshot(snapshot.Generation - 1)?.Species;
        return Of(spec, new CoreFinder(spec.CreateMeanField()), snapshot.Generation, [.. snapshot.Species], previous);
    }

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

            long? time = generation > warmup && (generation - warmup) % interval == 0 ? generation - warmup : null;
            yield return Of(spec, finder, generation, species, previous) with
            {
                Time = time,
            };
            previous = species;
        }
    }

    /// <summary>Those of the given generations, which must rise.</summary>
    public static IEnumerable<CoredSnapshot> ReadSome(StoredRun run, RunSpec spec, Queue<long> generations)
    {
        var finder = new CoreFinder(spec.CreateMeanField());
        Species[]? previous = null;
        foreach (
            (long generation, Species[] species) in Snapshot.ReadAll(
                run.PartsOf("snapshots").TakeWhile(_ => generations.Count > 0)
            )
        )
        {
            if (generations.TryPeek(out long wanted) && wanted == generation)
            {
                yield return Of(spec, finder, generations.Dequeue(), species, previous);
            }

            previous = species;
        }
    }

    public bool HasCoreOf(IReadOnlyList<Species> other) =>
        Core?.Count == other.Count && !Core.ExceptBy(other.Select(one => one.Genome), one => one.Genome).Any();

    private static CoredSnapshot Of(
        RunSpec spec,
        CoreFinder finder,
        long generation,
        Species[] species,
        IReadOnlyList<Species>? previous
    )
    {
        IReadOnlyList<Species> lasting = CoreCommunity.Lasting(species, previous);
        (IReadOnlyList<Species>? core, LogisticSolution? solution) =
            spec.Definition.IsLogistic && lasting.Count > MeanField.MostSpecies ? default : finder.Reduce(lasting);
        return new CoredSnapshot(generation, null, species, lasting, core, solution);
    }
}

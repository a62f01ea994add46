using Coevo.Analysis;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <param name="Generation">Counted from the founders.</param>
/// <param name="Time">Counted from the end of the warm-up, for the evenly spaced snapshots that enter statistics.</param>
/// <param name="Species">All that are present.</param>
/// <param name="Lasting">Those that were also abundant in the snapshot before. With inherited traits they are morphs.</param>
/// <param name="Core">The most abundant first. Null for a whole grid, and if it is too large for the logistic theory.</param>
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
    /// <summary>It is null unless the model has inherited traits.</summary>
    public int? MorphCount { get; init; }

    /// <summary>The snapshot that <see cref="Choose"/> gives, with its core.</summary>
    public static CoredSnapshot At(StoredRun run, Setting? at, Action<string> notice)
    {
        Snapshot snapshot = Choose(run, at, notice);
        IReadOnlyList<Species>? previous = run.ReadSnapshot(snapshot.Generation - 1)?.Species;
        return Reducer.For(run).Reduce(snapshot.Generation, [.. snapshot.Species], previous);
    }

    /// <summary>One community of which nothing earlier is known, so that all its abundant species count as lasting.</summary>
    public static CoredSnapshot Of(RunSpec spec, long generation, Species[] species) =>
        new Reducer(spec, _ => spec, isOneCommunity: true).Reduce(generation, species, null);

    /// <summary>The last snapshot up to the generation that a user names, or the last of all.</summary>
    public static Snapshot Choose(StoredRun run, Setting? at, Action<string> notice)
    {
        long last = run.Manifest.Generation;
        long wanted = (long?)at?.Value ?? last;
        if (wanted > last)
        {
            throw at!.Error(
                Invariant($"the run ends at generation {last} (counted from the founders), so it has no generation {wanted}")
            );
        }

        // Generation 0 is stored unless it is empty.
        Snapshot snapshot = run.ReadSnapshot(wanted)
            ?? throw new BadInputException(run.Folder, "an event removed all individuals at the start, so there is no snapshot");
        if (run.Status == RunStatus.Extinct && wanted == last)
        {
            notice(Invariant($"The run died out in generation {last:N0}. This is its last snapshot before that."));
        }
        else if ((at is not null || run.Manifest.Last.Richness == 0) && snapshot.Generation != wanted)
        {
            notice(Invariant($"Generation {wanted:N0} has no snapshot. This is the last one before it."));
        }

        return snapshot;
    }

    public static IEnumerable<CoredSnapshot> ReadAll(StoredRun run)
    {
        var reducer = Reducer.For(run);
        long warmup = run.Warmup;
        long interval = run.Spec.Get(SpecKeys.SnapshotEvery);
        Species[]? previous = null;
        foreach ((long generation, Species[] species) in run.Snapshots)
        {
            long? time = generation > warmup && (generation - warmup) % interval == 0 ? generation - warmup : null;
            yield return reducer.Reduce(generation, species, previous) with
            {
                Time = time,
            };
            previous = species;
        }
    }

    /// <summary>Those of the given generations, which must rise.</summary>
    public static IEnumerable<CoredSnapshot> ReadSome(StoredRun run, Queue<long> generations)
    {
        var reducer = Reducer.For(run);
        Species[]? previous = null;
        foreach ((long generation, Species[] species) in run.Snapshots.TakeWhile(_ => generations.Count > 0))
        {
            // A generation in which nobody lived has no snapshot.
            while (generations.TryPeek(out long passed) && passed < generation)
            {
                generations.Dequeue();
            }

            if (generations.TryPeek(out long wanted) && wanted == generation)
            {
                yield return reducer.Reduce(generations.Dequeue(), species, previous);
            }

            previous = species;
        }
    }

    public bool HasCoreOf(IReadOnlyList<Species> other) =>
        Core?.Count == other.Count && !Core.ExceptBy(other.Select(one => one.Genome), one => one.Genome).Any();

    /// <summary>Finds each core with the parameters of its generation.</summary>
    private sealed class Reducer(RunSpec spec, Func<long, RunSpec> specAt, bool isOneCommunity)
    {
        private (RunSpec Rules, CoreFinder Finder)? last;

        public static Reducer For(StoredRun run) =>
            new(run.Spec, new StoredEnvironment(run).SpecAt, !run.Spec.IsSpatial || run.Patch is not null);

        public CoredSnapshot Reduce(long generation, Species[] species, IReadOnlyList<Species>? previous)
        {
            // Only in a logistic model does the core depend on the parameters and the environment.
            RunSpec now = spec.Definition.IsLogistic ? specAt(generation) : spec;
            if (last is null || (now != last.Value.Rules && !now.Values.SequenceEqual(last.Value.Rules.Values)))
            {
                last = (now, new CoreFinder(now.CreateMeanField()));
            }

            Morph[]? morphs = spec.Inherited is [] ? null : Morphs.In(species, spec.Likeness);
            IReadOnlyList<Species> lasting = morphs is null
                ? CoreCommunity.Lasting(species, previous)
                : CoreCommunity.Lasting(morphs, previous, spec.Likeness);
            (IReadOnlyList<Species>? core, LogisticSolution? solution) =
                !isOneCommunity || (spec.Definition.IsLogistic && lasting.Count > MeanField.MostSpecies)
                    ? default
                    : last.Value.Finder.Reduce(lasting);
            return new CoredSnapshot(generation, null, species, lasting, core, solution) { MorphCount = morphs?.Length };
        }
    }
}

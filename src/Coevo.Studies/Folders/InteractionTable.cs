using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The interaction matrix of the species of a snapshot, with a row for each ordered pair.</summary>
internal static class InteractionTable
{
    private const int PairsPerPart = 1 << 16;

    public static ComputedTable<(string Target, string Source, double Effect, string Kind)> Layout { get; } =
        new(
            "interactions",
            "There is a row for each ordered pair of the species of one snapshot, which `--at` and `--patch` choose.",
            [
                new("target", "The species I that is affected.", pair => pair.Target),
                new("source", "The species J that acts.", pair => pair.Source),
                new("effect", "The effect of J on I.", pair => pair.Effect),
                new("kind", "It is `matrix`, `definition` or `derivative`, as `interaction_kind` of `community`.", pair =>
                    pair.Kind
                ),
            ]
        );

    /// <summary>Every snapshot is found before the first part is given, so a refusal never gives half a table.</summary>
    public static IEnumerable<Table> Read(IReadOnlyList<ParameterSet> sets, Setting? at, Setting? patch, CallOptions options)
    {
        (ParameterSet Set, RunSpec Spec, Snapshot Snapshot) Find(ParameterSet one)
        {
            StoredRun run = StoredRun.Open(one.Slots[0].Folder);
            RunSpec spec = run.Spec;

            // Only the matrix is the same in every patch.
            run = patch is null && spec.InteractionKind.IsMatrix ? run : run.OneCommunity(patch);
            Snapshot snapshot = CoredSnapshot.Choose(run, at, message => options.Notice($"{run.Folder}: {message}"));
            return (one, new StoredEnvironment(run).SpecAt(snapshot.Generation), snapshot);
        }

        ParameterSet[] runs = [.. sets.SelectMany(set => set.Split())];
        return options
            .Follow(runs, runs.Length, "runs")
            .Select(Find)
            .ToArray()
            .SelectMany(run => PartsOf(run.Spec, run.Snapshot.Species, options.Stop).Select(run.Set.Label));
    }

    private static IEnumerable<Table> PartsOf(RunSpec spec, Species[] species, CancellationToken stop)
    {
        string[] names = [.. species.Select(one => spec.NameOf(one.Genome))];
        InteractionKind kind = spec.InteractionKind;

        // The matrix of a whole grid can be larger than the memory, so its elements are drawn as they are written.
        double[,]? effects = kind.IsMatrix ? null : spec.CreateMeanField().InteractionsAmong(species);
        double EffectOn(int i, int j) => effects?[i, j] ?? spec.Landscape.Interaction(species[i].Genome, species[j].Genome);
        foreach (
            int[] targets in Enumerable.Range(0, names.Length).Chunk(1 + PairsPerPart / (1 + names.Length)).DefaultIfEmpty([])
        )
        {
            stop.ThrowIfCancellationRequested();
            yield return Layout.Fill(
                from target in targets
                from source in names.Index()
                select (names[target], source.Item, EffectOn(target, source.Index), kind.Name)
            );
        }
    }
}

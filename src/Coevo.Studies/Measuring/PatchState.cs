using Coevo.Analysis;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>The patches of one generation in brief, as maps and tables show them.</summary>
/// <param name="Generation">Counted from the founders.</param>
/// <param name="Dominant">The most abundant species of each patch. An empty patch has none.</param>
/// <param name="Measures">For each quantity, its value in each patch, or NaN.</param>
internal sealed record PatchState(long Generation, ulong?[] Dominant, OrderedDictionary<string, double[]> Measures)
{
    /// <param name="environment">The variables of each patch.</param>
    public static PatchState Of(PatchSnapshot snapshot, double[][] environment, RunSpec spec)
    {
        List<Species>[] patches = snapshot.Patches;
        OrderedDictionary<string, double[]> measures = new()
        {
            [Population] = Array.ConvertAll(patches, patch => (double)patch.Sum(one => one.Population)),
            [Richness] = Array.ConvertAll(patches, patch => (double)patch.Count),
            [Diversity] = Array.ConvertAll(patches, DiversityOf),
        };
        foreach ((string name, WeightedMean[] means) in spec.Definition.SpeciesRecords.Zip(snapshot.Records))
        {
            string[] columns = ModelDefinition.ColumnsOf(name);
            measures[columns[0]] = Array.ConvertAll(means, one => one.Mean);
            measures[columns[1]] = Array.ConvertAll(means, one => one.Deviation);
        }

        foreach ((int variable, string name) in spec.Definition.Variables.Index())
        {
            measures[name] = Array.ConvertAll(environment, values => values[variable]);
        }

        foreach (SpecKey key in spec.VaryingKeys.Where(key => key.Range is not null && !measures.ContainsKey(key.Spelling)))
        {
            measures[key.Spelling] =
            [
                .. patches.Select((_, patch) => Numbers.Real(spec.ValueIn(key, snapshot.Generation, patch))),
            ];
        }

        return new(snapshot.Generation, Array.ConvertAll(patches, DominantIn), measures);
    }

    /// <summary>It has a row for each patch, with its place if it has one.</summary>
    public Table ToTable(Geography geography)
    {
        int[] patches = [.. Enumerable.Range(0, geography.Patches)];
        (string Name, Array Values)[] places =
            geography.Places is { } known ? [(known.Names[0], known.X), (known.Names[1], known.Y)]
            : geography.Torus is { Width: int width }
                ?
                [
                    ("x", Array.ConvertAll(patches, one => (long)one % width)),
                    ("y", Array.ConvertAll(patches, one => (long)one / width)),
                ]
            : [];
        (string Name, Array Values)[] columns =
        [
            (SpecKeys.Patch, Array.ConvertAll(patches, one => (long)one)),
            .. geography.Names is { } names ? [("patch_name", names.All.ToArray())] : Array.Empty<(string, Array)>(),
            .. places.Where(axis => !Measures.ContainsKey(axis.Name)),
            .. Measures.Select(one =>
                (
                    one.Key,
                    one.Key is Population or Richness ? Array.ConvertAll(one.Value, count => (long)count) : (Array)one.Value
                )
            ),
            ("dominant_genome", Array.ConvertAll(Dominant, genome => FormattableString.Invariant($"{genome}"))),
        ];
        return new([.. columns.Select(column => column.Name)], [.. columns.Select(column => column.Values)], patches.Length);
    }

    private static ulong? DominantIn(List<Species> species) => species is [] ? null : species.MaxBy(one => one.Population).Genome;

    public static double DiversityOf(IReadOnlyList<Species> species) =>
        SampleSummary.DiversityOf([.. species.Select(one => one.Population)]);
}

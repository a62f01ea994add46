using System.Globalization;

namespace Coevo.Runs;

/// <summary>The columns of the two tables of a batch, and the rows that a run adds to them.</summary>
internal sealed class BatchLayout
{
    public const string Status = "status";
    public const string Failure = "failure";
    public const string Population = "population";

    private const string Quakes = "quakes";
    private const string RunMeaning = "The number of the run, from 1.";

    private readonly BatchPlan plan;
    private readonly HashSet<string> names;
    private readonly ComputedColumn<BatchRun>[] columns;

    public BatchLayout(BatchPlan plan)
    {
        this.plan = plan;
        ComputedColumn<BatchRun>[] usual = Results.ComputedColumns;
        names = [.. usual.Select(column => column.Name)];
        string[] own = [.. plan.First.OwnColumns.Select(name => Unused(name, "recorded_"))];
        OwnMeans = [.. own.Select(name => Unused($"mean_{name}", "recorded_"))];
        VariedKey[] keys = [.. plan.Keys.Where(one => one.Key != SpecKeys.Seed)];
        Keys = [.. keys.Select(one => (one.Key, Unused(one.Key.Spelling, "swept_")))];
        int afterSeed = 1 + Array.FindIndex(usual, column => column.Name == SpecKeys.Seed.Name);
        int afterQuakes = 1 + Array.FindIndex(usual, column => column.Name == Quakes);
        ComputedColumn<BatchRun>[] MeanAndLast(int i) =>
            [new(OwnMeans[i], "", run => run.OwnMeans?[i]), new(own[i], "", run => run.OwnLast?[i])];
        columns =
        [
            .. usual[..afterSeed],
            .. keys.Select((one, i) => new ComputedColumn<BatchRun>(Keys[i].Column, "", run => one.ValueIn(run.Set))),
            .. usual[afterSeed..afterQuakes],
            .. Enumerable.Range(0, own.Length).SelectMany(MeanAndLast),
            .. usual[afterQuakes..],
        ];
    }

    public static ComputedTable<BatchRun> Results { get; } =
        new(
            "results",
            "There is a row for each run that has ended. The keys that vary follow `seed`. After `quakes` come the mean "
                + "and the last value of each column that the model adds to the `series`, as `mean_x` and `x`.",
            [
                new(PartFolder.RunColumn, RunMeaning, run => run.Run),
                new(SpecKeys.Seed.Name, "The seed with which `coevo run` repeats it.", run => run.Seed),
                new(Status, "It is `complete`, `extinct` or `failed`.", run => run.Status.Word()),
                new("generations", "The generations that it lived after the warm-up.", run => run.Generations),
                new("mean_population", "The mean number of individuals in the samples of that time.", run =>
                    run.Means?.Population
                ),
                new("mean_richness", "The mean number of species.", run => run.Means?.Richness),
                new("mean_diversity", "The mean diversity.", run => run.Means?.Diversity),
                new(Population, "The number of individuals in the last generation.", run => run.Last.Population),
                new("richness", "The number of species then.", run => run.Last.Richness),
                new("diversity", "The diversity then.", run => run.Last.Diversity),
                new(Quakes, "The number of its quakes.", run => run.Quakes),
                new("state_hash", "The digest of the last generation.", run =>
                    run.Spec is null ? "" : Checksum.OfCommunity(run.Residents)
                ),
                new("parameter_set", "The row of the design, or the number of the draw, from 1.", run => run.Set + 1),
                new(Failure, "Why it failed, if it did.", run => run.Failure ?? ""),
            ]
        );

    public static TableLayout FinalSpecies { get; } =
        new(
            "final_species",
            "There is a row for each species in the last generation of each run, summed over all patches. The commonest come "
                + "first. The columns end with the name and the traits, as in the table `species`.",
            [
                new(PartFolder.RunColumn, RunMeaning),
                new("genome", "The genome of the species, read as a number."),
                new(Population, "The number of its individuals."),
            ]
        );

    /// <summary>The keys that vary, apart from the seed, each with its column in the results.</summary>
    public (SpecKey Key, string Column)[] Keys { get; }

    /// <summary>The columns with the means of what the model itself records.</summary>
    public string[] OwnMeans { get; }

    public Table ResultsOf(BatchRun run) => Table.FromColumns([run], columns);

    public Table SpeciesOf(BatchRun run)
    {
        RunSpec spec = run.Spec ?? plan.First;
        ulong[] genomes = Array.ConvertAll(run.Residents, one => one.Genome);
        Traits[] traits = spec.Pool.HasProducers ? Array.ConvertAll(genomes, spec.Landscape.TraitsOf) : [];
        double[][] own = spec.Definition.OwnTraits is [] ? [] : [.. genomes.Select(spec.OwnTraits())];
        (string Name, Array? Values)[] all =
        [
            (PartFolder.RunColumn, Array.ConvertAll(genomes, _ => (long)run.Run)),
            (
                "genome",
                plan.GenomeBits > Limits.ExactBits
                    ? Array.ConvertAll(genomes, genome => genome.ToString(CultureInfo.InvariantCulture))
                    : Array.ConvertAll(genomes, genome => (long)genome)
            ),
            (Population, Array.ConvertAll(run.Residents, one => one.Population)),
            ("name", spec.Names.Count > 0 ? Array.ConvertAll(genomes, genome => spec.Names.GetValueOrDefault(genome, "")) : null),
            ("producer", spec.Pool.HasProducers ? Array.ConvertAll(traits, one => one.IsProducer) : null),
            (TraitKind.Coupling.Name, spec.Pool.Has(TraitKind.Coupling) ? Array.ConvertAll(traits, one => one.Coupling) : null),
            (TraitKind.Cost.Name, spec.Pool.Has(TraitKind.Cost) ? Array.ConvertAll(traits, one => one.Cost) : null),
            .. spec.Definition.OwnTraits.Select((name, i) => (name, (Array?)Array.ConvertAll(own, values => values[i]))),
        ];
        (string Name, Array? Values)[] present = [.. all.Where(column => column.Values is not null)];
        return new([.. present.Select(column => column.Name)], [.. present.Select(column => column.Values!)], genomes.Length);
    }

    /// <summary>A record or a key can have the name of another column, and then gets a prefix.</summary>
    private string Unused(string name, string prefix) => names.Add(name) ? name : Unused(prefix + name, prefix);
}

namespace Coevo.Tests.Runs;

/// <summary>Every table against a plain recount of the same trajectory.</summary>
public class TableTests : Scratch
{
    private const string FoodWeb =
        "predator-prey seed=4 mutation_rate=0.01 genome_length=9 warmup=300 generations=9001 sample_every=2 snapshot_every=50";
    private const string Mutualists = "mutualistic seed=4 warmup=0 generations=5000 abundance_threshold=1";
    private const string Doomed =
        "functional-response seed=4 resource=40 founders=3 mutation_rate=0.05 warmup=2 generations=9000 sample_every=7";

    public static TheoryData<string> Cases => [FoodWeb, Mutualists, Doomed];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_series_holds_the_measures_of_each_sample(string line)
    {
        (RunSpec spec, History history, StoredRun run) = Record(line);
        long every = spec.Get(SpecKeys.SampleEvery),
            previous = spec.Warmup;
        Dictionary<string, double>[] rows = Rows(run.Folder, "series");
        Assert.Equal(line == Doomed ? RunStatus.Extinct : RunStatus.Complete, run.Status);
        Assert.Equal(
            history.Generations.Where(g => g > spec.Warmup && ((g - spec.Warmup) % every == 0 || history.At(g).Count == 0)),
            rows.Select(row => (long)row["generation"])
        );

        ILookup<long, Stay> losses = history.Stays.Where(stay => !stay.Censored).ToLookup(stay => stay.End);
        foreach (Dictionary<string, double> row in rows)
        {
            long generation = (long)row["generation"];
            AssertClass("", _ => true);
            if (spec.Pool.FormsFoodWebs)
            {
                AssertClass("producer_", one => spec.Landscape.TraitsOf(one.Genome).IsProducer);
                AssertClass("consumer_", one => !spec.Landscape.TraitsOf(one.Genome).IsProducer);
            }

            IEnumerable<Stay>[] lost = [.. Enumerable.Range(1, (int)(generation - previous)).Select(i => losses[previous + i])];
            Assert.Equal(lost.Sum(stays => stays.Count(stay => stay.Peak > 1)), row["extinctions"]);
            Assert.Equal(lost.Sum(stays => stays.Sum(stay => stay.Peak)), row["extinction_size"]);
            Assert.Equal(lost.Max(stays => stays.Sum(stay => stay.Peak)), row["largest_extinction_size"]);
            previous = generation;

            void AssertClass(string prefix, Func<Species, bool> belongs)
            {
                double[] n = [.. history.At(generation).Where(belongs).Select(one => (double)one.Population)];
                double total = n.Sum();
                Assert.Equal((total, (double)n.Length), (row[prefix + "population"], row[prefix + "richness"]));
                Assert.Equal(
                    n.Length == 0 ? 0 : Math.Exp(-n.Sum(x => x / total * Math.Log(x / total))),
                    row[prefix + "diversity"],
                    1e-12
                );
            }
        }

        Assert.Equal(rows.Average(row => row["population"]), run.MeanPopulation);
        Assert.Equal(rows.Average(row => row["diversity"]), run.MeanDiversity);
        Assert.Equal(rows.Average(row => row["richness"]), run.MeanRichness);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    [Trait("Tier", "Slow")]
    public void Lifetimes_count_every_species_of_every_generation(string line)
    {
        (RunSpec spec, History history, StoredRun run) = Record(line);
        Stay[] recorded = [.. history.Stays.Where(stay => stay.End > spec.Warmup)];
        Dictionary<string, double>[] octaves = Rows(run.Folder, "lifetimes");
        Assert.Equal(recorded.Length, octaves.Sum(row => row["count"] + row["censored"]));
        Assert.All(
            octaves,
            (row, octave) =>
            {
                Stay[] inBin = [.. recorded.Where(stay => stay.Lifetime >> octave == 1)];
                Assert.Equal((1 << octave, (2 << octave) - 1), ((int)row["shortest"], (int)row["longest"]));
                Assert.Equal(inBin.Count(stay => !stay.Censored), row["count"]);
                Assert.Equal(inBin.Count(stay => stay.Censored), row["censored"]);
                Assert.Equal(
                    inBin.Count(stay => !stay.Censored && stay.Traits.IsProducer),
                    row.GetValueOrDefault("producer_count")
                );
                Assert.Equal(row["count"] / recorded.Count(stay => !stay.Censored) / (1 << octave), row["density"]);
            }
        );

        long length = 4096 * spec.Get(SpecKeys.SampleEvery),
            last = history.Generations.Last();
        long BlockOf(long generation) => Math.Min(last, spec.Warmup + (generation - spec.Warmup + length - 1) / length * length);
        Dictionary<string, double>[] blocks = Rows(run.Folder, "lifetime_blocks");
        Assert.Equal(recorded.Length, blocks.Sum(row => row["count"] + row["censored"]));
        Assert.Equal(history.At(spec.Warmup).Count, blocks.Sum(row => row["entered"]));
        Assert.All(
            blocks,
            row =>
            {
                bool InBin(Stay stay, long duration) =>
                    duration >= row["shortest"]
                    && duration <= row["longest"]
                    && stay.Traits.IsProducer == (row.GetValueOrDefault("producer") == 1);
                Stay[] inBin = [.. recorded.Where(stay => InBin(stay, stay.Lifetime) && BlockOf(stay.End) == row["generation"])];
                int entered = recorded.Count(stay =>
                    InBin(stay, spec.Warmup - stay.Arrival + 1) && BlockOf(spec.Warmup + 1) == row["generation"]
                );
                Assert.Equal(
                    [inBin.Count(stay => !stay.Censored), inBin.Count(stay => stay.Censored), entered],
                    [row["count"], row["censored"], row["entered"]]
                );
            }
        );
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Species_are_listed_if_they_became_abundant(string line)
    {
        (RunSpec spec, History history, StoredRun run) = Record(line);
        Assert.Equal(
            history
                .Stays.Where(stay => stay.End > spec.Warmup && stay.Peak >= spec.Get(SpecKeys.AbundanceThreshold))
                .Select(stay =>
                    (stay.Genome, stay.Arrival, stay.Lifetime, stay.Peak, stay.Censored, stay.Traits.Coupling, stay.Traits.Cost)
                )
                .Order(),
            Rows(run.Folder, "species")
                .Select(row =>
                    (
                        (ulong)row["genome"],
                        (long)row["arrival"],
                        (long)row["lifetime"],
                        (long)row["peak_population"],
                        row["censored"] == 1,
                        row.GetValueOrDefault("coupling"),
                        row.GetValueOrDefault("cost")
                    )
                )
                .Order()
        );
    }

    [Fact]
    public void Snapshots_are_log_spaced_in_the_warm_up_then_even_and_end_with_the_last_generation()
    {
        (_, History history, StoredRun run) = Record("predator-prey seed=4 warmup=1500 generations=120 snapshot_every=50");
        ILookup<long, Species> snapshots = Rows(run.Folder, "snapshots")
            .ToLookup(row => (long)row["generation"], row => new Species((ulong)row["genome"], (long)row["population"]));
        long[] generations = [.. snapshots.Select(snapshot => snapshot.Key)];

        Assert.Equal([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20], generations[..19]);
        Assert.Equal([1230, 1280, 1358, 1408, 1450, 1500, 1550, 1600, 1620], generations[^9..]);
        Assert.All(snapshots, snapshot => Assert.Equal(history.At(snapshot.Key), snapshot));
    }

    [Fact]
    public void Genomes_of_64_bits_are_stored_exactly()
    {
        RunSpec spec = RunSpec.Parse(
            """
            model = "mutualistic"
            genome_length = 64
            generations = 1
            species = [{ genome = 18446744073709551615, population = 7 }, { genome = "9007199254740993", population = 9 }]
            """
        );
        Runner.Start(spec, At("run"));
        Assert.StartsWith(
            "generation,genome,population\n0,18446744073709551615,7\n0,9007199254740993,9\n",
            Csv(At("run"), "snapshots")
        );
        Assert.IsType<string[]>(StoredRun.Open(At("run")).OpenTable("snapshots")[0].Columns[1]);
    }

    [Fact]
    public void Names_stay_text()
    {
        string toml = Specs
            .GrassCloverHare.Replace("\"grass\"", "'=1+1'", StringComparison.Ordinal)
            .Replace("\"hare\"", "\"a, \\\"b\\\"\\nc\"", StringComparison.Ordinal);
        Runner.Start(RunSpec.Parse(toml), At("run"));
        Assert.StartsWith(
            "generation,genome,name,population,producer\n0,0,'=1+1,2000,true\n0,1,trèfle,2000,true\n0,2,\"a, \"\"b\"\"\nc\",2000,false\n",
            Csv(At("run"), "snapshots")
        );
        Assert.Equal("=1+1", StoredRun.Open(At("run")).OpenTable("snapshots")[0].Columns[2].GetValue(0));
    }

    [Fact]
    public void Recording_does_not_change_the_trajectory()
    {
        string[] recordings =
        [
            "warmup=0 generations=3000 sample_every=1 snapshot_every=1",
            "warmup=2990 generations=10 checkpoint_seconds=0.001",
        ];
        Assert.Single(
            recordings
                .Select((line, i) => Runner.Start(Specs.Of($"adaptive-foraging seed=1 {line}"), At($"{i}")).StateHash)
                .Distinct()
        );
    }

    private (RunSpec, History, StoredRun) Record(string line)
    {
        RunSpec spec = Specs.Of(line);
        return (spec, new History(spec), Runner.Start(spec, At("run"), new CallOptions { CellsPerPart = 5000 }));
    }

    /// <summary>A species is present from its arrival to the generation before its end.</summary>
    private sealed record Stay(ulong Genome, Traits Traits, long Arrival, long End, long Peak, bool Censored)
    {
        public long Lifetime => End - Arrival;
    }

    private sealed class History
    {
        private readonly List<IReadOnlyList<Species>> communities;

        public History(RunSpec spec)
        {
            Simulation simulation = spec.CreateSimulation();
            for (
                communities = [simulation.GetSpecies()];
                simulation.Generation < spec.Warmup + spec.Generations && !simulation.IsExtinct;

            )
            {
                simulation.Advance(1);
                communities.Add(simulation.GetSpecies());
            }

            Dictionary<ulong, Stay> open = [];
            foreach (long generation in Generations)
            {
                var present = At(generation)
                    .ToDictionary(
                        one => one.Genome,
                        one => new Stay(
                            one.Genome,
                            spec.Landscape.TraitsOf(one.Genome),
                            open.GetValueOrDefault(one.Genome)?.Arrival ?? generation,
                            generation + 1,
                            Math.Max(one.Population, open.GetValueOrDefault(one.Genome)?.Peak ?? 0),
                            true
                        )
                    );
                Stays.AddRange(
                    open.Values.Where(stay => !present.ContainsKey(stay.Genome)).Select(stay => stay with { Censored = false })
                );
                open = present;
            }

            Stays.AddRange(open.Values);
        }

        public List<Stay> Stays { get; } = [];

        public IEnumerable<long> Generations => Enumerable.Range(0, communities.Count).Select(generation => (long)generation);

        public IReadOnlyList<Species> At(long generation) => communities[(int)generation];
    }
}

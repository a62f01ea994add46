namespace Coevo.Tests;

public class QuakeTests : Scratch
{
    private static readonly Species[] First = [new(1, 300), new(2, 100), new(3, 2)];
    private static readonly Species[] Second = [new(2, 100), new(4, 500)];
    private static readonly Species[] Passing = [new(5, 50)];

    [Fact]
    public void A_quake_leads_from_one_lasting_community_to_the_next()
    {
        Quake quake = Assert.Single(Follow((First, 100), (Passing, 99), (Second, 100)).Quakes);

        Assert.Equal(
            (100, 199, 402, 600, 1),
            (quake.Start, quake.After.First, quake.Before.Population, quake.After.Population, quake.SpeciesLost)
        );
        Assert.Equal(100 * 100 / Math.Sqrt(100_004 * 260_000.0), quake.Overlap, 12);
    }

    [Fact]
    public void A_community_that_returns_or_has_not_lasted_makes_no_quake()
    {
        QuakeHistory history = Follow((Passing, 99), (First, 100), (Passing, 50), (First, 100), (Second, 99));

        Assert.Empty(history.Quakes);
        Assert.Equal([(99, 348)], history.Communities.Select(one => (one.First, one.Last)));
    }

    [Fact]
    public void Total_extinction_is_a_quake_from_the_end_of_the_last_lasting_community()
    {
        QuakeHistory history = QuakeHistory.Find(SpellsOf((First, 150), (Passing, 10)), Specs.ByGenome, 100, extinction: 160);

        Assert.Equal([(150, null, 2)], history.Quakes.Select(quake => (quake.Start, quake.After, quake.SpeciesLost)));
    }

    [Theory]
    [InlineData(1, "200,200 500,500 580,580 900,", "50")]
    [InlineData(1, "200,200 500,580 900,", "100")]
    [InlineData(64, "256,256 512,640 900,", "100")]
    public void Planted_replacements_are_found_in_the_samples(int interval, string expected, string lasting)
    {
        static string Replace(int at, int old, int next) =>
            $"[[event]]\nat = {at}\ncull = 1\ngenome = {old}\n[[event]]\nat = {at}\nintroduce = 2000\ngenome = {next}\n";
        string spec =
            $"model = \"mutualistic\"\nseed = 1\nmutation_rate = 0\nwarmup = 0\ngenerations = 1000\nsample_every = {interval}\n"
            + "[[species]]\ngenome = 1\npopulation = 2000\n"
            + $"{Replace(200, 1, 2)}{Replace(500, 2, 3)}{Replace(580, 3, 4)}[[event]]\nat = 900\ncull = 1\n";
        string folder = Runner.Start(RunSpec.Parse(spec), At("run")).Folder;
        Dictionary<string, string>[] quakes = Results.Export(folder, "quakes", "--lasting", lasting);

        Assert.Equal(expected, string.Join(' ', quakes.Select(row => $"{row["start"]},{row["end"]}")));
        Assert.All(quakes, row => Assert.Equal(("1", "0"), (row["species_lost"], row["overlap"])));
        Assert.Equal(1, Results.Number(quakes[0]["population_after"]) / (2000 * Math.Log(3)), 0.05);
        Assert.StartsWith(
            $"There were {quakes.Length} quakes",
            Command.Coevo("analyze", folder, "--lasting", lasting).Expect(0).Output.Split('\n')[1]
        );
    }

    [Theory]
    [InlineData("mutualistic generations=65536")]
    [InlineData("mutualistic generations=16384 grid=2x1 migration_rate=0.01")]
    [InlineData("gaia generations=2048 mutation_rate=0.5")]
    public void One_trajectory_has_the_same_quakes_whatever_its_snapshots(string line)
    {
        string QuakesAt(int interval) =>
            Command
                .Coevo("export", Simulate($"{line} seed=1 warmup=0 snapshot_every={interval}", $"{interval}"), "quakes")
                .Expect(0)
                .Output;
        string quakes = QuakesAt(16);

        Assert.InRange(quakes.Count('\n'), 2, 1000);
        Assert.Equal(quakes, QuakesAt(256));
        Assert.Equal(quakes, QuakesAt(4096));
    }

    [Fact]
    public void The_recorded_spells_are_those_of_a_snapshot_at_every_sample_for_any_lasting()
    {
        StoredRun run = StoredRun.Open(Simulate("mutualistic seed=1 warmup=0 generations=32768 snapshot_every=16"));
        var watch = new SpellWatch(Specs.ByGenome);
        Spell[] spells = [.. run.Snapshots.Select(one => watch.See(one.Generation, one.Species)).OfType<Spell>(), watch.Open];

        Assert.All((int[])[32, 112, 1024], lasting =>
            Assert.Equal(
                QuakeHistory.Find(spells, Specs.ByGenome, lasting).Quakes.Select(quake => $"{quake.Start} {quake.SpeciesLost}"),
                Results
                    .Export(run.Folder, "quakes", "--lasting", $"{lasting}")
                    .Select(row => $"{row["start"]} {row["species_lost"]}")
            )
        );
    }

    private static QuakeHistory Follow(params (Species[] Community, int Generations)[] history) =>
        QuakeHistory.Find(SpellsOf(history), Specs.ByGenome, 100);

    private static List<Spell> SpellsOf(params (Species[] Community, int Generations)[] history)
    {
        var watch = new SpellWatch(Specs.ByGenome);
        IEnumerable<Species[]> communities = history.SelectMany(spell => Enumerable.Repeat(spell.Community, spell.Generations));
        return [.. communities.Select((community, generation) => watch.See(generation, community)).OfType<Spell>(), watch.Open!];
    }
}

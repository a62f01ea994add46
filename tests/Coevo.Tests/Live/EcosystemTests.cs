using Coevo.Live;

namespace Coevo.Tests;

/// <summary>What lies behind the live page: going back in time, finding quakes, and staying small.</summary>
public class EcosystemTests : Scratch
{
    [Theory]
    [InlineData("mutualistic seed=1", 3000)]
    [InlineData("predator-prey seed=1 grid=2x2 migration_rate=0.01", 600)]
    [InlineData("tangled-nature seed=1", 60)]
    [InlineData("renewable-resource seed=1", 900)]
    public void Going_back_keeps_what_was_done_before_and_forgets_the_rest(string line, int third)
    {
        var player = new Player(new Ecosystem(Specs.Of(line)));
        Simulation expected = Specs.Of(line).CreateSimulation();
        AdvanceTo(player.Ecosystem, third, frames: 150);
        player.Intervene(one => one.Cull(0.3));
        player.Intervene(one => one.Set("mutation_rate=0.02"));
        AdvanceTo(player.Ecosystem, 2 * third, frames: 150);
        player.Intervene(one => one.Cull(0.9));
        AdvanceTo(player.Ecosystem, 3 * third, frames: 150);

        expected.Advance(third);
        string untouched = HashOf(expected);
        expected.Cull(0.3);
        expected.Set("mutation_rate=0.02");
        expected.Advance(third);
        player.GoBack(2 * third);
        Assert.Equal((2 * third, HashOf(expected)), Settle(player));
        Assert.Equal(
            expected.GetSpec().ToToml().Split("[[")[1..],
            player.Ecosystem.Simulation.GetSpec().ToToml().Split("[[")[1..]
        );

        expected.Advance(7);
        AdvanceTo(player.Ecosystem, 2 * third + 7, frames: 2);
        Assert.Equal(HashOf(expected), HashOf(player.Ecosystem.Simulation));

        player.GoBack(third);
        Assert.Equal((third, untouched), Settle(player));
        Assert.Empty(player.Ecosystem.Record.Events);
        player.GoBack(0);
        Assert.Equal((0, HashOf(Specs.Of(line).CreateSimulation())), Settle(player));
    }

    [Fact]
    public void Running_from_quake_to_quake_finds_those_of_the_stored_run_also_after_going_back()
    {
        var player = new Player(new Ecosystem(Specs.Of("mutualistic seed=1")));
        List<long> starts = [];
        while (starts.Count < 12)
        {
            player.SeekQuake();
            Settle(player);
            starts.Add(player.Ecosystem.Quakes.Latest.Start);
            Assert.Equal(starts.Count, player.Ecosystem.Quakes.Count);
        }

        string folder = Runner.Start(player.Ecosystem.Simulation.GetSpec(), At("run")).Folder;
        Assert.Equal(Results.Export(folder, "quakes").Select(row => (long)Results.Number(row["start"])), starts);
        Assert.Equal(starts[^1], player.Ecosystem.History.Slices.SelectMany(slice => slice.Quakes).Last());

        player.GoBack(starts[5]);
        Settle(player);
        Assert.Equal(5, player.Ecosystem.Quakes.Count);
        player.SeekQuake();
        Settle(player);
        Assert.Equal(starts[5], player.Ecosystem.Quakes.Latest.Start);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3328)]
    public void What_is_done_in_the_generation_of_a_sample_counts_for_its_quakes_as_in_the_stored_run(int generation)
    {
        var ecosystem = new Ecosystem(Specs.Of("mutualistic seed=1"));
        AdvanceTo(ecosystem, generation, frames: 1);
        ecosystem.Intervene(one => one.Introduce(77, 100));
        ecosystem.Intervene(one => one.Cull(1, one.GetSpecies().MaxBy(species => species.Population).Genome));
        AdvanceTo(ecosystem, 8200, frames: 200);

        string folder = Runner.Start(ecosystem.Simulation.GetSpec(), At("run")).Folder;
        long[] starts = [.. Results.Export(folder, "quakes").Select(row => (long)Results.Number(row["start"]))];
        Assert.Equal((starts.Length, starts[^1]), (ecosystem.Quakes.Count, ecosystem.Quakes.Latest.Start));
        Assert.Subset(starts.ToHashSet(), ecosystem.History.Slices.SelectMany(slice => slice.Quakes).ToHashSet());
    }

    [Fact]
    public void A_long_history_stays_small_and_keeps_the_true_depth_of_a_cull()
    {
        var ecosystem = new Ecosystem(Specs.Of("mutualistic seed=1"));
        AdvanceTo(ecosystem, 1001, frames: 100);
        ecosystem.Intervene(one => one.Cull(0.97));
        long survivors = ecosystem.Simulation.Population;
        AdvanceTo(ecosystem, 40_000, frames: 4000);

        Assert.InRange(ecosystem.History.Slices.Count, Coevo.Live.History.Recent, Coevo.Live.History.Most);
        Assert.Equal(survivors, ecosystem.History.Slices.Skip(1).Min(slice => slice.Quantities[0].Value.Low));
    }

    [Theory]
    [InlineData("predator-prey")]
    [InlineData("functional-response")]
    [InlineData("thermal-niches")]
    [InlineData("body-size")]
    [InlineData("predator-prey grid=2x2 migration_rate=0.01")]
    public void The_advised_introduction_brings_a_dead_ecosystem_back_ten_times_of_ten(string line)
    {
        var player = new Player(new Ecosystem(Specs.Of($"{line} seed=1")));
        for (int time = 1; time <= 10; time++)
        {
            Give(player, "cull", "1");
            Assert.Contains("Press Introduce", player.TakeFrame(null, null).Problem);
            Give(player, "introduce", "100");
            player.TravelTo(100 * time);
            Assert.Equal(100 * time, Settle(player).Generation);
            Assert.False(player.Ecosystem.Simulation.IsExtinct);
        }
    }

    [Fact]
    public void After_the_limit_of_individuals_the_curve_ends_at_the_count_and_a_cull_lets_it_go_on()
    {
        var player = new Player(new Ecosystem(Specs.Of("mutualistic seed=1 carrying_capacity=inf")));
        player.TravelTo(1000);
        long stuck = Settle(player).Generation;
        Frame frame = player.TakeFrame(null, null);
        Assert.Contains("limit of 1,000,000,000,000", frame.Problem);
        Assert.Equal(frame.Population, frame.History.Slices[^1].Quantities[0].Value.Mean);

        Give(player, "cull", "1");
        player.Intervene(one => one.Introduce(5, 100));
        player.Step();
        Assert.Equal(stuck + 1, Settle(player).Generation);
        Assert.Null(player.TakeFrame(null, null).Problem);
    }

    [Fact]
    public void A_return_that_is_paused_on_the_way_stays_set_aside()
    {
        var player = new Player(new Ecosystem(Specs.Of("mutualistic seed=1")));
        Give(player, "cull", "0.1");
        player.TravelTo(500);
        var end = Settle(player);
        Give(player, "back", "0");
        Give(player, "return", "0");
        Give(player, "pause", null);
        Assert.Equal(500, Assert.Single(player.SetAside).Generation);

        Give(player, "return", "0");
        Assert.Equal(end, Settle(player));
        Give(player, "cull", "0.2");
        Assert.Empty(player.SetAside);
    }

    [Fact]
    public void The_kept_spec_of_a_session_is_left_alone_when_the_session_undoes_something()
    {
        var player = new Player(new Ecosystem(Specs.Of("mutualistic seed=1")));
        var keeper = new Keeper(player, Root, _ => { });
        foreach ((string action, string value) in ((string, string)[])[("cull", "0.1"), ("cull", "0.2"), ("undo", "0")])
        {
            Give(player, action, value);
            keeper.Keep(atOnce: true);
        }

        Assert.Equal([1, 2], Directory.GetFiles(At("runs")).Select(file => RunSpec.Load(file).Events.Length).Order());
    }

    [Fact]
    public void A_stated_range_is_kept_in_the_spec_and_a_bad_one_is_refused()
    {
        static RunSpec With(string parameter) =>
            RunSpec.Parse($"equations = 'birth[i] = 1 / (1 + N / K)'\n[parameters]\nK = {parameter}\n");
        RunSpec stored = RunSpec.Parse(With("{ value = 50, range = [0, 200] }").ToToml());
        string[] stops = Slider.StopsOf(stored.SettableKeys.Single(key => key.Spelling == "K"), stored);
        Assert.Equal(Enumerable.Range(0, 101).Select(step => $"{2 * step}"), stops);
        Assert.All((string[])["{ value = 50 }", "{ value = 5, range = [9, 1] }", "{ start = 5, range = [1, 9] }"], bad =>
            Assert.Contains("a value and a rising range", Assert.Throws<BadInputException>(() => With(bad)).Message)
        );
    }

    [Fact]
    public void Few_moments_are_kept_and_the_way_back_from_one_is_a_small_part_of_the_time_since()
    {
        var moments = new Moments();
        Simulation simulation = Specs.Of("mutualistic seed=1").CreateSimulation();
        for (long generation = 0; generation <= 10_000; generation++)
        {
            moments.Add(new Moment(simulation.State with { Generation = generation }, null, QuakesSoFar.None), residents: 100);
        }

        Assert.Equal(96, moments.Count);
        foreach (int age in (int[])[10, 100, 1000, 9000])
        {
            Assert.InRange(10_000 - age - moments.ForgetFrom(10_000 - age).Generation, 1, 1 + age / 4);
        }
    }

    [Theory]
    [InlineData("mutualistic")]
    [InlineData("adaptive-foraging")]
    [InlineData("predator-prey grid=2x2 migration_rate=0.01")]
    [InlineData("gaia")]
    [InlineData("thermal-niches")]
    public void Every_stop_of_every_slider_is_a_value_that_an_event_takes(string line)
    {
        RunSpec spec = Specs.Of(line);
        Simulation simulation = spec.CreateSimulation();
        foreach (var key in spec.SettableKeys.Where(key => key.Choices is null))
        {
            string[] stops = Slider.StopsOf(key, spec);
            bool isFixed = line == "mutualistic" && key.Name == "resource";
            Assert.InRange(stops.Length, isFixed ? 1 : 10, isFixed ? 1 : 110);
            Assert.Contains(TomlText.Unquoted(spec.Values[key]), stops);
            Array.ForEach(stops, stop => simulation.Set($"{key.Name}={stop}"));
            Assert.Equal(stops[^1], TomlText.Unquoted(simulation.GetSpec().At(0).Values[key]));
        }
    }

    private static void Give(Player player, string action, string value) =>
        new Order(action, value, null, null).CarryOut(player, null, CancellationToken.None);

    private static string HashOf(Simulation simulation) => Checksum.OfCommunity(simulation.Community.ToArray());

    private static void AdvanceTo(Ecosystem ecosystem, long goal, int frames)
    {
        long first = ecosystem.Simulation.Generation;
        for (int frame = 1; frame <= frames; frame++)
        {
            ecosystem.Remember();
            ecosystem.Advance(first + (goal - first) * frame / frames, long.MaxValue, endsAtQuake: false, CancellationToken.None);
        }
    }

    private static (long Generation, string Hash) Settle(Player player)
    {
        while (player.IdleTime != Timeout.InfiniteTimeSpan)
        {
            player.Tick(CancellationToken.None);
        }

        return (player.Ecosystem.Simulation.Generation, HashOf(player.Ecosystem.Simulation));
    }
}

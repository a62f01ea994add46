namespace Coevo.Tests;

/// <summary>Work that could keep a user waiting in silence is shown, stopped or refused.</summary>
public class StallTests : Scratch
{
    /// <summary>Each of these first generations takes a minute or so, and would end the run.</summary>
    [Theory]
    [InlineData("tangled-nature grid=64x64 founder_size=1e5 carrying_capacity=1e5")]
    [InlineData("mutualistic landscape=correlated epistasis=5 genome_length=30 founders=10000 mutation_rate=0")]
    public void A_stop_does_not_wait_for_the_end_of_a_generation(string line)
    {
        using var stop = new CancellationTokenSource();
        StoredRun run = Runner.Start(
            Specs.Of($"{line} seed=1 warmup=0 generations=1"),
            At("run"),
            new CallOptions { Stop = stop.Token, OnProgress = _ => stop.CancelAfter(50) }
        );
        Assert.Equal((RunStatus.Interrupted, 0), (run.Status, run.Manifest.Generation));
    }

    [Theory]
    [InlineData("tangled-nature generations=1500", 1)]
    [InlineData("tangled-nature grid=3x2 generations=300", 2)]
    [InlineData("mutualistic grid=8x8 warmup=64 generations=3000", 1)]
    [InlineData("predator-prey grid=8x8 founders=8 warmup=64 generations=3000", 2)]
    public void Stops_inside_generations_leave_no_trace(string line, int threads)
    {
        line += " seed=1";
        string whole = Simulate(line, "whole");
        Runner.Start(Specs.Of(line), At("cut"), new CallOptions { Stop = new CancellationToken(canceled: true) });
        for (int round = 0; round < 6; round++)
        {
            using var stop = new CancellationTokenSource();
            Runner.Resume(
                At("cut"),
                null,
                new CallOptions
                {
                    Stop = stop.Token,
                    Threads = threads,
                    OnProgress = _ => stop.CancelAfter(3),
                }
            );
        }

        Runner.Resume(At("cut"));
        AssertSameRun(whole, At("cut"));
    }

    [Fact]
    public void Too_many_species_on_a_grid_are_refused_at_the_start() =>
        Assert.Contains(
            "40,960,000 species, summed over its patches, and the limit is 2,000,000",
            Assert.Throws<BadInputException>(() => Specs.Of("mutualistic grid=64x64 genome_length=30 founders=10000")).Message
        );

    [Fact]
    [Trait("Tier", "Slow")]
    public void A_grid_that_gains_too_many_species_ends_there()
    {
        Simulation grid = Specs
            .Of(
                "mutualistic seed=1 grid=64x64 genome_length=12 founders=400 founder_size=1 carrying_capacity=1e4 mutation_rate=1"
            )
            .CreateSimulation();
        Assert.Contains("2,000,000 species", Assert.Throws<LimitExceededException>(() => grid.Advance(3)).Message);
        Assert.Equal(1, grid.Generation);
    }

    [Fact]
    public void A_flood_of_events_is_refused_before_it_is_parsed()
    {
        string events = string.Concat(Enumerable.Range(1, 100_000).Select(at => $"[[event]]\nat = {at}\ncull = 0.1\n"));
        string message = Assert.Throws<BadInputException>(() => RunSpec.Parse($"not TOML\n{events}")).Message;
        Assert.Contains("more than 1,000 events", message);
    }

    /// <summary>The command waits for its data in a named pipe, which gets them only once the line has been seen.</summary>
    [Fact]
    [Trait("Tier", "Slow")]
    public void Any_command_says_that_it_is_at_work()
    {
        const string Script = """
            mkfifo data; : >log; "$0" fit data --json 2>log &
            until grep -q 'Working for' log; do sleep 0.1; done
            seq 1 50 >data; wait $!
            """;
        Assert.Equal(50, (int)Command.Run(["sh", "-c", Script, Command.Executable], Root).Expect(0).Json["n"]);
    }

    /// <summary>The whole table would have a hundred million rows.</summary>
    [Fact]
    [Trait("Tier", "Slow")]
    public void An_export_ends_when_nothing_reads_it()
    {
        Simulate("mutualistic seed=1 genome_length=30 founders=10000 mutation_rate=0 warmup=0 generations=1");
        const string Script = """ulimit -t 20; "$0" export run interactions --at 0 | head -1""";
        Outcome outcome = Command.Run(["bash", "-o", "pipefail", "-c", Script, Command.Executable], Root);
        Assert.Equal("target,source,effect,kind\n", outcome.Expect(0).Output);
    }
}

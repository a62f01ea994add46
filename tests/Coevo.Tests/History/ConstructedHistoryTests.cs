namespace Coevo.Tests.History;

/// <summary>Each measure on a history that is written out here, so that its answer is known.</summary>
public class ConstructedHistoryTests
{
    [Fact]
    public void A_revisit_belongs_to_the_first_prototype_that_it_overlaps()
    {
        (Species[] Community, long Prototype)[] history =
        [
            ([new(1, 100)], 0),
            ([new(1, 100), new(2, 100)], 1), // 0.707 with the first
            ([new(1, 300), new(2, 130)], 0), // 0.918 with the first, though 0.930 with the second
            ([new(2, 100), new(1, 60)], 1),
            ([new(2, 100), new(1, 25)], 4), // 0.956 with the one before, which is no prototype
            ([new(3, 7)], 5),
            ([new(1, 9), new(4, 4), new(5, 1)], 0), // 0.909
            ([new(1, 9), new(4, 4), new(5, 2)], 7), // 0.896
        ];
        var prototypes = new Prototypes(0.9);
        Assert.All(history, (step, time) => Assert.Equal(step.Prototype, prototypes.Classify(time, step.Community)));
    }

    [Fact]
    public void The_overlap_is_followed_when_species_change_their_slots()
    {
        Landscape landscape = Specs.Of("mutualistic seed=1").Landscape;
        var watch = new OverlapWatch(0.5, Specs.ByGenome) { Reference = [new(1, 30), new(2, 40)] };
        (Species[] Community, bool HasLeft)[] history =
        [
            ([new(1, 30), new(2, 40)], false),
            ([new(9, 1), new(2, 40), new(1, 30)], false),
            ([new(9, 86), new(2, 40), new(1, 30)], false), // 0.5026
            ([new(9, 87), new(2, 40), new(1, 30)], true), // 0.4983
            ([new(1, 5)], false), // 0.6
            ([new(7, 30), new(8, 40)], true),
            ([], true),
        ];
        Assert.All(history, step =>
            Assert.Equal(step.HasLeft, watch.IsLeftBy(new Community(landscape, [.. step.Community.Select(Resident.Founder)])))
        );
    }

    /// <summary>Two sets of 400 equally common species have the overlap of the share that they have in common.</summary>
    [Theory]
    [InlineData(201, false)]
    [InlineData(199, true)]
    public void The_overlap_of_large_communities_is_found_in_any_order(int shared, bool hasLeft)
    {
        IEnumerable<Species> From(int first) => Enumerable.Range(first, 400).Select(genome => new Species((ulong)genome, 5));
        var watch = new OverlapWatch(0.5, Specs.ByGenome) { Reference = [.. From(0)] };
        Resident[] later = [.. From(400 - shared).Reverse().Select(Resident.Founder)];

        Assert.Equal(hasLeft, watch.IsLeftBy(new Community(Specs.Of("mutualistic seed=1").Landscape, later)));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(64)]
    public void A_genome_counts_once_at_each_level_that_it_has_reached(int length)
    {
        var visited = new VisitedGenotypes(length);
        (ulong Genome, long Peak)[] stays =
        [
            (1, 1),
            (2, 2),
            (3, 10),
            (4, 11),
            (5, 100),
            (6, 101),
            (7, 1000),
            (8, 1001),
            (8, 1),
            (1, 1),
            (2, 500),
        ];
        Array.ForEach(stays, stay => visited.Add(stay.Genome, stay.Peak));
        Assert.Equal([8, 7, 6, 4, 1], Enumerable.Range(0, 5).Select(visited.Count));
        visited.Recount();
        Assert.Equal([8, 7, 6, 4, 1], Enumerable.Range(0, 5).Select(visited.Count));
    }

    [Theory]
    [InlineData(2000)]
    [InlineData(200_000)]
    [InlineData(1_000_000)]
    public void Long_genomes_are_counted_without_bias_and_within_the_stated_error(int count)
    {
        Assert.Equal(0, new VisitedGenotypes(64).Count(0));
        double[] errors =
        [
            .. Enumerable
                .Range(0, 36)
                .Select(set =>
                {
                    var visited = new VisitedGenotypes(64);
                    for (ulong genome = (ulong)set << 40, i = 0; i < (ulong)count; i++)
                    {
                        visited.Add(genome + i, 1);
                        visited.Add(genome + i / 2, 1);
                    }

                    return (double)visited.Count(0) / count - 1;
                }),
        ];
        Assert.Equal(0, errors.Average(), 4 * 0.004 / Math.Sqrt(errors.Length));
        Assert.InRange(Math.Sqrt(errors.Average(error => error * error)), 0.001, 1.4 * 0.004);
    }

    [Fact]
    public void A_phase_counts_from_its_start_once_it_has_held()
    {
        (string Phase, int Generations)[] history =
        [
            ("b", 64),
            ("a", 1024),
            ("b", 240),
            ("a", 16),
            ("b", 256),
            ("a", 32),
            ("b", 512),
            ("c", 400),
            ("a", 96),
        ];
        var splitter = new PhaseSplitter(1000);
        long time = 1000;
        foreach (string phase in history.SelectMany(spell => Enumerable.Repeat(spell.Phase, spell.Generations / 16)))
        {
            splitter.Add(time += 16, phase);
        }

        Assert.Equal([new("a", 1000, 2344), new("b", 2344, 3144), new PhaseSpell("c", 3144, 3640)], splitter.SpellsUpTo(time));
    }

    [Fact]
    public void The_spells_of_a_phase_are_averaged_together()
    {
        var averages = new PhaseAverages([new("a", 10, 110), new("b", 110, 130), new("a", 130, 430)]);
        for (int time = 11; time <= 430; time++)
        {
            averages.Add(
                time,
                time <= 110 ? 1
                    : time <= 130 ? 50
                    : 5
            );
        }

        Assert.Equal([("a", 4), ("b", 50)], averages.Means.Select(mean => (mean.Key, mean.Value.Mean.Value)));
    }
}

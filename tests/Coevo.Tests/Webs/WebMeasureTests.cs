using System.Text.Json.Nodes;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace Coevo.Tests;

/// <summary>The measures of food webs, against values worked out by hand and against their literal definitions.</summary>
public class WebMeasureTests : Scratch
{
    /// <summary>Two algae lump into one. The cod is a cannibal, one link is repeated, and the rock has no links.</summary>
    [Fact]
    public void A_small_web_has_the_values_worked_out_by_hand()
    {
        JsonNode web = Measure("red,snail\ngreen,snail\nsnail,cod\ncod,cod\nsnail,seal\ncod,seal\ncod,seal\nrock,\n");
        (string, double)[] expected =
        [
            ("species", 6),
            ("links", 6),
            ("cannibals", 1),
            ("trophic_species", 5),
            ("trophic_links", 5),
            ("connectance", 0.2),
            ("linkage_density", 1),
            ("basal", 0.4),
            ("intermediate", 0.4),
            ("top", 0.4),
            ("degree_correlation", 0.25),
            ("mean_trophic_level", 2.1),
            ("max_trophic_level", 3.5),
            ("mean_chain_length", 1),
            ("max_chain_length", 2),
            ("omnivory", 0.2),
            ("generality_deviation", Math.Sqrt(0.8)),
        ];
        Assert.All(expected, value => Assert.Equal(value.Item2, (double)web[value.Item1]!, 1e-12));
        Assert.Equal(3.5, (double)web["trophic_levels"]!["seal"]!);
        Assert.Equal([0.4, 0.2, 0.4], Numbers(web["distributions"]!["generality"]));

        // k / 2z is 0, 0, 0.5, 1 and 1.
        Assert.Equal([0.6, 0.6, 0.6, 0.4, 0.4, 0], Numbers(web["rescaled"]!["generality"]));
        Assert.Equal(
            6,
            (double)
                Measure("red,snail\ngreen,snail\nsnail,cod\ncod,cod\nsnail,seal\ncod,seal\nrock,\n", "--lump", "no")[
                    "trophic_species"
                ]!
        );
    }

    [Fact]
    public void A_ring_has_no_basal_species_no_levels_and_no_correlation()
    {
        JsonNode web = Measure("a,b\nb,c\nc,a\n");
        Assert.Equal((0, 1, 1), ((double)web["basal"]!, (double)web["intermediate"]!, (double)web["without_level"]!));
        Assert.All(["degree_correlation", "mean_trophic_level", "omnivory", "mean_chain_length"], name => Assert.Null(web[name]));
        Assert.Contains(
            "No species is basal",
            Command.Coevo("web", At("web.csv"), "--out", At("out")).Expect(0).Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Levels_and_lumping_equal_their_literal_definitions_in_random_webs_with_loops()
    {
        foreach (int seed in Enumerable.Range(0, 300))
        {
            var random = new Random(seed);
            int count = random.Next(1, 40);
            double density = random.NextDouble() * 4 / count;
            var eats = Matrix<double>.Build.Dense(count, count, (_, _) => random.NextDouble() < density ? 1 : 0);
            var web = new FoodWeb(
                count,
                [.. eats.EnumerateIndexed().Where(cell => cell.Item3 > 0).Select(cell => new Feeding(cell.Item1, cell.Item2))]
            );
            Assert.Equal(
                Enumerable
                    .Range(0, count)
                    .GroupBy(i => string.Concat(eats.Row(i).Concat(eats.Column(i))))
                    .Select(group => group.ToArray()),
                web.TrophicSpecies()
            );

            bool[] fed = [.. eats.RowSums().Select(prey => prey == 0)];
            for (int round = 0; round < count; round++)
            {
                fed = [.. fed.Select((already, i) => already || Enumerable.Range(0, count).Any(j => eats[i, j] > 0 && fed[j]))];
            }

            Matrix<double> diet = eats.MapIndexed((i, j, link) => i != j && fed[j] ? link : 0).NormalizeRows(1);
            Vector<double> levels = (Matrix<double>.Build.DenseIdentity(count) - diet).Solve(
                Vector<double>.Build.Dense(count, 1)
            );
            Assert.All(
                new TrophicLevels(web).Levels.Index(),
                level => Assert.Equal(fed[level.Index] ? levels[level.Index] : double.NaN, level.Item, 1e-7)
            );
        }
    }

    /// <summary>Each of n species eats the next, and the last eats the first and one plant: its level is n + 2.</summary>
    [Fact]
    public void A_long_loop_that_hardly_leaks_is_solved()
    {
        const int Ring = 10_000;
        var web = new FoodWeb(
            Ring + 1,
            [.. Enumerable.Range(0, Ring).Select(i => new Feeding(i, (i + 1) % Ring)), new(Ring - 1, Ring)]
        );
        Assert.Equal(Ring + 2, new TrophicLevels(web).Levels[Ring - 1], 1e-5);
    }

    [Theory]
    [InlineData(15, 20)]
    [InlineData(30, 200)]
    [InlineData(150, 1500)]
    public void Niche_webs_have_the_wanted_size_interval_diets_and_no_flaws(int species, int links)
    {
        FoodWeb[] webs = [.. new NicheModel(species, links, 1).Draw(50)];
        Assert.Equal(50, webs.Length);
        Assert.All(
            webs,
            web =>
            {
                Assert.InRange(web.Links.Length, 0.97 * links, 1.03 * links);
                Assert.Equal(species, web.TrophicSpecies().Length);
                Assert.True(web.Prey[0].IsEmpty);
                Assert.All(
                    Enumerable.Range(0, species),
                    i =>
                        Assert.Contains(
                            web.Links,
                            link => link.Consumer != link.Resource && (link.Consumer == i || link.Resource == i)
                        )
                );
                Assert.All(
                    web.Links.GroupBy(link => link.Consumer, link => link.Resource),
                    diet => Assert.Equal(diet.Max() - diet.Min() + 1, diet.Count())
                );
            }
        );
    }

    /// <summary>The rules again, species by species, at a connectance at which hardly any species has to be drawn again.</summary>
    [Fact]
    public void Niche_webs_have_the_degrees_of_the_literal_model()
    {
        const int Species = 60;
        const int Links = 900;
        double[] Literal(double shift)
        {
            var random = new Random(1);
            FoodWeb Draw(int trial)
            {
                double[] values = [.. Enumerable.Range(0, Species).Select(_ => random.NextDouble()).Order()];
                double[] widths =
                [
                    .. values.Select(
                        (value, i) =>
                            i == 0
                                ? 0
                                : value
                                    * MathNet.Numerics.Distributions.Beta.Sample(random, 1, Species * Species / (2.0 * Links) - 1)
                    ),
                ];
                double[] centres =
                [
                    .. values.Zip(
                        widths,
                        (value, width) => width / 2 + random.NextDouble() * (value - width / 2 - shift * width)
                    ),
                ];
                return new FoodWeb(
                    Species,
                    [
                        .. Enumerable
                            .Range(0, Species * Species)
                            .Select(k => new Feeding(k / Species, k % Species))
                            .Where(link => Math.Abs(values[link.Resource] - centres[link.Consumer]) < widths[link.Consumer] / 2),
                    ]
                );
            }

            return
            [
                .. Enumerable
                    .Range(0, int.MaxValue)
                    .Select(Draw)
                    .Where(web => Math.Abs(web.Links.Length - Links) <= 0.03 * Links)
                    .Take(300)
                    .Select(Cannibals),
            ];
        }

        static double Cannibals(FoodWeb web) => web.Links.Count(link => link.Consumer == link.Resource);
        double[] drawn = [.. new NicheModel(Species, Links, 1).Draw(300).Select(Cannibals)];
        Statistics.Accept(Statistics.SameMean(drawn, Literal(0)));
        Statistics.Reject(Statistics.SameMean(drawn, Literal(0.2)));
    }

    [Theory]
    [InlineData("predator-prey")]
    [InlineData("adaptive-foraging")]
    [Trait("Tier", "Slow")]
    public void The_webs_of_a_run_are_the_means_of_its_literal_snapshots(string model)
    {
        string folder = Simulate($"{model} seed=2 warmup=20000 generations=10240");
        Landscape landscape = StoredRun.Open(folder).Spec.Landscape;
        ulong[][] snapshots =
        [
            .. Rows(folder, "snapshots")
                .Where(row => row["generation"] > 20000)
                .GroupBy(row => row["generation"], row => (ulong)row["genome"])
                .Select(group => group.ToArray()),
        ];
        ulong[] Connected(ulong[] all) =>
            all.Aggregate<ulong, ulong[]>(
                [],
                (found, _) =>
                    [
                        .. all.Where(one =>
                            landscape.TraitsOf(one).IsProducer || found.Any(other => landscape.Interaction(one, other) != 0)
                        ),
                    ]
            );
        ulong[][] cores =
        [
            .. Enumerable
                .Range(1, 40)
                .Select(i =>
                    Command.Coevo("web", folder, "--at", $"{20000 + 256 * i}", "--community", "core", "--json").Expect(0).Json[
                        "webs"
                    ]![0]!["trophic_levels"]!
                        .AsObject()
                        .Select(taxon => ulong.Parse(taxon.Key, null))
                        .ToArray()
                ),
        ];
        Assert.Equal(
            Command.Coevo("community", folder, "--json").Json["probabilities"]!.AsObject().Select(species => species.Key).Order(),
            cores[^1].Select(genome => $"{genome}").Order()
        );

        JsonArray webs = Command.Coevo("web", folder, "--json").Expect(0).Json["webs"]!.AsArray();
        Assert.Equal(["full", "core"], webs.Select(web => (string)web!["community"]!));
        foreach (
            (JsonNode? web, ulong[][] communities) in webs.Zip([
                [.. snapshots.Select(Connected)],
                cores,
            ])
        )
        {
            double[] Prey(ulong[] all) =>
                [.. all.Select(one => (double)all.Count(other => other != one && landscape.Interaction(one, other) > 0))];
            double[] Predators(ulong[] all) =>
                [.. all.Select(one => (double)all.Count(other => other != one && landscape.Interaction(other, one) > 0))];
            void Check(JsonNode? actual, Func<ulong[], double> literal) =>
                Assert.Equal(communities.Select(literal).Where(double.IsFinite).Average(), (double)actual!, 1e-9);
            Check(web!["species"], all => all.Length);
            Check(web["connectance"], all => Prey(all).Sum() / all.Length / all.Length);
            Check(web["top"], all => Predators(all).Count(count => count == 0) / (double)all.Length);
            Check(web["degree_correlation"], all => Correlation.Pearson(Prey(all), Predators(all)));
            Check(
                web["distributions"]!["vulnerability"]![1],
                all => Predators(all).Count(count => count == 1) / (double)all.Length
            );
            Check(
                web["selection"]!["coupling"]!["survivors"]!["value"],
                all => all.Select(one => landscape.TraitsOf(one).Coupling).Where(coupling => coupling > 0).Mean()
            );
            Assert.Equal(0.5, (double)web["selection"]!["coupling"]!["pool"]!["value"]!, 0.015);
            Assert.Equal(1.0 / 3, (double)web["selection"]!["link_strength"]!["pool"]!["value"]!, 0.012);
            Assert.Equal(model == "predator-prey", web["selection"]!["cost"] is not null);
        }
    }

    [Theory]
    [InlineData("full", "csv")]
    [InlineData("core", "graphml")]
    [InlineData("all", "csv")]
    [Trait("Tier", "Slow")]
    public void A_snapshot_that_is_written_reads_back_with_the_same_measures(string community, string ending)
    {
        string folder = Simulate("predator-prey seed=1 warmup=0 generations=30000");
        JsonNode stored = Command
            .Coevo("web", folder, "--at", "25600", "--community", community, "--write", At($"web.{ending}"), "--json")
            .Expect(0)
            .Json["webs"]![0]!;
        JsonNode read = Command.Coevo("web", At($"web.{ending}"), "--lump", "no", "--json").Expect(0).Json["webs"]![0]!;
        Assert.All(
            [.. WebMeasures.Names, "species", "links"],
            name => Assert.Equal((double)stored[name]!, (double)read[name]!, 1e-9)
        );
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void Runs_and_files_stand_in_one_table_with_errors_over_runs()
    {
        Simulate("predator-prey seed=1 warmup=0 generations=20000", "all/a");
        Simulate("predator-prey seed=2 warmup=0 generations=20000", "all/b");
        Directory.CreateDirectory(At("files"));
        Save("files/one.csv", "a,b\n");
        Save("files/two.csv", "a,b\nb,c\n");
        double Links(string folder) => (double)Command.Coevo("web", At(folder), "--json").Json["webs"]![0]!["links"]!;

        JsonArray webs = Command.Coevo("web", At("all"), At("files"), "--json").Expect(0).Json["webs"]!.AsArray();
        Assert.Equal(["all, full", "all, core", "one.csv", "two.csv"], webs.Select(web => (string)web!["name"]!));
        Assert.Equal((Links("all/a") + Links("all/b")) / 2, (double)webs[0]!["links"]!, 1e-9);
        Assert.Equal(Math.Abs(Links("all/a") - Links("all/b")) / 2, (double)webs[0]!["errors"]!["links"]!, 1e-9);
    }

    [Fact]
    public void Runs_without_a_web_get_a_clear_answer()
    {
        Assert.Contains(
            "has no feeding links",
            Command.Coevo("web", Simulate("mutualistic seed=1 generations=10", "a")).Expect(2).Error,
            StringComparison.Ordinal
        );
        string extinct = Simulate("functional-response seed=1 fecundity=1", "b");
        Assert.Contains(
            "No run has lived to its first regular snapshot",
            Command.Coevo("web", extinct).Expect(0).Output,
            StringComparison.Ordinal
        );
        Assert.Null(Command.Coevo("web", extinct, "--json").Expect(0).Json["webs"]![0]!["connectance"]);
        Assert.Contains(
            "has no generation",
            Command.Coevo("web", extinct, "--at", "1e9").Expect(2).Error,
            StringComparison.Ordinal
        );
    }

    private static double[] Numbers(JsonNode? list) => [.. list!.AsArray().Select(number => Math.Round((double)number!, 12))];

    private JsonNode Measure(string text, params string[] options) =>
        Command.Coevo(["web", Save("web.csv", text), "--json", .. options]).Expect(0).Json["webs"]![0]!;
}

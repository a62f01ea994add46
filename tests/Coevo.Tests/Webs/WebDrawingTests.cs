using Coevo.Live;
using Coevo.Reports;

namespace Coevo.Tests;

/// <summary>What a drawn web may never do: lead a link through a species, cover a label, or name the wrong species.</summary>
public class WebDrawingTests : Scratch
{
    [Fact]
    [Trait("Tier", "Slow")]
    public void In_no_community_of_a_long_run_does_a_link_cross_a_species_or_a_label_cover_another()
    {
        var run = StoredRun.Open(Simulate("predator-prey seed=1"));
        RunSpec spec = run.Spec;
        string[] drawings =
        [
            .. CoredSnapshot
                .ReadAll(run)
                .Where(snapshot => snapshot.Time is not null && snapshot.Core.Count > 0)
                .Select(snapshot => snapshot.Core.OrderBy(one => one.Genome).ToArray())
                .DistinctBy(core => string.Join(' ', core.Select(one => one.Genome)))
                .Select(core => new WebDrawing(new SnapshotWebs(spec, core, core).Named(WebScope.Core), small: true).Draw()),
        ];
        Assert.InRange(drawings.Length, 500, 4096);
        Assert.Equal(0, drawings.Sum(DrawnWebs.CountCrossings));
        Assert.Equal(0, drawings.Sum(DrawnWebs.CountOverlaps));
        Assert.Equal(0, drawings.Sum(DrawnWebs.CountHiddenArrows));
        Assert.True(drawings.Take(300).Count(svg => DrawnWebs.CountCrossings(DrawnWebs.Straightened(svg)) > 0) > 30);
    }

    [Theory]
    [InlineData(12, 30, true, true)]
    [InlineData(40, 200, true, true)]
    [InlineData(30, 200, false, true)]
    [InlineData(90, 600, false, false)]
    public void Each_arrow_leads_from_the_food_to_its_consumer_around_all_others(int species, int links, bool small, bool sized)
    {
        FoodWeb web = new NicheModel(species, links, 1).Draw(1).Single();
        Taxon[] taxa = [.. Enumerable.Range(0, species).Select(i => new Taxon($"Taxon {i}", sized ? 1 + i % 7 : null))];
        string svg = new WebDrawing(new NamedWeb(web, taxa), small).Draw();

        Assert.Equal(
            web.Links.Where(link => link.Consumer != link.Resource).Select(link => (link.Resource, link.Consumer)),
            DrawnWebs.ArrowsOf(svg)
        );
        Assert.Equal((0, 0), (DrawnWebs.CountCrossings(svg), DrawnWebs.CountOverlaps(svg)));
        Assert.Equal(0, DrawnWebs.CountHiddenArrows(svg));
        Assert.NotEqual(0, DrawnWebs.CountCrossings(DrawnWebs.Straightened(svg)));
    }

    [Theory]
    [InlineData(82, false)]
    [InlineData(60, true)]
    public void Species_that_are_named_by_numbers_keep_those_as_their_labels(int species, bool small)
    {
        string[] names = [.. Enumerable.Range(43, species).Select(number => $"{number}")];
        var web = new NamedWeb(
            new NicheModel(species, 2 * species, 1).Draw(1).Single(),
            [.. names.Select(name => new Taxon(name))]
        );
        Assert.Equal(names, DrawnWebs.LabelsOf(new WebDrawing(web, small).Draw()));
    }

    [Fact]
    public void Letters_stand_for_names_that_do_not_fit_and_skip_those_that_a_taxon_has()
    {
        string[] names = ["A", "c", "Gammarus (larvae) of the lake", "Gammarus (larvae or not) of the lake"];
        var web = new NamedWeb(new FoodWeb(4, [new(1, 0), new(2, 1), new(3, 2)]), [.. names.Select(name => new Taxon(name))]);
        var drawing = new WebDrawing(web, small: false, lumped: [new Taxon("D")]);
        Assert.Equal(["B", "E", "F", "G"], DrawnWebs.LabelsOf(drawing.Draw()));
        Assert.Equal(["B", "E", "F", "G"], (string[])drawing.Data["label"]);
    }

    [Theory]
    [InlineData("predator-prey seed=1", 100_000, 60)]
    [InlineData("mutualistic seed=1 mutation_rate=0.02", 1000, 60)]
    [InlineData("adaptive-foraging seed=2 founders=500", 3000, 6)]
    public void The_live_web_keeps_its_species_in_place_while_others_come_and_go(string line, int warmup, int frames)
    {
        RunSpec spec = Specs.Of(line);
        Simulation simulation = spec.CreateSimulation();
        simulation.Advance(warmup);
        var web = new LiveWeb();
        Dictionary<string, System.Numerics.Vector2> before = [];
        int stayed = 0, moved = 0, arrived = 0;
        for (int frame = 1; frame <= frames; frame++)
        {
            simulation.Advance(50);
            Species[] species =
            [
                .. simulation.GetSpecies().Where(one => one.Population >= 8).OrderByDescending(one => one.Population),
            ];
            DrawnWeb drawn = web.Draw(frame, species, spec);
            Assert.Equal((0, 0), (DrawnWebs.CountCrossings(drawn.Svg), DrawnWebs.CountOverlaps(drawn.Svg)));
            var now = drawn.Genomes.Zip(DrawnWebs.CirclesOf(drawn.Svg)).ToDictionary(one => one.First, one => one.Second.Centre);
            stayed += now.Count(one => before.TryGetValue(one.Key, out var place) && place == one.Value);
            moved += now.Count(one => before.TryGetValue(one.Key, out var place) && place != one.Value);
            arrived += frame > 1 ? now.Keys.Except(before.Keys).Count() : 0;
            before = now;
        }

        // Only a change of its trophic level moves a species, and a network of interactions has no levels.
        Assert.True(arrived > 5);
        Assert.InRange(moved, 0, spec.Pool.FormsFoodWebs ? stayed / 20 : 0);
    }
}

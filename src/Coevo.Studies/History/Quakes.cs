using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The quakes and the lasting communities of one run, and the generations in which they were looked for.</summary>
internal sealed record RunQuakes(IReadOnlyList<Quake> Quakes, IReadOnlyList<LastingCommunity> Communities, long Generations);

/// <summary>The replacements of one lasting community by another.</summary>
internal sealed class Quakes : Measure<RunQuakes>
{
    private static readonly ComputedTable<Quake> Layout = new(
        "quakes",
        "There is a row for each quake, in which one lasting community came to an end.",
        [
            new("start", "The first sample without the old community.", quake => quake.Start),
            new("end", "The first sample with the new one. It is empty after total extinction.", quake => quake.After?.First),
            new("population_before", "The mean population of the old community.", quake => quake.Before.Population),
            new("population_after", "The mean population of the new one.", quake => quake.After?.Population ?? 0),
            new(
                "species_lost",
                "The species with eight or more individuals in the last sample of the old community that are absent once "
                    + "the new one has lasted for 100 generations.",
                quake => quake.SpeciesLost
            ),
            new("overlap", "The overlap of the two communities, each as it was first seen.", quake => quake.Overlap),
            new(
                "lost",
                "The genomes, between spaces, that had eight or more individuals when the old community was first seen, and "
                    + "fewer when the new one was. The commonest stand first.",
                quake => string.Join(' ', quake.Lost)
            ),
            new("gained", "The genomes of which the reverse holds.", quake => string.Join(' ', quake.Gained)),
        ]
    );

    public RunQuakes[] Runs { get; private set; } = [];

    public IEnumerable<Quake> All => Runs.SelectMany(run => run.Quakes);

    /// <summary>The mean over the runs that recorded anything. That of a single run is a count, and has no error.</summary>
    public Estimate? PerRun => Estimate.MeanOf(Runs, run => run.Generations > 0 ? run.Quakes.Count : null);

    public override IEnumerable<(string Name, Estimate? Value)> Estimates => [("quakes", PerRun)];

    public override MeasureTable[] Tables => [MeasureTable.From(Layout, () => All, isPerRun: true)];

    public override bool StandsAlone => true;

    protected override Func<RunQuakes> Count(MeasuredRun run) =>
        () => new RunQuakes(run.Quakes.Quakes, run.Quakes.Communities, run.Stretch.Length);

    protected override void Join(RunQuakes[] runs) => Runs = runs;
}

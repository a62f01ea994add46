using Coevo.Studies.Measuring;

namespace Coevo.Studies.History;

/// <summary>The quakes and the lasting communities of one run, and the generations in which they were looked for.</summary>
internal sealed record RunQuakes(IReadOnlyList<Quake> Quakes, IReadOnlyList<LastingCommunity> Communities, long Generations);

/// <summary>The replacements of one lasting community by another, as the snapshots show them.</summary>
internal sealed class Quakes : Measure<RunQuakes>
{
    public RunQuakes[] Runs { get; private set; } = [];

    public IEnumerable<Quake> All => Runs.SelectMany(run => run.Quakes);

    /// <summary>The mean over the runs that recorded anything. That of a single run is a count, and has no error.</summary>
    public Estimate? PerRun => Estimate.MeanOf(Runs, run => run.Generations > 0 ? run.Quakes.Count : null);

    public override IEnumerable<(string Name, Estimate? Value)> Estimates => [("quakes", PerRun)];

    public override MeasureTable[] Tables => [new("quakes", () => [TableOf(All)], IsPerRun: true)];

    public override bool StandsAlone => true;

    public static long LastingOf(SettingValue? setting) =>
        setting?.AsCount("lasting", "the length", 1, SpecKeys.MostGenerations) ?? QuakeFinder.UsualLasting;

    protected override Func<RunQuakes> Count(MeasuredRun run)
    {
        QuakeFinder finder = run.Quakes;
        return () => new RunQuakes(finder.Quakes, finder.Communities, run.Stretch.Length);
    }

    protected override void Join(RunQuakes[] runs) => Runs = runs;

    private static Table TableOf(IEnumerable<Quake> quakes) =>
        Table.FromRows(
            quakes,
            ("start", quake => quake.Start),
            ("end", quake => quake.After?.First),
            ("population_before", quake => quake.Before.Population),
            ("population_after", quake => quake.After?.Population ?? 0),
            ("species_lost", quake => quake.SpeciesLost),
            ("overlap", quake => quake.Overlap)
        );
}

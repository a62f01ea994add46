namespace Coevo.Tests.Library;

/// <summary>The share of the most abundant species (the Berger-Parker index), and its highest value in each run.</summary>
internal sealed class Dominance : Measure<double>
{
    private static readonly ComputedTable<double> Layout = new(
        "dominance",
        "There is a row for each run.",
        [new("peak", "The highest share that one species has had.", peak => peak)]
    );

    public double[] Peaks { get; private set; } = [];

    public override IEnumerable<(string Name, Estimate? Value)> Estimates => [("peak_dominance", Estimate.MeanOf(Peaks))];

    public override MeasureTable[] Tables => [MeasureTable.From(Layout, () => Peaks)];

    protected override Func<double> Count(MeasuredRun run)
    {
        RunAverage dominance = run.Average("dominance");
        double peak = 0;
        run.OnSnapshot(snapshot =>
        {
            double share = (double)snapshot.Species.Max(one => one.Population) / snapshot.Species.Sum(one => one.Population);
            dominance.Add(snapshot.Generation, share);
            peak = Math.Max(peak, share);
        });
        return () => peak;
    }

    protected override void Join(double[] runs) => Peaks = runs;
}

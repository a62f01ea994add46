using Coevo.Studies.Measuring;

namespace Coevo.Tests.Library;

/// <summary>The share of the most abundant species (the Berger-Parker index), and its highest value in each run.</summary>
internal sealed class Dominance : Measure<double>
{
    public double[] Peaks { get; private set; } = [];

    public override IEnumerable<(string Name, Estimate? Value)> Estimates => [("peak_dominance", Estimate.MeanOf(Peaks))];

    public override MeasureTable[] Tables => [new("dominance", () => [Table.FromRows(Peaks, ("peak", peak => peak))])];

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

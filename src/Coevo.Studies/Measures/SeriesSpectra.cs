using Coevo.Studies.Cores;
using Coevo.Studies.Measuring;
using static Coevo.Studies.Cores.Quantities;

namespace Coevo.Studies.Measures;

/// <summary>The power spectrum of each column of the series, and its exponent.</summary>
internal sealed class SeriesSpectra : Measure<OrderedDictionary<string, SpectralOctave[]>>
{
    /// <summary>By the name of the column.</summary>
    public OrderedDictionary<string, SpectralLaw> Laws { get; private set; } = [];

    public override IEnumerable<NamedExponent> Exponents =>
        Laws.Select(law => new NamedExponent($"{law.Key}_spectrum", law.Value.Slope));

    public override MeasureTable[] Tables => [new("spectra", () => Laws.Select(law => TableOf(law.Key, law.Value)))];

    protected override Func<OrderedDictionary<string, SpectralOctave[]>> Count(MeasuredRun run)
    {
        long sampleEvery = run.Spec.Get(SpecKeys.SampleEvery);
        long samples = Math.Max(0, Math.Min(run.LastAlive, run.Stretch.End) - run.Stretch.Origin) / sampleEvery;
        OrderedDictionary<string, PowerSpectrum> spectra = SeriesOf(run.Spec)
            .ToNamed(_ => new PowerSpectrum(samples, sampleEvery));
        foreach ((string column, PowerSpectrum spectrum) in spectra)
        {
            run.OnSeries(part => spectrum.Add(part[column][..part.Alive]));
        }

        return () => spectra.Map(spectrum => spectrum.Octaves());
    }

    protected override void Join(OrderedDictionary<string, SpectralOctave[]>[] runs) =>
        Laws = JoinEach(runs, (_, octaves) => SpectralLaw.Fit(SpectralOctave.OverRuns(octaves), Set.Conventions.SpectrumRange));

    private static Table TableOf(string column, SpectralLaw law) =>
        BinTables.Octaves(law.Octaves, "power", bin => law.Slope?.Predict(bin)).Labelled([("quantity", column)]);
}

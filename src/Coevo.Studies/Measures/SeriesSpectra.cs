using Coevo.Analysis;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>The power spectrum of each column of the series, and its exponent.</summary>
internal sealed class SeriesSpectra : Measure<OrderedDictionary<string, SpectralOctave[]>>
{
    private static readonly ComputedTable<OctaveRow> Layout = new(
        "spectra",
        "There is a row for each octave of frequencies, in the power spectrum of each column of the series.",
        [
            new("quantity", "The column of the series.", row => row.Quantity),
            .. OctaveRow.Columns("cosine coefficients", "power", "The one-sided power density, whose integral is the variance."),
            OctaveRow.FittedColumn,
        ]
    );

    /// <summary>The laws by the name of the column.</summary>
    public OrderedDictionary<string, SpectralLaw> Laws { get; private set; } = [];

    public override IEnumerable<ExponentEstimate> Exponents =>
        Laws.Select(law => new ExponentEstimate($"{law.Key}_spectrum", law.Value.Slope));

    public override MeasureTable[] Tables =>
        [MeasureTable.From(Layout, () => Laws.SelectMany(law => OctaveRow.AllOf(law.Key, law.Value.Octaves, law.Value.Slope)))];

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
}

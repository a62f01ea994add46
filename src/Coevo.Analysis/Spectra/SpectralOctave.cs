using MathNet.Numerics;

namespace Coevo.Analysis;

/// <summary>The mean power at the frequencies from <paramref name="First"/> to Last times <paramref name="Step"/>.</summary>
internal record SpectralOctave(double Step, long First, long Last, double Count, double Mean, ErrorSources ErrorSources)
    : Bin(First * Step, Last * Step, Count, Mean, ErrorSources)
{
    /// <summary>The first three waves span most of the series, and understate the power of a falling spectrum.</summary>
    public override bool CanBeFitted => base.CanBeFitted && First > 3;

    protected override double CountingError => Mean * Math.Sqrt(2 / Count);

    /// <summary>
    /// Averages each octave over the runs that are long enough to have it, each by its number of coefficients. All end at the
    /// same highest octave, and the longest run gives the frequencies.
    /// </summary>
    public static SpectralOctave[] OverRuns(IReadOnlyList<SpectralOctave[]> spectra)
    {
        SpectralOctave[][] runs = [.. spectra.Where(run => run.Length > 0)];
        if (runs.Length < 2)
        {
            return runs.FirstOrDefault([]);
        }

        SpectralOctave[] longest = runs.MaxBy(run => run.Length)!;
        return
        [
            .. longest.Select(
                (octave, i) => Average(octave, [.. runs.Select(run => run.ElementAtOrDefault(^(longest.Length - i)))])
            ),
        ];
    }

    public override double MeanPower(double exponent) => Math.Pow(Step, -exponent) * PowerSums.Mean(exponent, First, Last);

    /// <summary>A mean of squared normal coefficients has nearly a gamma distribution (Satterthwaite 1946).</summary>
    public override (double Bias, double Variance) LogNoise(double exponent)
    {
        double shape = Count / 2 * Math.Pow(PowerSums.Mean(exponent, First, Last), 2) / PowerSums.Mean(2 * exponent, First, Last);

        // The trigamma function is ζ(2, shape).
        return (SpecialFunctions.DiGamma(shape) - Math.Log(shape), PowerSums.Relative(2, shape) / (shape * shape));
    }

    private static Averaged Average(SpectralOctave pattern, SpectralOctave?[] runs)
    {
        // The longest waves of a shorter run are left out, for the same reason as from fits.
        runs = [.. runs.Select(run => run?.First > 3 || pattern.First <= 3 ? run : null)];
        SpectralOctave[] present = [.. runs.OfType<SpectralOctave>()];
        double count = present.Sum(run => run.Count);
        double mean = present.Sum(run => run.Count * run.Mean) / count;
        double[] influences = present.Length < 2 ? [] : [.. runs.Select(run => (run?.Mean - mean) * run?.Count / count ?? 0)];
        return new Averaged(
            pattern with
            {
                Count = count,
                Mean = mean,
                ErrorSources = new ErrorSources(influences, AreBlocks: false),
            },
            present
        );
    }

    /// <summary>Runs of unequal length have slightly different frequencies in the same octave.</summary>
    private sealed record Averaged : SpectralOctave
    {
        private readonly SpectralOctave[] runs;

        public Averaged(SpectralOctave whole, SpectralOctave[] runs)
            : base(whole) => this.runs = runs;

        public override double MeanPower(double exponent) => runs.Sum(run => run.Count * run.MeanPower(exponent)) / Count;
    }
}

/// <summary>A spectrum and its exponent.</summary>
internal sealed record SpectralLaw(SpectralOctave[] Octaves, OctaveSlope? Slope)
{
    public static SpectralLaw Fit(SpectralOctave[] octaves, Interval range) => new(octaves, OctaveSlope.Fit(octaves, range));
}

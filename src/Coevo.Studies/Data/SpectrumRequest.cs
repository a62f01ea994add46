using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Gives the power spectrum of an evenly spaced series in a file, as <c>coevo spectrum</c> does.</summary>
/// <param name="File">The path of a text file with columns, or of an Excel workbook.</param>
public sealed record SpectrumRequest(string File) : DataRequest(File)
{
    /// <summary>
    /// The column of the times, as numbers or dates, or the parts of a date, as "year,month". They must lie on even steps.
    /// </summary>
    public string? Time { get; init; }

    /// <summary>Without that column, the time between two values. It is 1 when absent.</summary>
    public SettingValue? Interval { get; init; }

    /// <summary>The frequencies to fit, as FROM..TO.</summary>
    public SettingValue Range { get; init; } = "..";

    /// <inheritdoc/>
    public override SpectrumResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        if (Time is not null)
        {
            IdleSettings.Refuse($"with {Wording.Setting("time")}", ("interval", Interval));
        }

        double step = Interval?.AsReal("interval", "the interval", 1e-15, 1e15) ?? 1;
        SpectrumStudy study = Study(options, file => new SpectrumStudy(file, Time, step, Range.AsRange("range")));
        if (study.Bridged > 0)
        {
            options.Notice(
                $"Straight lines bridge {Wording.Count(study.Bridged, "gap")}; that lowers the power at high frequencies."
            );
        }

        return new SpectrumResult(study);
    }
}

/// <summary>A power spectrum in octaves, and the law f^-exponent. The fit is null with too little data.</summary>
public sealed record SpectrumResult : Result
{
    internal SpectrumResult(SpectrumStudy study) => Study = study;

    /// <summary>The exponent, which is 1 for 1/f noise.</summary>
    public double? Exponent => Study.Law.Slope?.Exponent.Value;

    /// <summary>Its standard error.</summary>
    public double? ExponentError => Study.Law.Slope?.Exponent.Error;

    /// <summary>The lowest frequency that was fitted.</summary>
    public double? From => Study.Law.Slope?.Range.From;

    /// <summary>The highest.</summary>
    public double? To => Study.Law.Slope?.Range.To;

    /// <summary>The logarithm of the factor by which octaves miss the line, beyond their noise.</summary>
    public double? Scatter => Study.Law.Slope?.Scatter;

    /// <summary>The centre of each octave.</summary>
    public IReadOnlyList<double> Frequencies => [.. Study.Law.Octaves.Select(octave => octave.Centre)];

    /// <summary>The power spectral density in each.</summary>
    public IReadOnlyList<double> Power => [.. Study.Law.Octaves.Select(octave => octave.Mean)];

    /// <summary>Its standard error.</summary>
    public IReadOnlyList<double> PowerError => [.. Study.Law.Octaves.Select(octave => octave.Error)];

    /// <summary>The length of the series.</summary>
    public int N => Study.Count;

    /// <summary>The time between two values.</summary>
    public double Interval => Study.Interval;

    /// <summary>If the times are dates, the unit of the interval and of the frequencies: "day" or "month".</summary>
    [LeftOutIfNull]
    public string? TimeUnit => Study.TimeUnit;

    /// <summary>The gaps that straight lines filled.</summary>
    public int Bridged => Study.Bridged;

    /// <summary>What was read.</summary>
    [Inline]
    public ColumnReading Reading => Study.Reading;

    internal SpectrumStudy Study { get; }
}

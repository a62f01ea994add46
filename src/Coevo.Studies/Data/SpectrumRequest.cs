using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Give the power spectrum of your own evenly spaced series, and its exponent.</summary>
/// <param name="File">A text file with columns, such as CSV, or an Excel workbook.</param>
public sealed record SpectrumRequest([Path("FILE")] string File) : DataRequest<SpectrumResult>(File)
{
    /// <summary>Read evenly spaced times or dates from this column, or from several, as in year,month.</summary>
    [Option("NAME")]
    public string? Time { get; init; }

    /// <summary>Without such a column, give the time between two values. The default is 1.</summary>
    [Real("DT", 1e-15, 1e15, NotWith = nameof(Time))]
    public SettingValue? Interval { get; init; }

    /// <summary>Fit only this range of frequencies.</summary>
    [Range]
    public SettingValue? Range { get; init; }

    internal override SpectrumResult Answer(CallOptions options)
    {
        Interval range = Range?.Range ?? new(0, double.PositiveInfinity);
        SpectrumResult result = Study(options, file => new SpectrumResult(file, Time, Interval?.Real ?? 1, range));
        if (result.Bridged > 0)
        {
            options.Notice(
                $"Straight lines bridge {Wording.Count(result.Bridged, "gap")}; that lowers the power at high frequencies."
            );
        }

        return result;
    }
}

using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Fit a power law to your own data, by the method of Clauset, Shalizi and Newman (2009).</summary>
/// <param name="File">A text file with columns, such as CSV, or an Excel workbook.</param>
public sealed record FitRequest([Path("FILE")] string File) : DataRequest<FitResult>(File)
{
    /// <summary>Take the values for counts.</summary>
    [Option]
    public bool Discrete { get; init; }

    /// <summary>Let the law start at this value. By default the start is found from the data.</summary>
    [Real("X", 1e-300, 1e300)]
    public SettingValue? Xmin { get; init; }

    /// <summary>Test the fit on this many synthetic sets of data. With 1000, the p-value is good to about 0.02.</summary>
    [Count("N", 10, 100_000)]
    public SettingValue? Bootstrap { get; init; }

    /// <summary>Choose the sets of the bootstrap. The default is 1.</summary>
    [Seed(Needs = nameof(Bootstrap))]
    public SettingValue? Seed { get; init; }

    internal override FitResult Answer(CallOptions options)
    {
        int trials = (int)(Bootstrap?.Whole ?? 0);
        FitResult result = Study(options, file => new FitResult(
            file,
            Discrete,
            Xmin?.Setting,
            trials,
            (ulong)(Seed?.Whole ?? 1)
        ));
        if (!Discrete && result.Xmin < 100 && result.Values.All(double.IsInteger))
        {
            options.Notice($"All values are whole numbers. If they are counts, add {Wording.Setting("discrete")}.");
        }

        return result;
    }
}

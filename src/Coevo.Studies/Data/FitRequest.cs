using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Fits a power law to a column of a file, as <c>coevo fit</c> does (Clauset, Shalizi and Newman 2009).</summary>
/// <param name="File">The path of a text file with columns, or of an Excel workbook.</param>
public sealed record FitRequest(string File) : DataRequest(File)
{
    /// <summary>Whether the values are counts.</summary>
    public bool Discrete { get; init; }

    /// <summary>Where the law starts. It is found from the data when absent.</summary>
    public SettingValue? Xmin { get; init; }

    /// <summary>Tests the fit on this many synthetic sets. A thousand give its p-value to about 0.02.</summary>
    public SettingValue? Bootstrap { get; init; }

    /// <summary>Chooses those sets. It is 1 when absent.</summary>
    public SettingValue? Seed { get; init; }

    /// <inheritdoc/>
    public override FitResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        if (Bootstrap is null)
        {
            IdleSettings.Refuse($"without {Wording.Setting("bootstrap")}", ("seed", Seed));
        }

        int trials = (int)(Bootstrap?.AsCount("bootstrap", "the number of sets", 10, 100_000) ?? 0);
        ulong seed = (ulong)(Seed?.AsSeed() ?? 1);
        FitStudy study = Study(options, file => new FitStudy(file, Discrete, Xmin?.AsSetting("xmin", "xmin"), trials, seed));
        if (!Discrete && study.Fit is { Xmin: < 100 } && study.Values.All(double.IsInteger))
        {
            options.Notice($"All values are whole numbers. If they are counts, add {Wording.Setting("discrete")}.");
        }

        return new FitResult(study);
    }
}

/// <summary>The power law p(x) ~ x^-alpha from xmin on. Its numbers are null with too little data.</summary>
public sealed record FitResult : Result
{
    internal FitResult(FitStudy study) => Study = study;

    /// <summary>The exponent.</summary>
    public double? Alpha => Study.Fit?.Alpha;

    /// <summary>Its standard error. If the data chose xmin, it includes that choice.</summary>
    public double? AlphaError => Study.Fit?.AlphaError;

    /// <summary>Where the law starts.</summary>
    public double? Xmin => Study.Fit?.Xmin;

    /// <summary>The number of positive values.</summary>
    public int N => Study.Values.Length;

    /// <summary>The number of those from xmin on.</summary>
    public int? NTail => Study.Fit?.TailCount;

    /// <summary>Whether the values were taken as counts.</summary>
    public bool Discrete => Study.IsDiscrete;

    /// <summary>The Kolmogorov-Smirnov distance between the data and the law.</summary>
    public double? KsDistance => Study.Fit?.Distance;

    /// <summary>The law against an exponential.</summary>
    public RivalComparison? Exponential => Compare(Study.Exponential);

    /// <summary>The law against a lognormal.</summary>
    public RivalComparison? Lognormal => Compare(Study.Lognormal);

    /// <summary>The test on synthetic sets, if it was asked for.</summary>
    public BootstrapTest? Bootstrap =>
        Study.Bootstrap is { } test ? new(test.Trials, test.PValue, test.AlphaError, test.XminError) : null;

    /// <summary>What was read.</summary>
    [Inline]
    public ColumnReading Reading => Study.Reading;

    internal FitStudy Study { get; }

    private static RivalComparison? Compare(RivalLaw? rival) =>
        rival is null ? null : new(rival.LogRatio, rival.Score, rival.PValue);
}

/// <summary>The likelihood-ratio test of a power law against another law.</summary>
/// <param name="LogLikelihoodRatio">It is positive if the power law fits better.</param>
/// <param name="NormalizedRatio">The same in units of its standard deviation.</param>
/// <param name="PValue">The chance of so large a ratio if the two fit equally well.</param>
public sealed record RivalComparison(double LogLikelihoodRatio, double NormalizedRatio, double PValue);

/// <summary>The test of a power law on synthetic sets that follow it.</summary>
/// <param name="Trials">The number of sets.</param>
/// <param name="PValue">The share of them that fit worse than the data. Below 0.1 the law is ruled out.</param>
/// <param name="AlphaError">The standard error of the exponent, with the choice of xmin.</param>
/// <param name="XminError">The standard error of xmin.</param>
public sealed record BootstrapTest(int Trials, double PValue, double AlphaError, double XminError);

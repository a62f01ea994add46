using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The power law p(x) ~ x^-alpha from xmin on. Its numbers are null with too little data.</summary>
public sealed record FitResult : Result
{
    internal FitResult(DataFile file, bool discrete, Setting? xmin, int trials, ulong seed)
    {
        NumberTable table = file.Open();
        Column = new NumberColumn(table, table.Choose(file.Column), file);
        Column.NoteEmptyLines();
        Reading = new ColumnReading(Column, table.Notes(Column.Column));
        Discrete = discrete;
        foreach ((int index, double value) in Column.Values.Index())
        {
            if (value <= 0)
            {
                Column.Skip(index, "zero or negative");
            }
            else if (discrete && value > 0 && !double.IsInteger(value))
            {
                throw Column.Error(index, $"is no whole number; leave out {Wording.Setting("discrete")} for measurements");
            }
        }

        Column.RefuseLikelyCodes();
        Values = [.. Column.Values.Where(value => value > 0)];
        double? start = discrete && xmin is not null ? Numbers.Count(xmin, 1, 1UL << Limits.ExactBits) : (double?)xmin?.Value;
        Fit = PowerLawFit.Of(Values, discrete, start);
        if (Fit is not null)
        {
            Exponential = Compare(RivalLaw.Exponential(Fit));
            Lognormal = Compare(RivalLaw.Lognormal(Fit));
            PowerLawBootstrap? test = trials > 0 ? PowerLawBootstrap.Test(Fit, start, trials, seed) : null;
            Bootstrap = test is null ? null : new(test.Trials, test.PValue, test.AlphaError, test.XminError);
        }
    }

    /// <summary>The exponent.</summary>
    public double? Alpha => Fit?.Alpha;

    /// <summary>Its standard error. If the data chose xmin, it includes that choice.</summary>
    public double? AlphaError => Fit?.AlphaError;

    /// <summary>Where the law starts.</summary>
    public double? Xmin => Fit?.Xmin;

    /// <summary>The number of positive values.</summary>
    public int N => Values.Length;

    /// <summary>The number of those from xmin on.</summary>
    public int? NTail => Fit?.TailCount;

    /// <summary>Whether the values were taken as counts.</summary>
    public bool Discrete { get; }

    /// <summary>The Kolmogorov-Smirnov distance between the data and the law.</summary>
    public double? KsDistance => Fit?.Distance;

    /// <summary>The law against an exponential.</summary>
    public RivalComparison? Exponential { get; }

    /// <summary>The law against a lognormal.</summary>
    public RivalComparison? Lognormal { get; }

    /// <summary>The test on synthetic sets, if it was asked for.</summary>
    public BootstrapTest? Bootstrap { get; }

    /// <summary>What was read.</summary>
    [Inline]
    public ColumnReading Reading { get; }

    internal NumberColumn Column { get; }

    /// <summary>The positive values.</summary>
    internal double[] Values { get; }

    /// <summary>It is null with too little data.</summary>
    internal PowerLawFit? Fit { get; }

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

namespace Coevo.Analysis;

/// <summary>The law x^-α from xmin on, for real or for whole numbers (Clauset, Shalizi and Newman 2009, Sec. 2).</summary>
internal sealed record ParetoTail(double Alpha, double Xmin, bool Discrete)
{
    /// <summary>The sum or integral of (x / xmin)^-α.</summary>
    private readonly double norm = Discrete ? PowerSums.Relative(Alpha, Xmin) : Xmin / (Alpha - 1);

    /// <summary>The Fisher information of one value about α (their Eqs. 3.2 and 3.6).</summary>
    public double Information
    {
        get
        {
            double shift = 1e-3 * (Alpha - 1);
            double Ratio(double alpha) => new ParetoTail(alpha, Xmin, Discrete).norm / norm;
            return Math.Log(Ratio(Alpha - shift) * Ratio(Alpha + shift)) / (shift * shift);
        }
    }

    /// <summary>Fits the tail by maximum likelihood, from the mean of ln(x / xmin).</summary>
    public static ParetoTail Likeliest(double meanLog, double xmin, bool discrete)
    {
        if (!discrete)
        {
            return new ParetoTail(1 + 1 / meanLog, xmin, discrete);
        }

        // A count behaves like a real number that starts between xmin - 1 and xmin, which brackets α.
        double least = 1 + 1 / (meanLog + (xmin > 1 ? Math.Log(xmin / (xmin - 1)) : 2));
        double most = 1 + Math.Min(1 / meanLog, 40 * xmin);
        double best = Maximum.Find(alpha => -alpha * meanLog - Math.Log(PowerSums.Relative(alpha, xmin)), least, most).At;
        return new ParetoTail(best, xmin, discrete);
    }

    /// <summary>The chance of x or more.</summary>
    public double Survival(double x) =>
        Discrete ? Math.Pow(x / Xmin, -Alpha) * PowerSums.Relative(Alpha, x) / norm : Math.Pow(x / Xmin, 1 - Alpha);

    public double LogDensity(double x) => -Alpha * (Math.Log(x) - Math.Log(Xmin)) - Math.Log(norm);

    /// <summary>The largest value whose survival reaches a uniform variate.</summary>
    public double Draw(double uniform)
    {
        double x = Math.Min(1e300, (Discrete ? Xmin - 0.5 : Xmin) * Math.Pow(uniform, -1 / (Alpha - 1)));
        if (!Discrete)
        {
            return x;
        }

        // Counts beyond 2^53 have no neighbours.
        double reached = Xmin;
        double missed = Math.Ceiling(x) + 1;
        for (; missed < 1e15 && Survival(missed) >= uniform; missed *= 2) { }

        while (missed < 1e15 && missed - reached > 1)
        {
            double middle = Math.Floor((reached + missed) / 2);
            (reached, missed) = Survival(middle) >= uniform ? (middle, missed) : (reached, middle);
        }

        return missed < 1e15 ? reached : missed;
    }
}

using System.Text.RegularExpressions;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>The distribution from which a batch draws a key. Its values are the same on every machine.</summary>
internal sealed partial class Prior
{
    private const string Kinds =
        "uniform(LOW, HIGH), loguniform(LOW, HIGH), normal(MEAN, SD), lognormal(MEAN, SD) of the logarithm, or choice(A, B, ...)";

    /// <summary>The values of a choice, and otherwise the two numbers.</summary>
    private readonly object[] arguments;

    private readonly string kind;

    /// <summary>A normal or lognormal prior is cut off at these probabilities, where it leaves the range of its key.</summary>
    private readonly (double Low, double High) kept = (0, 1);

    /// <param name="typed">The key, with text such as uniform(1, 2) or choice(a, b).</param>
    public Prior(Setting typed, ModelDefinition model)
    {
        Key = VariedKey.Find(typed, model);
        Match call = Call().Match(typed.Text.Trim());
        kind = call.Groups["kind"].Value.ToLowerInvariant();
        string[] words = [.. call.Groups["arguments"].Value.Split(',', StringSplitOptions.TrimEntries).Select(Setting.Unquoted)];
        if (!call.Success || (kind != "choice" && (words.Length != 2 || !words.Select(Numbers.Real).All(double.IsFinite))))
        {
            throw typed.Error($"the prior of {Key.Spelling} must be {Kinds}, not {Wording.Quote(typed.Text)}");
        }

        if (Key == SpecKeys.Seed || (kind != "choice" && Key is not (SpecKey<long> or SpecKey<double>)))
        {
            throw typed.Error(
                Key == SpecKeys.Seed
                    ? "the seed cannot be drawn, as each run has its own already"
                    : $"{Key.Spelling} is no number, so its prior must be a choice(A, B, ...)"
            );
        }

        arguments = [.. words.Select(word => IsNormal ? Numbers.Real(word) : VariedKey.Read(Key, word, typed.Place))];
        if (IsNormal && Second > 0)
        {
            kept = (ProbabilityBelow(Limits.Least), ProbabilityBelow(Limits.Most));
        }

        if (Fault is { } fault)
        {
            throw typed.Error($"{Wording.Quote(typed.Text)} is no prior of {Key.Spelling}, as {fault}");
        }
    }

    public SpecKey Key { get; }

    /// <summary>The same for every way of typing it.</summary>
    public string Text => $"{kind}({string.Join(", ", arguments.Select(TomlText.Unquoted))})";

    /// <summary>The share of the distribution that lies outside the range of its key, and is never drawn.</summary>
    public double CutOff => 1 - (kept.High - kept.Low);

    private bool IsNormal => kind.EndsWith("normal", StringComparison.Ordinal);

    private bool IsLog => kind.StartsWith("log", StringComparison.Ordinal);

    private double First => Numbers.Real(arguments[0]);

    private double Second => Numbers.Real(arguments[1]);

    /// <summary>A whole number stands for all numbers that round to it, so the ends of a range get their full share.</summary>
    private double Margin => Key is SpecKey<long> ? 0.5 : 0;

    private (double Least, double Most) Range => IsNormal ? Key.Range ?? (double.MinValue, double.MaxValue) : (First, Second);

    private (double Least, double Most) Limits => (Range.Least - Margin, Range.Most + Margin);

    private string? Fault =>
        kind switch
        {
            "choice" => null,
            _ when IsNormal && Second <= 0 => "a standard deviation must be above 0",
            _ when IsNormal => CutOff > 0.99 ? "nearly all of it lies outside the range of that key" : null,
            _ when First >= Second => "the lower end must come first",
            _ => IsLog && First <= 0 ? "a logarithm needs a lower end above 0" : null,
        };

    /// <summary>Gives the value below which a share of the prior lies. That share is never 0 or 1.</summary>
    public object Quantile(double share)
    {
        if (kind == "choice")
        {
            return arguments[(int)(share * arguments.Length)];
        }

        double value = IsNormal ? Uncut(kept.Low + share * (kept.High - kept.Low)) : Between(Limits.Least, Limits.Most, share);
        return Key.ValueNear(Math.Clamp(value, Range.Least, Range.Most));
    }

    private double Between(double low, double high, double share) =>
        IsLog ? low * PortableMath.Exp(share * PortableMath.Log(high / low)) : low + share * (high - low);

    private double Uncut(double share)
    {
        double normal = First + Second * NormalQuantile.Precise(Math.Min(share, Math.BitDecrement(1.0)));
        return IsLog ? PortableMath.Exp(normal) : normal;
    }

    /// <summary>It is found by bisection, as the error function of a platform could differ in its last bit.</summary>
    private double ProbabilityBelow(double value)
    {
        double probability = 0;
        for (double step = 0.5; step > 1e-16; step /= 2)
        {
            probability += Uncut(probability + step) < value ? step : 0;
        }

        return probability;
    }

    [GeneratedRegex(@"^(?<kind>(log)?(uniform|normal)|choice)\s*\((?<arguments>.+)\)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Call();
}

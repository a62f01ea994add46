namespace Coevo.Analysis;

/// <summary>
/// The exact Markov chain of one species without mutation (Rikvold and Zia 2003, Eqs. A2 and A6): from n individuals come
/// F k, with k binomial. Extinction is certain in the end, and until then the population is quasi-stationary.
/// </summary>
internal sealed class SingleSpeciesChain
{
    /// <summary>Smaller probabilities are dropped, far below anything that is reported.</summary>
    private const double Negligible = 1e-125;

    /// <summary>The chain stores about 2,500 transition probabilities per parent.</summary>
    private const int MostParents = 30_000;

    private const double MostWork = 2e10;

    private readonly GrowthRates rates;
    private readonly int fecundity;
    private readonly Dictionary<int, (int First, double[] Chances)> rows = [];

    private SingleSpeciesChain(MeanField field, ulong genome)
    {
        rates = new GrowthRates(field, [genome]);
        fecundity = (int)field.Fecundity;
    }

    /// <summary>
    /// Finds the quasi-stationary distribution, by iterating the chain on the condition that the species lives.
    /// </summary>
    public static QuasiStationary Solve(MeanField field, ulong genome)
    {
        if (field.Overlaps || field.HasOffspring)
        {
            throw new LimitExceededException(
                field.Overlaps
                    ? "the chain is that of generations that do not overlap"
                    : "the chain is that of birth[i], with a fixed fecundity"
            );
        }

        double start = (field.Solve([new Species(genome, 1)]).Total ?? 0) / field.Fecundity;
        return new SingleSpeciesChain(field, genome).Iterate((int)Math.Clamp(start, 1, MostParents));
    }

    private QuasiStationary Iterate(int start)
    {
        double[] now = new double[MostParents + 1],
            next = [.. now];
        now[start] = 1;
        for (double work = 0; work < MostWork; work += MostParents)
        {
            Array.Clear(next);
            for (int parents = 1; parents <= MostParents; parents++)
            {
                work += now[parents] > Negligible ? AddOffspringOf(parents, now[parents], next) : 0;
            }

            double extinction = next[0];
            next[0] = 0;
            double survival = next.Sum(),
                change = 0;
            if (survival == 0)
            {
                throw new LimitExceededException("this species cannot reproduce on its own, so it is gone after one generation");
            }

            for (int parents = 1; parents <= MostParents; parents++)
            {
                // Moving only part of the way damps a population that cycles.
                double step = 0.8 * (next[parents] / survival - now[parents]);
                now[parents] += step;
                change = now[parents] > 1e15 * Negligible ? Math.Max(change, Math.Abs(step) / now[parents]) : change;
            }

            if (change < 1e-11)
            {
                return new QuasiStationary(now, fecundity, extinction);
            }
        }

        throw new LimitExceededException("the distribution of this species did not converge");
    }

    private int AddOffspringOf(int parents, double weight, double[] next)
    {
        if (!rows.TryGetValue(parents, out (int First, double[] Chances) row))
        {
            rows[parents] = row = Row(parents);
        }

        Span<double> target = next.AsSpan(row.First, row.Chances.Length);
        for (int i = 0; i < target.Length; i++)
        {
            target[i] += weight * row.Chances[i];
        }

        return target.Length;
    }

    /// <summary>The binomial probabilities of the next number of parents, outwards from their mode.</summary>
    private (int First, double[] Chances) Row(int parents)
    {
        double n = (double)fecundity * parents,
            p = rates.At([n])[0] / fecundity;
        int mode = (int)Math.Min(n, (n + 1) * p);
        List<double> down = [1],
            up = [1];
        for (int k = mode; k > 0 && down[^1] > Negligible; k--)
        {
            down.Add(down[^1] * k * (1 - p) / ((n - k + 1) * p));
        }

        for (int k = mode; k < n && up[^1] > Negligible; k++)
        {
            up.Add(up[^1] * (n - k) * p / ((k + 1) * (1 - p)));
        }

        double total = down.Sum() + up.Sum() - 1;
        return mode + up.Count <= MostParents
            ? (mode - down.Count + 1, [.. down.Skip(1).Reverse().Concat(up).Select(weight => weight / total)])
            : throw new LimitExceededException(
                FormattableString.Invariant(
                    $"this species can have more than {MostParents:N0} parents, which is the limit of the exact chain"
                )
            );
    }
}

namespace Coevo.Analysis;

/// <summary>
/// Follows the fixed point of a logistic community while its species are removed one by one. It keeps the inverse of the system
/// of <see cref="LogisticSolution"/>, so that a removal takes S² steps and not S³. It decides only what is beyond doubt.
/// </summary>
internal sealed class ShrinkingWeb
{
    /// <summary>The bounds of the errors are widened by this, as they use an inverse that is itself rounded.</summary>
    private const double Caution = 100;

    private const double Rounding = 1e-15;

    private readonly LogisticModel model;

    /// <summary>Row 0 says Σ n = N, and unknown 0 is c. The species follow in both.</summary>
    private readonly SquareMatrix system;
    private readonly SquareMatrix inverse;

    /// <summary>The right sides for R = 1 and N = 0, and for R = 0 and N = 1. Every solution is a sum of theirs.</summary>
    private readonly double[] supply;
    private readonly double[] unitTotal;

    private readonly double systemNorm;
    private readonly Dictionary<ulong, int> places = [];
    private readonly ulong[] genomes;

    private ShrinkingWeb(MeanField field, LogisticModel model, List<Species> species)
    {
        this.model = model;
        genomes = [0, .. species.Select(one => one.Genome)];
        (double[][] rows, double[] right) = LogisticSolution.Equations(field, model, genomes[1..]);
        system = new SquareMatrix(genomes.Length);
        system[0][1..].Fill(1);
        for (int i = 1; i < genomes.Length; i++)
        {
            places[genomes[i]] = i;
            system[i][0] = rows[i - 1][^1];
            rows[i - 1].AsSpan(..^1).CopyTo(system[i][1..]);
        }

        supply = [0, .. right];
        unitTotal = new double[genomes.Length];
        unitTotal[0] = 1;
        inverse = system.Inverse();
        systemNorm = system.Norm();
    }

    /// <summary>
    /// Removes the rarest species with a negative n*, again and again. It stops when there is none, or when rounding leaves any
    /// doubt which one it is. Of two that are equally rare, the later goes first.
    /// </summary>
    public static void RemoveInfeasible(MeanField field, LogisticModel model, List<Species> species)
    {
        var web = new ShrinkingWeb(field, model, species);
        List<Species> rarestFirst = [.. Enumerable.Reverse(species).OrderBy(one => one.Population)];
        while (rarestFirst.Count > 1 && web.FirstInfeasible(rarestFirst) is { } lost)
        {
            web.Remove(lost.Genome);
            rarestFirst.Remove(lost);
            species.Remove(lost);
        }
    }

    private Species? FirstInfeasible(List<Species> candidates)
    {
        double inverseNorm = inverse.Norm();
        (double[] point, double pointError) = Solve(supply, inverseNorm);
        (double[] direction, double directionError) = Solve(unitTotal, inverseNorm);
        double resource = model.Resource;
        double theta = direction[0];

        // With a second positive root, it would depend on all populations which root is meant.
        if (LogisticSolution.Totals(resource * point[0], theta, model.Crowding) is not [double total, .. [] or [<= 0]])
        {
            return null;
        }

        // N solves R ℰ + Θ N - N² / N0 = 0, so its error is that of the left side over the slope of that side.
        double error = resource * pointError + Math.Abs(total) * directionError;
        double totalError = error / Math.Abs(theta - 2 * model.Crowding * total);
        foreach (Species candidate in candidates)
        {
            int place = places[candidate.Genome];
            double population = resource * point[place] + total * direction[place];
            if (!(Math.Abs(population) > error + totalError * Math.Abs(direction[place])))
            {
                return null;
            }

            if (population < 0)
            {
                return candidate;
            }
        }

        return null;
    }

    /// <summary>
    /// A solution x of A x = b is off by A⁻¹ (A x - b). The bound also covers the rounding of that residual and of a fresh
    /// solution, which is at most about ε |A| |x|, so a fresh solution would have the same signs.
    /// </summary>
    private (double[] Solution, double Error) Solve(double[] right, double inverseNorm)
    {
        double[] solution = inverse.Times(right);
        double[] residual = system.Times(solution);
        for (int i = 0; i < residual.Length; i++)
        {
            residual[i] -= right[i];
        }

        double bound = inverseNorm * (SquareMatrix.Length(residual) + Rounding * systemNorm * SquareMatrix.Length(solution));
        return (solution, Caution * bound);
    }

    /// <summary>The last species takes the place of the one that goes.</summary>
    private void Remove(ulong genome)
    {
        int place = places[genome];
        inverse.Eliminate(place);
        inverse.Remove(place);
        system.Remove(place);
        supply[place] = supply[system.Size];
        genomes[place] = genomes[system.Size];
        places[genomes[place]] = place;
    }
}

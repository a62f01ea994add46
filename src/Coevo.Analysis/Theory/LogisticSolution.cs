using MathNet.Numerics.LinearAlgebra;

namespace Coevo.Analysis;

/// <summary>
/// The fixed point of a logistic community in closed form (Rikvold 2007, Eqs. 5 to 11). Populations may be negative, and are
/// null if there is no single solution. Digits is the number of them that rounding has left.
/// </summary>
internal sealed record LogisticSolution(
    double[]? Populations,
    double? Theta,
    double? ResourceCoupling,
    double? Fitness,
    int Digits
)
{
    /// <summary>
    /// A matrix whose singular values span more than this leaves too few digits to tell it from a singular one.
    /// </summary>
    private const double LargestCondition = 1e12;

    /// <summary>A larger root counts as infinite, as Φ would overflow.</summary>
    private const double LargestTotal = 1e90;

    private const double Rounding = 1e-15;

    private static readonly LogisticSolution None = new(null, null, null, null, 0);

    /// <summary>
    /// With c = N² / N0 as a further unknown, Eq. 5 is linear: (M - b̃ 1ᵀ) n - c 1 = -η R. Its solutions form a line, along
    /// which c = R ℰ + Θ N. That is the system bordered by Σ n = N, and it needs no inverse of M.
    /// </summary>
    public static LogisticSolution Solve(
        MeanField field,
        LogisticModel model,
        IReadOnlyList<ulong> genomes,
        bool countDigits = true
    )
    {
        if (field.Fecundity == 1)
        {
            return None;
        }

        int size = genomes.Count;
        (double[][] rows, double[] right) = Equations(field, model, genomes);
        var matrix = Matrix<double>.Build.DenseOfRowArrays(rows);
        var supply = Vector<double>.Build.Dense(right);

        // Only the slower method tells how many digits are left.
        (Vector<double> point, Vector<double> direction, double condition) = (
            countDigits ? null : SolutionLine.ByElimination(matrix, supply)
        ) ?? SolutionLine.BySvd(matrix, supply);
        double noise = condition * Rounding;
        if (condition is not (>= 0 and <= LargestCondition))
        {
            return None;
        }

        double pointTotal = point.SubVector(0, size).Sum(),
            directionTotal = direction.SubVector(0, size).Sum();
        double resource = model.Resource;
        double pointSize = point.L2Norm();
        int digits = (int)-Math.Log10(noise);

        if (Math.Abs(directionTotal) <= noise * size)
        {
            // N is the same all along the line, so Θ and ℰ are infinite (the last case of Eq. 10).
            double crowding = Math.Pow(resource * pointTotal, 2) * model.Crowding;
            return Math.Abs(direction[size]) <= noise
                ? None
                : new(Along((crowding - resource * point[size]) / direction[size]), null, null, null, digits);
        }

        double theta = Math.Abs(direction[size]) <= noise ? 0 : direction[size] / directionTotal;
        double coupling = Clean(point[size] - theta * pointTotal, pointSize * (1 + Math.Abs(theta)));
        (double Total, double[] Populations)[] roots =
        [
            .. Totals(resource * coupling, theta, model.Crowding)
                .Where(total => Math.Abs(total) < LargestTotal)
                .Select(total => (total, Along((total - resource * pointTotal) / directionTotal))),
        ];
        if (roots.Length == 0)
        {
            return new(null, theta, coupling, null, digits);
        }

        (double n, double[] populations) = roots.FirstOrDefault(root => root.Populations.All(one => one > 0), roots[0]);
        double fitness = FitnessOf(n, resource * coupling, theta, model.Crowding, field.Fecundity);
        return new(populations, theta, coupling, fitness + 0.0, digits);

        double[] Along(double distance) =>
            [
                .. Enumerable
                    .Range(0, size)
                    .Select(i => Clean(resource * point[i] + distance * direction[i], resource * pointSize + Math.Abs(distance))),
            ];

        // The sign of a number that is all rounding error must not decide feasibility.
        double Clean(double value, double scale) => Math.Abs(value) <= noise * scale ? 0 : value;
    }

    /// <summary>
    /// The linear equations for R = 1: a row for each species, with a last column for c, and their right sides.
    /// </summary>
    public static (double[][] Rows, double[] Right) Equations(MeanField field, LogisticModel model, IReadOnlyList<ulong> genomes)
    {
        int size = genomes.Count;
        double offset = Math.Log(field.Fecundity - 1);
        double[,] elements = field.Landscape.Interactions(genomes);
        double[][] rows = new double[size][];
        double[] right = new double[size];
        for (int i = 0; i < size; i++)
        {
            Traits traits = field.Landscape.TraitsOf(genomes[i]);
            rows[i] = new double[size + 1];
            for (int j = 0; j < size; j++)
            {
                rows[i][j] = model.Strength * elements[i, j] - traits.Cost + offset;
            }

            rows[i][size] = -1;
            right[i] = -traits.Coupling;
        }

        return (rows, right);
    }

    /// <summary>Φ at a total population (Eq. 11). The supply is R ℰ, and the crowding 1 / N0.</summary>
    public static double FitnessOf(double total, double supply, double theta, double crowding, double fecundity) =>
        (1 - 1.0 / fecundity) * total * (supply + total * (theta / 2 - total * crowding / 3));

    /// <summary>J = 1 + Λ (Eqs. 12 and 13). The last term of Λ is N / N0; the paper misprints it as 1 / N0.</summary>
    public static Matrix<double> Jacobian(
        MeanField field,
        LogisticModel model,
        IReadOnlyList<ulong> genomes,
        double[] populations
    )
    {
        var matrix = Matrix<double>.Build.DenseOfArray(field.Landscape.Interactions(genomes)) * model.Strength;
        Vector<double> sums = matrix * Vector<double>.Build.Dense(populations);
        double total = populations.Sum();
        double[] dilution =
        [
            .. genomes.Select(
                (genome, i) =>
                    (model.Resource * field.Landscape.TraitsOf(genome).Coupling + sums[i]) / total + total * model.Crowding
            ),
        ];
        return matrix.MapIndexed(
            (i, j, element) => (i == j ? 1 : 0) + (1 - 1.0 / field.Fecundity) * populations[i] / total * (element - dilution[i]),
            Zeros.Include
        );
    }

    /// <summary>The roots of R ℰ + Θ N - N² / N0 = 0 (Eq. 7), the larger first, in a form in which nothing cancels.</summary>
    public static double[] Totals(double supply, double theta, double crowding)
    {
        if (crowding == 0)
        {
            return theta == 0 ? [] : [-supply / theta];
        }

        double discriminant = theta * theta + 4 * crowding * supply;
        if (discriminant < 0)
        {
            return [];
        }

        double half = (theta + Math.CopySign(Math.Sqrt(discriminant), theta)) / 2;
        return half == 0 ? [0] : [.. new[] { half / crowding, -supply / half }.OrderDescending()];
    }
}

using MathNet.Numerics.LinearAlgebra;
using Complex = System.Numerics.Complex;

namespace Coevo.Analysis;

/// <summary>A fixed point without negative populations, and the linear dynamics around it.</summary>
internal sealed class Linearization
{
    private readonly MeanField field;
    private Func<ulong, double>? invasion;

    private Linearization(
        MeanField field,
        IReadOnlyList<ulong> genomes,
        double[] populations,
        Matrix<double> jacobian,
        double precision
    )
    {
        this.field = field;
        Genomes = genomes;
        Populations = populations;
        Present = MeanField.Present(populations);
        Jacobian = jacobian;

        // The row of a lost species holds only its multiplication rate, which is therefore an eigenvalue.
        IEnumerable<Complex> ofTheLost = genomes
            .Where((_, i) => populations[i] == 0)
            .Select(genome => (Complex)MultiplicationRate(genome));

        // In relative populations the elements are alike in size, and the eigenvalues are the same.
        Matrix<double> balanced = jacobian.MapIndexed(
            (i, j, element) => element * populations[Present[j]] / populations[Present[i]]
        );
        Complex[] ofThePresent =
        [
            .. balanced
                .Evd()
                .EigenValues.Select(value =>
                    field.Overlaps ? Complex.FromPolarCoordinates(field.FactorOf(value.Real), value.Imaginary) : value
                ),
        ];
        Eigenvalues =
        [
            .. ofThePresent
                .Concat(ofTheLost)
                .OrderByDescending(value => value.Magnitude)
                .ThenByDescending(value => value.Imaginary),
        ];
        Stability = Judge(SpectralRadius);
        AmongThePresent = Judge(ofThePresent.Max(value => value.Magnitude));

        Stability Judge(double radius) =>
            radius < 1 - precision ? Stability.Stable
            : radius > 1 + precision ? Stability.Unstable
            : Stability.Neutral;
    }

    public IReadOnlyList<ulong> Genomes { get; }

    public double[] Populations { get; }

    /// <summary>The species with positive populations.</summary>
    public int[] Present { get; }

    /// <summary>J = 1 + Λ among the species present. Where generations overlap, one generation has exp Λ instead.</summary>
    public Matrix<double> Jacobian { get; }

    /// <summary>The largest in modulus first.</summary>
    public Complex[] Eigenvalues { get; }

    public double SpectralRadius => Eigenvalues[0].Magnitude;

    public Stability Stability { get; }

    /// <summary>The stability as long as the lost species stay away, as without mutation they do.</summary>
    public Stability AmongThePresent { get; }

    public static Linearization InClosedForm(
        MeanField field,
        LogisticModel model,
        IReadOnlyList<ulong> genomes,
        double[] populations
    ) => new(field, genomes, populations, LogisticSolution.Jacobian(field, model, genomes, populations), 1e-11);

    public static Linearization ByDifferences(GrowthRates rates, double[] populations)
    {
        int[] present = MeanField.Present(populations);
        Matrix<double> jacobian = rates
            .Slopes(populations, present)
            .MapIndexed(
                (i, j, slope) => (i == j ? 1 : 0) + slope * populations[present[i]] / populations[present[j]],
                Zeros.Include
            );
        return new(rates.Field, rates.Genomes, populations, jacobian, 1e-8);
    }

    /// <summary>The growth in one generation of a genome that is rare at this point. It serves one thread.</summary>
    public double MultiplicationRate(ulong genome) => (invasion ??= field.InvasionOf(Genomes, Populations))(genome);

    /// <summary>
    /// Solves C = J C Jᵀ + Q for a stable point and its noise Q, as the series Σ Jᵏ Q Jᵏᵀ, whose length doubles each round
    /// (Smith 1968). Lost species have rows of zeros.
    /// </summary>
    public double[][] Covariance()
    {
        (Matrix<double> power, Matrix<double> sum) = field.Overlaps
            ? InContinuousTime()
            : (Jacobian, Matrix<double>.Build.DenseOfDiagonalArray(field.NoiseIn(field.CommunityOf(Genomes, Populations))));
        for (; power.FrobeniusNorm() > 1e-9; power *= power)
        {
            sum += (power * sum).TransposeAndMultiply(power);
        }

        double[][] covariance = [.. Populations.Select(_ => new double[Populations.Length])];
        foreach ((int i, int j, double value) in sum.EnumerateIndexed())
        {
            covariance[Present[i]][Present[j]] = (value + sum[j, i]) / 2;
        }

        return covariance;
    }

    /// <summary>
    /// A J and a Q whose C solves Λ C + C Λᵀ + D = 0, by the Cayley transform. The noise D = 2 diag(f) - 2 p f fᵀ / N, with the
    /// turnover f, is that of the N / p steps of a generation, each with at most one death and one birth.
    /// </summary>
    private (Matrix<double> Jacobian, Matrix<double> Noise) InContinuousTime()
    {
        var n = Vector<double>.Build.Dense(Present.Length, i => Populations[Present[i]]);
        var turnover = Vector<double>.Build.Dense(field.TurnoverIn(field.CommunityOf(Genomes, Populations)));
        Matrix<double> noise =
            2
            * (
                Matrix<double>.Build.DenseOfDiagonalVector(turnover)
                - turnover.OuterProduct(turnover) / (field.Fecundity * n.Sum())
            );
        Matrix<double> inverse = (2 * Matrix<double>.Build.DenseIdentity(n.Count) - Jacobian).Inverse();
        return (inverse * Jacobian, 2 * (inverse * noise).TransposeAndMultiply(inverse));
    }
}

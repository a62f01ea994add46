using System.Numerics;

namespace Coevo;

/// <summary>A few species with the user's own numbers. Their genomes are their row numbers, from 0, and cannot mutate.</summary>
public sealed class MatrixLandscape : Landscape
{
    private readonly double[][] matrix;
    private readonly Traits[] traits;

    /// <param name="matrix">Row I, column J: the effect of J on I.</param>
    /// <param name="couplings">η of each species, or null for none.</param>
    /// <param name="costs">b of each species, or null for none.</param>
    public MatrixLandscape(
        IReadOnlyList<IReadOnlyList<double>> matrix,
        IReadOnlyList<double>? couplings,
        IReadOnlyList<double>? costs
    )
        : base(BitOperations.Log2((uint)Math.Max(1, (matrix ?? throw new ArgumentNullException(nameof(matrix))).Count - 1)) + 1)
    {
        int size = matrix.Count;
        if (
            size == 0
            || matrix.Any(row => row.Count != size)
            || (couplings?.Count ?? size) != size
            || (costs?.Count ?? size) != size
        )
        {
            throw new ArgumentException(
                "The matrix must be square, with one coupling and one cost for each row.",
                nameof(matrix)
            );
        }

        this.matrix =
        [
            .. matrix.Select(row =>
                row.Select(element => Require.Within(element, -Limits.Magnitude, Limits.Magnitude)).ToArray()
            ),
        ];
        traits =
        [
            .. Enumerable
                .Range(0, size)
                .Select(i => new Traits(
                    Require.Within(couplings?[i] ?? 0, 0, Limits.Magnitude),
                    Require.Within(costs?[i] ?? 0, 0, Limits.Magnitude),
                    matrix[i][i]
                )),
        ];
        HasProducers = couplings is not null;
    }

    /// <inheritdoc/>
    public override ulong LargestGenome => (ulong)matrix.Length - 1;

    internal override bool HasProducers { get; }

    /// <inheritdoc/>
    public override double Interaction(ulong affected, ulong acting) => matrix[affected][acting];

    internal override Traits TraitsOf(ulong genome, out ulong key)
    {
        key = genome;
        return traits[genome];
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void SumInteractions(Community community, double[] sums)
    {
        ReadOnlySpan<ulong> genomes = community.Genomes.AsSpan(0, community.Count);
        double[] populations = community.Populations;
        for (int i = 0; i < genomes.Length; i++)
        {
            double[] row = matrix[genomes[i]];
            double sum = 0;
            for (int j = 0; j < genomes.Length; j++)
            {
                sum += row[genomes[j]] * populations[j];
            }

            sums[i] = sum;
        }
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>A few species with the user's own numbers. Their genomes are their row numbers, from 0, and cannot mutate.</summary>
public sealed class MatrixLandscape : Landscape
{
    private readonly double[][] matrix;
    private readonly Traits[] traits;

    /// <summary>The genomes of the rows, unless those are just their numbers.</summary>
    private readonly ulong[]? genomes;

    /// <param name="matrix">Row I, column J: the effect of J on I.</param>
    /// <param name="couplings">η of each species, or null for none.</param>
    /// <param name="costs">b of each species, or null for none.</param>
    public MatrixLandscape(
        IReadOnlyList<IReadOnlyList<double>> matrix,
        IReadOnlyList<double>? couplings,
        IReadOnlyList<double>? costs
    )
        : this(
            BitOperations.Log2((uint)Math.Max(1, (matrix ?? throw new ArgumentNullException(nameof(matrix))).Count - 1)) + 1,
            null,
            matrix,
            couplings,
            costs
        )
    { }

    /// <summary>Some species of another landscape, with other numbers. A user's model may look at their genomes.</summary>
    internal MatrixLandscape(
        int genomeLength,
        ulong[]? genomes,
        IReadOnlyList<IReadOnlyList<double>> matrix,
        IReadOnlyList<double>? couplings,
        IReadOnlyList<double>? costs
    )
        : base(genomeLength)
    {
        this.genomes = genomes;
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
        LargestGenome = genomes?.Max() ?? (ulong)size - 1;
    }

    /// <inheritdoc/>
    public override ulong LargestGenome { get; }

    internal override bool HasProducers { get; }

    internal override bool HasGenes => false;

    /// <inheritdoc/>
    public override double Interaction(ulong affected, ulong acting) => matrix[RowOf(affected)][RowOf(acting)];

    internal override Traits TraitsOf(ulong genome, out ulong key)
    {
        key = RowOf(genome);
        return traits[key];
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void SumInteractions(Community community, double[] sums)
    {
        ReadOnlySpan<ulong> rows = community.Keys.AsSpan(0, community.Count);
        double[] populations = community.Populations;
        for (int i = 0; i < rows.Length; i++)
        {
            double[] row = matrix[rows[i]];
            double sum = 0;
            for (int j = 0; j < rows.Length; j++)
            {
                sum += row[rows[j]] * populations[j];
            }

            sums[i] = sum;
        }
    }

    private ulong RowOf(ulong genome) => genomes is null ? genome : (ulong)Array.IndexOf(genomes, genome);
}

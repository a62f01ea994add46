using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>A few species with the user's own numbers. Their genomes are their row numbers, from 0, and cannot mutate.</summary>
internal sealed class MatrixLandscape : Landscape
{
    private readonly double[][] matrix;
    private readonly Traits[] traits;

    /// <summary>The genomes of the rows, unless those are just their numbers.</summary>
    private readonly ulong[]? genomes;

    /// <param name="matrix">Row I, column J: the effect of J on I.</param>
    /// <param name="couplings">η of each species, or null for none.</param>
    /// <param name="costs">b of each species, or null for none.</param>
    public MatrixLandscape(double[][] matrix, double[]? couplings, double[]? costs)
        : this(BitOperations.Log2((uint)Math.Max(1, matrix.Length - 1)) + 1, null, matrix, couplings, costs) { }

    /// <summary>Some species of another landscape, with other numbers. A user's model may look at their genomes.</summary>
    public MatrixLandscape(int genomeLength, ulong[]? genomes, double[][] matrix, double[]? couplings, double[]? costs)
        : base(genomeLength)
    {
        this.genomes = genomes;
        this.matrix = matrix;
        traits = [.. matrix.Select((row, i) => new Traits(couplings?[i] ?? 0, costs?[i] ?? 0, row[i]))];
        HasProducers = couplings is not null;
        LargestGenome = genomes?.Max() ?? (ulong)matrix.Length - 1;
    }

    public override ulong LargestGenome { get; }

    internal override bool HasProducers { get; }

    internal override bool HasGenes => false;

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

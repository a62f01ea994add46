using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;

namespace Coevo.Analysis;

/// <summary>The factors F P_I(n) of a fixed list of species, from the engine's own model. A population of 0 is absent.</summary>
internal sealed class GrowthRates(MeanField meanField, IReadOnlyList<ulong> genomes)
{
    /// <summary>Near the cube root of the rounding error, which leaves central differences good to about 1e-10.</summary>
    private const double LogStep = 1e-5;

    private readonly double[] factors = new double[genomes.Count];
    private readonly double[] packed = new double[genomes.Count];
    private Community? community;
    private int[] present = [];
    private double[] probabilities = [];

    public MeanField Field => meanField;

    public IReadOnlyList<ulong> Genomes => genomes;

    /// <summary>Valid until the next call, and only for the species present.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> At(double[] populations)
    {
        // Leaving lost species out makes a thinned community much quicker.
        if (community is null || !Pack(populations))
        {
            community = Field.CommunityOf(Genomes, populations);
            Field.Model.PrepareForPopulations(community);
            present = MeanField.Present(populations);
            probabilities = new double[community.Capacity];
            Pack(populations);
        }

        community.SetPopulations(packed.AsSpan(0, present.Length));
        Field.Evaluate(community, probabilities);
        RawSpan<double> chances = probabilities,
            results = factors;
        double fecundity = Field.Fecundity;
        nint slot = 0;
        foreach (int species in present)
        {
            results[species] = fecundity * chances[slot++];
        }

        return factors;
    }

    /// <summary>g_I = ln F P_I for the chosen species.</summary>
    public Vector<double> Logs(double[] populations, int[] chosen)
    {
        _ = At(populations);
        return Vector<double>.Build.Dense(chosen.Length, i => Math.Log(Math.Max(factors[chosen[i]], 1e-300)));
    }

    /// <summary>∂g_I / ∂ ln n_J among the chosen species.</summary>
    public Matrix<double> Slopes(double[] populations, int[] chosen)
    {
        double[] moved = [.. populations];
        return Matrix<double>.Build.DenseOfColumnVectors(chosen.Select(j =>
        {
            moved[j] = populations[j] * Math.Exp(LogStep);
            Vector<double> above = Logs(moved, chosen);
            moved[j] = populations[j] * Math.Exp(-LogStep);
            Vector<double> below = Logs(moved, chosen);
            moved[j] = populations[j];
            return (above - below) / (2 * LogStep);
        }).ToArray());
    }

    /// <summary>Copies the populations of the species that were present, and says whether those still are the ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Pack(double[] populations)
    {
        RawSpan<double> all = populations,
            some = packed;
        nint slot = 0;
        foreach (int species in present)
        {
            some[slot++] = all[species];
        }

        return CountPositive(packed.AsSpan(0, present.Length)) == present.Length && CountPositive(populations) == present.Length;

        // Populations are never negative, so only 0 has no bits set.
        static int CountPositive(ReadOnlySpan<double> values) =>
            values.Length - MemoryMarshal.Cast<double, long>(values).Count(0);
    }
}

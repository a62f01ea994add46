using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

internal enum DistributionKind
{
    Uniform,
    Normal,
    Exponential,
    Bernoulli,
}

/// <summary>A trait or a matrix as it was typed. The arguments of its distribution can use parameters.</summary>
internal sealed record RandomDeclaration(string Name, DistributionKind Kind, Formula[] Arguments);

/// <summary>A distribution with the values of its arguments, of which the second is 0 where there is only one.</summary>
internal readonly record struct Distribution(DistributionKind Kind, double First, double Second)
{
    /// <summary>What is wrong with the arguments; null if nothing is.</summary>
    public string? Fault =>
        Kind switch
        {
            _ when !double.IsFinite(First - Second) => "its arguments must be finite",
            DistributionKind.Uniform when First > Second => "the lower end must come first",
            DistributionKind.Normal when Second < 0 => "a standard deviation cannot be negative",
            DistributionKind.Exponential when First < 0 => "the mean cannot be negative",
            DistributionKind.Bernoulli when First is < 0 or > 1 => "a probability lies between 0 and 1",
            _ => null,
        };

    [MethodImpl(AggressiveInlining)]
    public double ValueOf(NamedVariates variates, ulong genome) =>
        Kind == DistributionKind.Normal ? First + Second * variates.Normal(genome) : Quantile(variates.Uniform(genome));

    [MethodImpl(AggressiveInlining)]
    public double ValueOf(NamedVariates variates, ulong affected, ulong acting) =>
        Kind == DistributionKind.Normal
            ? First + Second * variates.Normal(affected, acting)
            : Quantile(variates.Uniform(affected, acting));

    /// <summary>Writes the value of <paramref name="genome"/> xor each of the first few others, and may write beyond.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void ValuesOf(NamedVariates variates, ulong genome, RawSpan<ulong> others, nint count, RawSpan<double> values)
    {
        if (Kind == DistributionKind.Normal)
        {
            variates.Normals(genome, others, count, values);
            for (nint i = 0; i < count; i += Lanes.Count)
            {
                (First + Second * Lanes.Load(values, i)).Store(values, i);
            }

            return;
        }

        variates.Uniforms(genome, others, count, values);
        for (nint i = 0; i < count; i++)
        {
            values[i] = Quantile(values[i]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private double Quantile(double uniform) =>
        Kind switch
        {
            DistributionKind.Uniform => First + (Second - First) * uniform,
            DistributionKind.Bernoulli => Simd.OneIf(uniform < First),
            _ => -First * PortableMath.Log(1 - uniform),
        };
}

using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>A random number for each genome, or for each ordered pair, that follows from a landscape seed and a name.</summary>
/// <param name="key">The hash of these two.</param>
/// <param name="inherited">On the correlated landscape, the sum that makes a mutant resemble its parent.</param>
internal sealed class NamedVariates(ulong key, ComponentSum? inherited)
{
    [MethodImpl(AggressiveInlining)]
    public double Normal(ulong genome) =>
        inherited is null ? Variates.Normal(Seeds.Within(key, genome)) : inherited.ValueAt(genome);

    [MethodImpl(AggressiveInlining)]
    public double Uniform(ulong genome) =>
        inherited is null ? Variates.Uniform(Seeds.Within(key, genome)) : NormalTable.Below(inherited.ValueAt(genome));

    [MethodImpl(AggressiveInlining)]
    public double Normal(ulong affected, ulong acting) =>
        inherited is null ? Variates.Normal(WordOf(affected, acting)) : inherited.ValueAt(affected, acting);

    [MethodImpl(AggressiveInlining)]
    public double Uniform(ulong affected, ulong acting) =>
        inherited is null ? Variates.Uniform(WordOf(affected, acting)) : NormalTable.Below(inherited.ValueAt(affected, acting));

    /// <summary>
    /// Writes the normal variate of <paramref name="genome"/> xor each of that many others. It may write into the padding.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void Normals(ulong genome, RawSpan<ulong> others, nint count, RawSpan<double> values)
    {
        if (inherited is null)
        {
            Hash(genome, others, count, values.As<ulong>());
            Variates.ToNormals(values.As<ulong>(), count);
            return;
        }

        for (nint i = 0; i < count; i++)
        {
            values[i] = inherited.ValueAt(genome ^ others[i]);
        }
    }

    /// <summary>The same for uniform variates.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Uniforms(ulong genome, RawSpan<ulong> others, nint count, RawSpan<double> values)
    {
        if (inherited is null)
        {
            Hash(genome, others, count, values.As<ulong>());
            Variates.ToUniforms(values.As<ulong>(), count);
            return;
        }

        for (nint i = 0; i < count; i++)
        {
            values[i] = Uniform(genome ^ others[i]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void Hash(ulong genome, RawSpan<ulong> others, nint count, RawSpan<ulong> words)
    {
        Vector<ulong> keys = new(key),
            genomes = new(genome);
        for (nint i = 0; i < count; i += Vector<ulong>.Count)
        {
            words.Write(i, Seeds.Within(keys, genomes ^ others.VectorAt(i)));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private ulong WordOf(ulong affected, ulong acting) => Seeds.Within(Seeds.Within(key, affected), acting);
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Some species, present or not, and their elements with the resident that last met them.</summary>
internal sealed class SpeciesList(Community community, int capacity)
{
    private readonly ulong[] keys = new ulong[capacity + Simd.Padding];

    public ulong[] Genomes { get; } = new ulong[capacity + Simd.Padding];

    public double[] EffectsOnMembers { get; } = new double[capacity + Simd.Padding];

    public double[] EffectsOfMembers { get; } = new double[capacity + Simd.Padding];

    /// <summary>Lists the resident in <paramref name="slot"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Put(int place, int slot)
    {
        Genomes[place] = community.Genomes[slot];
        keys[place] = community.Keys[slot];
    }

    /// <summary>Has the first <paramref name="members"/> species meet the resident in <paramref name="slot"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Meet(int members, int slot)
    {
        Put(members, slot);
        community.Landscape.Meet(new(Genomes, keys, members, members, community.Workspace), EffectsOnMembers, EffectsOfMembers);
    }
}

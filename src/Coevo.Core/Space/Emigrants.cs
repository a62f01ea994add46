using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Those who leave a strip in one generation: a list for each direction, in the order of the patches.</summary>
internal sealed class Emigrants(int patches)
{
    /// <summary>Groups are copied this many at a time, which is nearly always all of them.</summary>
    public const int Batch = 4;

    private readonly Species[][] lists = [.. Enumerable.Range(0, Grid.Directions).Select(_ => new Species[4 * Batch])];

    /// <summary>Where each list stood before the first patch, and after each.</summary>
    private readonly int[] ends = new int[(patches + 1) * Grid.Directions];

    /// <summary>The groups that left a patch in a direction, followed by at least a <see cref="Batch"/> of padding.</summary>
    [MethodImpl(AggressiveInlining)]
    public RawSpan<Species> From(int patch, int direction, out int groups)
    {
        int start = ends.At(patch * Grid.Directions + direction);
        groups = ends.At((patch + 1) * Grid.Directions + direction) - start;
        return ((RawSpan<Species>)lists.At(direction)).From(start);
    }

    /// <summary>Call it for each patch in turn.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Begin(int patch)
    {
        RawSpan<int> places = ends;
        places.Write((patch + 1) * Grid.Directions, places.Read<Vector128<int>>(patch * Grid.Directions));
    }

    /// <summary>Adding no individuals adds no group.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(int patch, int direction, ulong genome, long individuals)
    {
        ref int end = ref ends.At((patch + 1) * Grid.Directions + direction);
        ref Species[] list = ref lists.At(direction);
        if (end + Batch >= list.Length)
        {
            list = list.Resized(2 * list.Length);
        }

        list.At(end) = new Species(genome, individuals);
        end += Simd.OneIf(individuals > 0);
    }
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Those who come to a strip in one generation, sorted by their patches and then by where they come from.</summary>
/// <param name="strip">The number of the strip.</param>
/// <param name="patches">Its length.</param>
internal sealed class Arrivals(int strip, int patches)
{
    /// <summary>Where the groups of each patch begin. The sorting needs two places more.</summary>
    private readonly int[] starts = new int[patches + 2];
    private Species[] groups = new Species[16];

    [MethodImpl(AggressiveOptimization)]
    public void Gather(Emigrants[] sources)
    {
        Array.Clear(starts);
        RawSpan<int> places = starts;
        foreach (Emigrants source in sources)
        {
            foreach (ref readonly Migrants migrants in source.BoundFor(strip))
            {
                places[migrants.Patch + 2]++;
            }
        }

        for (int place = 2; place < starts.Length; place++)
        {
            places[place] += places[place - 1];
        }

        groups = starts[^1] < groups.Length ? groups : new Species[2 * starts[^1]];
        RawSpan<Species> sorted = groups;
        foreach (Emigrants source in sources)
        {
            foreach (ref readonly Migrants migrants in source.BoundFor(strip))
            {
                sorted[places[migrants.Patch + 1]++] = migrants.Group;
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    public RawSpan<Species> At(int patch, out int count)
    {
        count = starts.At(patch + 1) - starts.At(patch);
        return ((RawSpan<Species>)groups).From(starts.At(patch));
    }
}

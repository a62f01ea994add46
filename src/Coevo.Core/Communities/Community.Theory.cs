using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

// What the theory needs of a community, so that it can use the engine's own models: real populations, and a passing invader.
internal sealed partial class Community
{
    private double totalWithoutInvader;

    [MethodImpl(AggressiveOptimization)]
    public void SetPopulations(ReadOnlySpan<double> populations)
    {
        populations.CopyTo(Populations);
        double total = 0;
        foreach (double population in populations)
        {
            total += population;
        }

        Total = total;
    }

    /// <summary>Adds a species in the last slot, until <see cref="RemoveInvader"/>. The padding has room for it.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void AddInvader(ulong genome, double population)
    {
        (Genomes[Count], Populations[Count]) = (genome, population);
        Landscape.Describe(this, Count, ++Count);
        totalWithoutInvader = Total;
        Total += population;
    }

    [MethodImpl(AggressiveOptimization)]
    public void RemoveInvader()
    {
        (Populations[--Count], Total) = (0, totalWithoutInvader);
        if (linkedCount > Count)
        {
            links.Truncate(linkedCount = Count);
        }
    }
}

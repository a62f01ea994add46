namespace Coevo;

// What the theory needs of a community, so that it can use the engine's own models: real populations, and a passing guest.
internal sealed partial class Community
{
    private double totalWithoutGuest;

    public void SetPopulations(ReadOnlySpan<double> populations)
    {
        populations.CopyTo(Populations);
        Total = 0;
        foreach (double population in populations)
        {
            Total += population;
        }
    }

    /// <summary>Adds a species in the last slot, until <see cref="DismissGuest"/>. The padding has room for it.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void ReceiveGuest(ulong genome, double population)
    {
        (Genomes[Count], Populations[Count]) = (genome, population);
        Landscape.Describe(this, Count, ++Count);
        (totalWithoutGuest, Total) = (Total, Total + population);
    }

    [MethodImpl(AggressiveOptimization)]
    public void DismissGuest()
    {
        (Populations[--Count], Total) = (0, totalWithoutGuest);
        if (linkedCount > Count)
        {
            links.Truncate(linkedCount = Count);
        }
    }
}

namespace Coevo;

/// <summary>Those who leave one patch in one generation, by direction.</summary>
internal sealed class Emigrants
{
    /// <summary>The directions alternate, so that the usual few groups share a cache line or two.</summary>
    private Species[] groups = new Species[4 * Grid.Directions];

    private Lengths lengths;

    [MethodImpl(AggressiveInlining)]
    public void Clear() => lengths = default;

    /// <summary>Adding no individuals adds no group.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(int direction, ulong genome, long individuals)
    {
        int place = lengths[direction] * Grid.Directions + direction;
        if (place >= groups.Length)
        {
            Array.Resize(ref groups, 2 * groups.Length);
        }

        groups[place] = new Species(genome, individuals);
        lengths[direction] += Simd.OneIf(individuals > 0);
    }

    [MethodImpl(AggressiveInlining)]
    public void Deliver(int direction, Brood brood)
    {
        for (int place = direction, end = lengths[direction] * Grid.Directions; place < end; place += Grid.Directions)
        {
            brood.Add(groups[place].Genome, groups[place].Population);
        }
    }

    [InlineArray(Grid.Directions)]
    private struct Lengths
    {
        private int first;
    }
}

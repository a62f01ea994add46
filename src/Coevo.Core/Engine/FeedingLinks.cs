namespace Coevo;

/// <summary>The slots of two residents, of which the first eats the second.</summary>
internal readonly record struct Link(int Predator, int Prey);

/// <summary>
/// The positive interactions in a community, sorted by the younger of their two species and then by the elder. That order
/// follows from the residents alone, so sums over links have the same bits after a resume.
/// </summary>
internal sealed class FeedingLinks
{
    public int Count { get; private set; }

    public Link[] Pairs { get; private set; } = [];

    public double[] Strengths { get; private set; } = [];

    /// <summary>Room for a model to keep one number per link.</summary>
    public double[] Scratch { get; private set; } = [];

    /// <summary>Room for a landscape to hash part of a row.</summary>
    public int[] Row { get; } = new int[64 + Simd.Padding];

    /// <summary>Makes room for <paramref name="more"/> calls of <see cref="Add"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Reserve(int more)
    {
        if (Count + more > Pairs.Length)
        {
            Grow(Math.Max(64, (Count + more) * 3 / 2));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(int predator, int prey, double strength)
    {
        int k = Count++;
        Pairs.At(k) = new Link(predator, prey);
        Strengths.At(k) = strength;
    }

    /// <summary>Follows the residents to their new slots, and drops the links of those whose new slot is -1.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Renumber(int[] newSlots, int firstChanged)
    {
        Link[] pairs = Pairs;
        double[] strengths = Strengths;
        int kept = CountAmongElders(firstChanged);
        for (int k = kept, count = Count; k < count; k++)
        {
            int predator = newSlots.At(pairs.At(k).Predator),
                prey = newSlots.At(pairs.At(k).Prey);
            pairs.At(kept) = new Link(predator, prey);
            strengths.At(kept) = strengths.At(k);
            kept += ~(predator | prey) >>> 31;
        }

        Count = kept;
    }

    /// <summary>Drops the links of the residents from <paramref name="slot"/> on.</summary>
    public void Truncate(int slot) => Count = CountAmongElders(slot);

    /// <summary>sums[predator] += weight * values[prey], over all links.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void AddToPredators(double[] sums, double[] weights, double[] values)
    {
        Link[] pairs = Pairs;
        for (int k = 0, count = Count; k < count; k++)
        {
            sums.At(pairs.At(k).Predator) += weights.At(k) * values.At(pairs.At(k).Prey);
        }
    }

    /// <summary>sums[prey] += weight * values[predator], over all links.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void AddToPrey(double[] sums, double[] weights, double[] values)
    {
        Link[] pairs = Pairs;
        for (int k = 0, count = Count; k < count; k++)
        {
            sums.At(pairs.At(k).Prey) += weights.At(k) * values.At(pairs.At(k).Predator);
        }
    }

    /// <summary>sums[predator] += weight² * values[prey], over all links.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void AddSquaresToPredators(double[] sums, double[] weights, double[] values)
    {
        Link[] pairs = Pairs;
        for (int k = 0, count = Count; k < count; k++)
        {
            sums.At(pairs.At(k).Predator) += weights.At(k) * weights.At(k) * values.At(pairs.At(k).Prey);
        }
    }

    /// <summary>sums[prey] += weight² * values[predator], over all links.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void AddSquaresToPrey(double[] sums, double[] weights, double[] values)
    {
        Link[] pairs = Pairs;
        for (int k = 0, count = Count; k < count; k++)
        {
            sums.At(pairs.At(k).Prey) += weights.At(k) * weights.At(k) * values.At(pairs.At(k).Predator);
        }
    }

    /// <summary>The number of links with both ends before <paramref name="slot"/>, by a bisection without branches.</summary>
    [MethodImpl(AggressiveOptimization)]
    private int CountAmongElders(int slot)
    {
        int found = 0;
        for (int span = Count + 1; span > 1; span -= span >> 1)
        {
            (int predator, int prey) = Pairs.At(found + (span >> 1) - 1);
            found += (span >> 1) & (((predator - slot) & (prey - slot)) >> 31);
        }

        return found;
    }

    private void Grow(int capacity)
    {
        Pairs = Pairs.Resized(capacity);
        Strengths = Strengths.Resized(capacity);
        Scratch = new double[capacity];
    }
}

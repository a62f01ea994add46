namespace Coevo;

/// <summary>Draws the species that start a run.</summary>
internal static class Founders
{
    /// <summary>Pools up to this size are searched whole; larger ones are sampled this many times at most.</summary>
    private const int Tries = 1 << 22;

    /// <summary>
    /// Different random species, which are producers if the landscape has that class. There are fewer than
    /// <paramref name="count"/> if the landscape does not hold enough, or if they are rarer than about one in a million.
    /// </summary>
    public static IReadOnlyList<Species> Draw(Landscape landscape, int count, long size, ulong seed)
    {
        return
        [
            .. Candidates(landscape.LargestGenome, new Seeds(seed, SeedUse.Founders))
                .Where(genome => !landscape.HasProducers || landscape.TraitsOf(genome).IsProducer)
                .Distinct()
                .Take(count)
                .Select(genome => new Species(genome, size)),
        ];
    }

    private static IEnumerable<ulong> Candidates(ulong largest, Seeds random)
    {
        // A Fisher-Yates shuffle that stores only the places it has changed.
        var moved = new Dictionary<ulong, ulong>();
        for (ulong i = 0; i < Tries && i <= largest; i++)
        {
            if (largest >= Tries)
            {
                yield return random.Draw(i) & largest;
                continue;
            }

            ulong place = i + Math.BigMul(random.Draw(i), largest + 1 - i, out _);
            yield return moved.GetValueOrDefault(place, place);
            moved[place] = moved.GetValueOrDefault(i, i);
        }
    }
}

using System.Collections.Concurrent;

namespace Coevo;

/// <summary>The traits and matrices of one landscape seed, by name. Those of different names are independent.</summary>
/// <param name="epistasis">w on the correlated landscape, and otherwise null.</param>
internal sealed class VariatePool(ulong seed, GenomeLayout layout, int? epistasis)
{
    /// <summary>Inherited variates take some milliseconds to calibrate, so each is made once.</summary>
    private readonly ConcurrentDictionary<string, NamedVariates> known = [];

    public GenomeLayout Layout => layout;

    public NamedVariates OfGenomes(string name) => Find(name, Arguments.OneGenome);

    public NamedVariates OfPairs(string name) => Find($"{name}[,]", Arguments.OrderedPair);

    private NamedVariates Find(string name, Arguments arguments) => known.GetOrAdd(name, _ =>
        {
            ulong key = new Seeds(seed, SeedUse.NamedVariates).Draw(0);
            foreach (char letter in name)
            {
                key = Seeds.Within(key, letter);
            }

            return new(key, epistasis is { } width ? new ComponentSum(key, layout.Genes, width, arguments) : null);
        });
}

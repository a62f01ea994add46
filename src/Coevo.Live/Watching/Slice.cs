using Coevo.Reports;
using Coevo.Runs;

namespace Coevo.Live;

/// <summary>The lowest sample of a quantity in some time, the mean, and the highest.</summary>
internal readonly record struct Extent(double Low, double Mean, double High);

/// <summary>A stretch of the history, which is one point of each curve on the page.</summary>
/// <param name="Generation">The last generation of the stretch.</param>
/// <param name="Samples">The number of samples that it stands for.</param>
/// <param name="Quantities">They stand in the order of <see cref="Sampler.Sample"/>. One that had no value is null.</param>
/// <param name="Species">
/// The heights of the species at its end with over a thousandth of the individuals, over a hundredth and over a tenth, each in
/// its highest class. A height is a genome, or the value of the first inherited trait. It is text, as a script's numbers would
/// lose the last digits of a long genome.
/// </param>
/// <param name="Quakes">The starts of some of the quakes that were found in it.</param>
internal sealed record Slice(long Generation, long Samples, Extent?[] Quantities, string[][] Species, long[] Quakes)
{
    /// <summary>More marks than this would be one blot.</summary>
    private const int MostQuakes = 3;

    private const int MostSpecies = 200;
    private const int Classes = 3;

    public static string[][] Classify(Simulation simulation)
    {
        InheritedTrait? trait = simulation.Landscape.Layout.Traits.FirstOrDefault();
        string HeightOf(ulong genome) => trait is null ? $"{genome}" : Numbers.Show(trait.ValueIn(genome));
        ILookup<int, string> byClass = simulation
            .GetSpecies()
            .AggregateBy(one => HeightOf(one.Genome), 0.0, (sum, one) => sum + one.Population)
            .OrderByDescending(line => line.Value)
            .Take(MostSpecies)
            .ToLookup(line => (int)Math.Ceiling(Math.Log10(line.Value / simulation.Population)) + Classes - 1, line => line.Key);
        return [.. Enumerable.Range(0, Classes).Select(kind => byClass[kind].ToArray())];
    }

    /// <summary>Keeps as many of the quakes as can be marked.</summary>
    public static long[] Markable(long[] quakes) =>
        [.. quakes.Chunk(1 + (quakes.Length - 1) / MostQuakes).Select(some => some[0])];

    /// <summary>One slice for several that follow each other.</summary>
    public static Slice Join(Slice[] parts)
    {
        Extent? Joined(int quantity)
        {
            (long Weight, Extent Extent)[] known =
            [
                .. parts.Where(part => part.Quantities[quantity] is not null)
                    .Select(part => (part.Samples, part.Quantities[quantity]!.Value)),
            ];
            return known.Length == 0
                ? null
                : new Extent(
                    known.Min(one => one.Extent.Low),
                    Page.Brief(known.Sum(one => one.Weight * one.Extent.Mean) / known.Sum(one => one.Weight)),
                    known.Max(one => one.Extent.High)
                );
        }

        return parts[^1] with
        {
            Samples = parts.Sum(part => part.Samples),
            Quantities = [.. Enumerable.Range(0, parts[0].Quantities.Length).Select(Joined)],
            Quakes = Markable([.. parts.SelectMany(part => part.Quakes)]),
        };
    }
}

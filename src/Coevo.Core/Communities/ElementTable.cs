using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>All elements of a landscape among the species of one community, which spares hashing them for every sum.</summary>
internal sealed class ElementTable
{
    private readonly int count;
    private readonly int width;

    /// <summary>Row J holds the effects of J on all.</summary>
    private readonly double[] rows;

    public ElementTable(Landscape landscape, Community community)
    {
        count = community.Count;
        width = count + Simd.Padding;
        rows = new double[count * width + Simd.Padding];
        ulong[] keys = new ulong[width];
        for (int slot = 0; slot < count; slot++)
        {
            landscape.TraitsOf(community.Genomes[slot], out keys[slot]);
        }

        double[] column = new double[width];
        for (int slot = 0; slot < count; slot++)
        {
            var meeting = new Meeting(community.Genomes, keys, count, slot, community.Workspace);
            landscape.Meet(meeting, new ArrayTail(rows, slot * width).Span, column);
        }
    }

    /// <summary>Writes Σ_J A_IJ n_J. Four vectors take turns, so that none waits for its last term.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Multiply(RawSpan<double> populations, RawSpan<double> sums)
    {
        RawSpan<double> elements = rows;
        for (nint first = 0; first < count; first += 4 * Lanes.Count)
        {
            (Lanes a, Lanes b, Lanes c, Lanes d) = (0.0, 0.0, 0.0, 0.0);
            for (nint acting = 0, cell = first; acting < count; acting++, cell += width)
            {
                Lanes population = populations[acting];
                a = Lanes.MultiplyAdd(Lanes.Load(elements, cell), population, a);
                b = Lanes.MultiplyAdd(Lanes.Load(elements, cell + Lanes.Count), population, b);
                c = Lanes.MultiplyAdd(Lanes.Load(elements, cell + 2 * Lanes.Count), population, c);
                d = Lanes.MultiplyAdd(Lanes.Load(elements, cell + 3 * Lanes.Count), population, d);
            }

            a.Store(sums, first);
            b.Store(sums, first + Lanes.Count);
            c.Store(sums, first + 2 * Lanes.Count);
            d.Store(sums, first + 3 * Lanes.Count);
        }
    }
}

using Coevo.Reports;
using Coevo.Runs;

namespace Coevo.Live;

/// <summary>Gathers samples until they are taken as one slice.</summary>
internal sealed class Sampler
{
    private readonly ModelColumns ownColumns;
    private readonly (double Low, double Sum, double High, long Count)[] tallies;

    public Sampler(RunSpec spec)
    {
        ownColumns = spec.CreateColumns();
        tallies = new (double, double, double, long)[3 + spec.OwnColumns.Length];
    }

    /// <summary>The quantities are the population, the diversity, the richness, and then the model's own columns.</summary>
    public void Sample(Simulation simulation)
    {
        Add(0, simulation.Population);
        Add(1, simulation.Diversity);
        Add(2, simulation.Richness);
        if (tallies.Length > 3)
        {
            foreach ((int column, double value) in simulation.Take(ownColumns).Index())
            {
                Add(3 + column, value);
            }
        }
    }

    /// <summary>A slice without a sample gets one of its last generation.</summary>
    public Slice TakeSlice(Simulation simulation, long[] quakes)
    {
        if (tallies[0].Count == 0 || simulation.IsExtinct)
        {
            Sample(simulation);
        }

        Extent?[] quantities = Array.ConvertAll(
            tallies,
            tally =>
                tally.Count == 0
                    ? (Extent?)null
                    : new Extent(Page.Brief(tally.Low), Page.Brief(tally.Sum / tally.Count), Page.Brief(tally.High))
        );
        var slice = new Slice(
            simulation.Generation,
            tallies[0].Count,
            quantities,
            Slice.Classify(simulation),
            Slice.Markable(quakes)
        );
        Array.Clear(tallies);
        return slice;
    }

    /// <summary>Values too large to sum could not be drawn either.</summary>
    private void Add(int quantity, double value)
    {
        if (Math.Abs(value) < 1e200)
        {
            (double low, double sum, double high, long count) = tallies[quantity];
            tallies[quantity] =
                count == 0 ? (value, value, value, 1) : (Math.Min(low, value), sum + value, Math.Max(high, value), count + 1);
        }
    }
}

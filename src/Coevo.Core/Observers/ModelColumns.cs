using System.Runtime.CompilerServices;

namespace Coevo;

/// <summary>
/// Works out the columns that a model adds to the series: its environment variables, its records, the mean and the deviation of
/// each record of the species, and then its drivers.
/// </summary>
/// <param name="drivers">Each gives its value for a generation and a patch.</param>
internal sealed class ModelColumns(int variables, int records, int speciesRecords, Func<long, int, double>[] drivers)
{
    private readonly double[] ofPatch = new double[records];
    private readonly (double Sum, int Count)[] ofPatches = new (double, int)[variables + records];
    private readonly WeightedMean[] ofIndividuals = new WeightedMean[speciesRecords];
    private readonly WeightedMean[] ofDrivers = new WeightedMean[drivers.Length];
    private readonly double[] means = new double[variables + records + 2 * speciesRecords + drivers.Length];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        ofPatches.AsSpan().Clear();
        ofIndividuals.AsSpan().Clear();
        ofDrivers.AsSpan().Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Community community, Model model, int patch, long generation)
    {
        if (records > 0)
        {
            model.Record(community, ofPatch);
        }

        for (int i = 0; i < ofPatches.Length; i++)
        {
            double value = i < variables ? community.Environment![i] : ofPatch[i - variables];
            ofPatches[i] = double.IsFinite(value) ? (ofPatches[i].Sum + value, ofPatches[i].Count + 1) : ofPatches[i];
        }

        double[][] values = speciesRecords > 0 ? model.RecordSpecies(community, mustBeFinite: true) : [];
        for (int i = 0; i < speciesRecords; i++)
        {
            for (int slot = 0; slot < community.Count; slot++)
            {
                ofIndividuals[i].Add(values[i][slot], community.Populations[slot]);
            }
        }

        for (int i = 0; i < drivers.Length; i++)
        {
            ofDrivers[i].Add(drivers[i](generation, patch), 1);
        }
    }

    /// <summary>
    /// Gives the means over those patches, or those individuals, for which each is a finite number, or else NaN. They are valid
    /// until the next call.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Means()
    {
        int column = 0;
        foreach ((double sum, int count) in ofPatches)
        {
            means[column++] = count > 0 ? sum / count : double.NaN;
        }

        foreach (WeightedMean record in ofIndividuals)
        {
            means[column++] = record.Mean;
            means[column++] = record.Deviation;
        }

        foreach (WeightedMean driver in ofDrivers)
        {
            means[column++] = driver.Mean;
        }

        return means;
    }
}

namespace Coevo;

/// <summary>
/// Works out the columns that a model adds to the series: its environment variables, its records, and then the mean and the
/// deviation of each record of the species.
/// </summary>
internal sealed class ModelColumns(int variables, int records, int speciesRecords)
{
    private readonly double[] ofPatch = new double[records];
    private readonly int[] counts = new int[variables + records];
    private readonly double[] means = new double[variables + records + 2 * speciesRecords];
    private readonly WeightedMean[] ofIndividuals = new WeightedMean[speciesRecords];

    /// <summary>
    /// Gives the means over those patches, or those individuals, for which each is a finite number, or else NaN. They are valid
    /// until the next call.
    /// </summary>
    public double[] Take(Model model, IReadOnlyList<Community> patches)
    {
        Array.Clear(counts);
        Array.Clear(means);
        Array.Clear(ofIndividuals);
        foreach (Community patch in patches)
        {
            model.Record(patch, ofPatch);
            AddIndividuals(model, patch);
            for (int i = 0; i < counts.Length; i++)
            {
                double value = i < variables ? patch.Environment![i] : ofPatch[i - variables];
                means[i] += double.IsFinite(value) ? value : 0;
                counts[i] += double.IsFinite(value) ? 1 : 0;
            }
        }

        for (int i = 0; i < counts.Length; i++)
        {
            means[i] = counts[i] > 0 ? means[i] / counts[i] : double.NaN;
        }

        for (int i = 0; i < speciesRecords; i++)
        {
            means[counts.Length + 2 * i] = ofIndividuals[i].Mean;
            means[counts.Length + 2 * i + 1] = ofIndividuals[i].Deviation;
        }

        return means;
    }

    private void AddIndividuals(Model model, Community patch)
    {
        double[][] values = speciesRecords > 0 ? model.RecordSpecies(patch, mustBeFinite: true) : [];
        for (int i = 0; i < speciesRecords; i++)
        {
            for (int slot = 0; slot < patch.Count; slot++)
            {
                ofIndividuals[i].Add(values[i][slot], patch.Populations[slot]);
            }
        }
    }
}

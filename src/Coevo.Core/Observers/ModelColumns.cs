namespace Coevo;

/// <summary>Works out the columns that a model adds to the series: its environment variables, and then its records.</summary>
internal sealed class ModelColumns(int variables, int records)
{
    private readonly double[] ofPatch = new double[records];
    private readonly int[] counts = new int[variables + records];
    private readonly double[] means = new double[variables + records];

    /// <summary>The means over those patches in which each is a finite number, or else NaN. Valid until the next call.</summary>
    public double[] Take(Model model, IReadOnlyList<Community> patches)
    {
        Array.Clear(counts);
        Array.Clear(means);
        foreach (Community patch in patches)
        {
            model.Record(patch, ofPatch);
            for (int i = 0; i < means.Length; i++)
            {
                double value = i < variables ? patch.Environment![i] : ofPatch[i - variables];
                means[i] += double.IsFinite(value) ? value : 0;
                counts[i] += double.IsFinite(value) ? 1 : 0;
            }
        }

        for (int i = 0; i < means.Length; i++)
        {
            means[i] = counts[i] > 0 ? means[i] / counts[i] : double.NaN;
        }

        return means;
    }
}

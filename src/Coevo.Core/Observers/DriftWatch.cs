namespace Coevo;

/// <summary>Tells whether a community has left a reference, where neighbouring phenotypes count as alike.</summary>
internal sealed class DriftWatch(double cutoff, Likeness likeness)
{
    /// <summary>For each genome that has been met since, the individuals of the reference that are like it.</summary>
    private readonly Dictionary<ulong, double> alike = [];
    private Species[] reference = [];
    private double referenceLength;

    public void ReferTo(Species[] species)
    {
        reference = species;
        referenceLength = likeness.Length(species);
        alike.Clear();
    }

    public bool IsLeftBy(Species[] species)
    {
        if (alike.Count > 8 * species.Length + 1024)
        {
            alike.Clear();
        }

        Species[] unmet = Array.FindAll(species, one => !alike.ContainsKey(one.Genome));
        double[] found = unmet is [] ? [] : likeness.AlikeIn(reference, unmet);
        for (int i = 0; i < unmet.Length; i++)
        {
            alike[unmet[i].Genome] = found[i];
        }

        double product = 0;
        double total = 0;
        foreach (Species one in species)
        {
            product += alike[one.Genome] * one.Population;
            total += one.Population;
        }

        // No community is longer than its total, which often settles the question without a sum over all pairs.
        double least = cutoff * referenceLength;
        return product == 0 || (product < least * total && product < least * likeness.Length(species));
    }
}

namespace Coevo.Studies.Measuring;

/// <summary>Histograms and spectra as tables.</summary>
internal static class BinTables
{
    /// <summary>For bins that each hold one value.</summary>
    public static Table Points(Bin[] bins, string position, string value) =>
        Table.FromRows(bins, (position, bin => bin.From), (value, bin => bin.Mean), ("error", bin => bin.Error));

    /// <summary>For bins that each hold a range, with the value of a fit if there is a function for it.</summary>
    public static Table Octaves(IEnumerable<Bin> bins, string value, Func<Bin, double?>? fitted = null)
    {
        List<(string, Func<Bin, object?>)> columns =
        [
            ("from", bin => bin.From),
            ("to", bin => bin.To),
            ("count", bin => bin.Count),
            (value, bin => bin.Mean),
            ("error", bin => bin.Error),
        ];
        if (fitted is not null)
        {
            columns.Add(("fitted", bin => fitted(bin)));
        }

        return Table.FromRows(bins, [.. columns]);
    }

    public static Table Durations(string quantity, DurationLaw law) =>
        Octaves(law.Octaves, "density", bin => law.Slope?.Predict(bin)).Labelled([("quantity", quantity)]);
}

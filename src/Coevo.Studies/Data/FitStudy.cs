using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>A power law fitted to a column of a user's file, and its tests.</summary>
internal sealed class FitStudy
{
    public FitStudy(DataFile file, bool discrete, Setting? xmin, int trials, ulong seed)
    {
        NumberTable table = file.Open();
        Column = new NumberColumn(table, table.Choose(file.Column), file);
        Column.NoteEmptyLines();
        Reading = new ColumnReading(Column, table.Notes(Column.Column));
        IsDiscrete = discrete;
        foreach ((int index, double value) in Column.Values.Index())
        {
            if (value <= 0)
            {
                Column.Skip(index, "zero or negative");
            }
            else if (discrete && value > 0 && !double.IsInteger(value))
            {
                throw Column.Error(index, $"is no whole number; leave out {Wording.Setting("discrete")} for measurements");
            }
        }

        Column.RefuseLikelyCodes();
        Values = [.. Column.Values.Where(value => value > 0)];
        double? start = null;
        if (xmin is not null)
        {
            start = discrete ? Numbers.Count(xmin, 1, 1UL << 53) : Numbers.Real(xmin, 1e-300, 1e300);
        }

        Fit = PowerLawFit.Of(Values, discrete, start);
        if (Fit is not null)
        {
            Exponential = RivalLaw.Exponential(Fit);
            Lognormal = RivalLaw.Lognormal(Fit);
            Bootstrap = trials > 0 ? PowerLawBootstrap.Test(Fit, start, trials, seed) : null;
        }
    }

    public NumberColumn Column { get; }

    public ColumnReading Reading { get; }

    public bool IsDiscrete { get; }

    /// <summary>The positive values.</summary>
    public double[] Values { get; }

    /// <summary>It is null with too little data.</summary>
    public PowerLawFit? Fit { get; }

    public RivalLaw? Exponential { get; }

    public RivalLaw? Lognormal { get; }

    public PowerLawBootstrap? Bootstrap { get; }
}

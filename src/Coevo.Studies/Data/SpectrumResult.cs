using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>A power spectrum in octaves, and the law f^-exponent. The fit is null with too little data.</summary>
public sealed record SpectrumResult : Result
{
    private const double MostBridgedShare = 0.1;

    /// <param name="time">The column of the times, or several that make up a date. They must lie on even steps.</param>
    /// <param name="interval">Without that column, the time between two values.</param>
    /// <param name="range">The frequencies to fit.</param>
    internal SpectrumResult(DataFile file, string? time, double interval, Interval range)
    {
        NumberTable table = file.Open();
        int[] timeColumns = time is null ? [] : table.ChooseSeveral(time);
        Column = new NumberColumn(table, table.Choose(file.Column, timeColumns), file);
        Column.RefuseLikelyCodes();
        if (Array.FindIndex(Column.Values, value => Math.Abs(value) > 1e100) is >= 0 and int huge)
        {
            throw Column.Error(huge, "is beyond the limit of 1e100");
        }

        int[] known = [.. Enumerable.Range(0, Column.Values.Length).Where(index => double.IsFinite(Column.Values[index]))];
        int[] rows = Array.ConvertAll(known, index => table.FirstRow + index);
        long[] places = Array.ConvertAll(known, index => (long)index - known[0]);
        Interval = interval;
        if (timeColumns is [])
        {
            Column.NoteEmptyLines();
            RefuseIfTimesDisagree(table, rows, places);
        }
        else if (known.Length > 1)
        {
            var times = TimeColumn.Read(table, timeColumns, rows, file.DecimalMark);
            known = Array.ConvertAll(times.Order, index => known[index]);
            (places, Interval, TimeUnit) = (times.Places, times.Interval, times.Unit);
        }

        double[] values = Bridge(known, places);
        N = values.Length;
        Bridged = values.Length - known.Length;
        Reading = new ColumnReading(Column, table.Notes([Column.Column, .. timeColumns]));
        Law = SpectralLaw.Fit(PowerSpectrum.Compute(values, Interval), range);
    }

    /// <summary>The exponent, which is 1 for 1/f noise.</summary>
    public double? Exponent => Law.Slope?.Exponent.Value;

    /// <summary>Its standard error.</summary>
    public double? ExponentError => Law.Slope?.Exponent.Error;

    /// <summary>The lowest frequency that was fitted.</summary>
    public double? From => Law.Slope?.Range.From;

    /// <summary>The highest.</summary>
    public double? To => Law.Slope?.Range.To;

    /// <summary>The logarithm of the factor by which octaves miss the line, beyond their noise.</summary>
    public double? Scatter => Law.Slope?.Scatter;

    /// <summary>The centre of each octave.</summary>
    public IReadOnlyList<double> Frequencies => [.. Law.Octaves.Select(octave => octave.Centre)];

    /// <summary>The power spectral density in each.</summary>
    public IReadOnlyList<double> Power => [.. Law.Octaves.Select(octave => octave.Mean)];

    /// <summary>Its standard error.</summary>
    public IReadOnlyList<double> PowerError => [.. Law.Octaves.Select(octave => octave.Error)];

    /// <summary>The length of the series.</summary>
    public int N { get; }

    /// <summary>The time between two values.</summary>
    public double Interval { get; }

    /// <summary>If the times are dates, the unit of the interval and of the frequencies: "day" or "month".</summary>
    [LeftOutIfNull]
    public string? TimeUnit { get; }

    /// <summary>The gaps that straight lines filled.</summary>
    public int Bridged { get; }

    /// <summary>What was read.</summary>
    [Inline]
    public ColumnReading Reading { get; }

    internal NumberColumn Column { get; }

    internal SpectralLaw Law { get; }

    /// <summary>
    /// Without times the rows are taken as they stand, which is wrong if a column of dates shows another series.
    /// </summary>
    private void RefuseIfTimesDisagree(NumberTable table, int[] rows, long[] places)
    {
        int[] columns = [.. DateText.ColumnsIn(table).Except([Column.Column])];
        if (
            columns is not []
            && rows.Length > 1
            && TimeColumn.Peek(table, columns, rows) is { } times
            && times.Gaps <= rows.Length
            && !(times.IsInOrder && times.Places.SequenceEqual(places))
        )
        {
            string names = Wording.ShellWord(string.Join(',', columns.Select(table.NameOf)));
            throw new BadInputException(
                table.Sheet.Path,
                $"by their times the rows are {(times.IsInOrder ? "not evenly spaced" : "out of order")}; "
                    + $"say {Wording.Setting("time")} {names}"
            );
        }
    }

    /// <summary>
    /// Puts each known value at its place. Closing a gap would shift all later times, so a straight line fills it.
    /// </summary>
    private double[] Bridge(int[] known, long[] places)
    {
        long length = places[^1] + 1;
        long gaps = length - known.Length;
        if (gaps > MostBridgedShare * length)
        {
            int widest = Enumerable.Range(1, known.Length - 1).MaxBy(i => places[i] - places[i - 1]);
            throw Column.Error(
                known[widest],
                Invariant($"follows the longest gap, and {gaps:N0} of {length:N0} values are missing; ")
                    + "a spectrum can bridge a tenth at most"
            );
        }

        double[] values = new double[length];
        values[0] = Column.Values[known[0]];
        for (int i = 1; i < known.Length; i++)
        {
            double next = Column.Values[known[i]];
            for (long place = places[i - 1] + 1; place < places[i]; place++)
            {
                values[place] = values[place - 1] + (next - values[place - 1]) / (places[i] - place + 1);
            }

            values[places[i]] = next;
        }

        return values;
    }
}

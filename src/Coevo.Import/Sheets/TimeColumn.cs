using Coevo.Runs;

namespace Coevo.Import;

/// <summary>One way to read the times of a series, and the places that its values then have among even steps.</summary>
internal sealed class TimeColumn
{
    /// <summary>The share by which a step may differ from the usual one, as the months do.</summary>
    private const double Tolerance = 0.1001;

    private readonly double[] times;

    /// <summary>The first value that does not fit this reading, and why.</summary>
    private readonly (int Index, string Problem)? fault;

    /// <param name="times">NaN where a cell is no time in this reading.</param>
    /// <param name="unit">It is null for plain numbers.</param>
    /// <param name="spelling">How the dates are written.</param>
    private TimeColumn(double[] times, string? unit, string spelling)
    {
        this.times = times;
        Unit = unit;
        Spelling = spelling;
        Places = new long[times.Length];
        Order = [.. Enumerable.Range(0, times.Length)];
        if (Array.FindIndex(times, double.IsNaN) is >= 0 and int unread)
        {
            fault = (unread, "is no time; each value needs a number, or a date such as 2001-12-31");
            Misfits = 2 * times.Length - unread;
            return;
        }

        // Times may run backwards, as ages do.
        IsInOrder = Steps.All(step => step >= 0) || Steps.All(step => step <= 0);
        Order = IsInOrder ? Order : [.. Order.OrderBy(i => times[i])];
        int[] misfits = Place();
        Misfits = misfits.Length;
        fault =
            misfits is not [int first, ..] ? null
            : times[Order[first]] == times[Order[first - 1]]
                ? (Order[first], "is the time of another row too, and a spectrum needs one value for each")
            : (Order[WhereStepChanges(misfits)], "breaks the even spacing of the times, which a spectrum needs");
    }

    public string? Unit { get; }

    /// <summary>The time of each value, as a number or in that unit.</summary>
    public IReadOnlyList<double> Times => times;

    /// <summary>It is empty for plain numbers.</summary>
    public DateTimeOffset?[] Dates { get; private init; } = [];

    public bool IsEven => fault is null;

    /// <summary>The values in the order of their times.</summary>
    public int[] Order { get; }

    /// <summary>The steps from the first of those to each.</summary>
    public long[] Places { get; }

    /// <summary>Whether the rows stand in that order, and so would give the same series if none were absent.</summary>
    public bool IsInOrder { get; }

    /// <summary>The steps that have no value.</summary>
    public long Gaps => Places[^1] + 1 - Places.Length;

    /// <summary>The mean step.</summary>
    public double Interval => Math.Abs(times[Order[^1]] - times[Order[0]]) / Places[^1];

    /// <summary>How the dates are written, such as " with the day first".</summary>
    public string Spelling { get; }

    private int Misfits { get; }

    private IEnumerable<double> Steps => Order.Skip(1).Zip(Order, (later, earlier) => times[later] - times[earlier]);

    /// <summary>The reading in which the times of two or more rows lie on even steps with the fewest gaps.</summary>
    /// <param name="columns">One column of times, or the parts of a date.</param>
    /// <param name="rows">The rows of the sheet that have a value.</param>
    /// <param name="decimalMark">If the user has stated it.</param>
    public static TimeColumn Read(NumberTable table, int[] columns, int[] rows, char? decimalMark)
    {
        string[] texts = DateText.In(table, columns, rows);
        TimeColumn best = Choose(table, columns, rows, texts, decimalMark, wantsDates: false);
        if (best.fault is (int index, string problem))
        {
            throw table.Sheet.Error(rows[index], $"{Wording.Quote(texts[index])} {problem}");
        }

        Array.ForEach(rows, row => Array.ForEach(columns, column => table.Sheet.Use(row, column)));
        best.NoteGuesses(table.Sheet, rows, texts);
        return best;
    }

    /// <summary>The same for these texts of the rows, whose steps need not be even.</summary>
    /// <param name="wantsDates">Whether numbers such as 20010601 are dates if they can be.</param>
    public static TimeColumn Choose(NumberTable table, int[] columns, int[] rows, string[] texts, char? mark, bool wantsDates)
    {
        double[] column = columns is [int only] ? DecimalMark.ReadColumn(table, only, mark) : [];
        double[] numbers = Array.ConvertAll(rows, row => column is [] ? double.NaN : column[row - table.FirstRow]);
        TimeColumn[] readings = Readings(numbers, texts, wantsDates);
        TimeColumn best = Array.Find(readings, one => wantsDates && one.Dates is [.., not null]) ?? readings[0];
        BadInputException Error(int index, string problem) =>
            table.Sheet.Error(rows[index], $"{Wording.Quote(texts[index])} {problem}");
        if (best.times.Any(double.IsNaN))
        {
            throw Error(best.fault!.Value.Index, best.fault.Value.Problem);
        }

        bool IsRival(TimeColumn other) =>
            best.IsEven
                ? other.IsEven && (other.Gaps, other.IsInOrder) == (best.Gaps, best.IsInOrder) && !other.GivesSameSeriesAs(best)
                : other.Dates is [.., not null] && (other.IsInOrder || !best.IsInOrder) && !other.Dates.SequenceEqual(best.Dates);
        return best.Unit is not null && readings.Any(IsRival)
            ? throw Error(1, "may have the day, the month or the year first; write dates as 2001-12-31")
            : best;
    }

    /// <summary>The same for a column that nobody has named. It notes nothing, and is null if that has no even steps.</summary>
    public static TimeColumn? Peek(NumberTable table, int[] columns, int[] rows)
    {
        string[] texts = DateText.In(table, columns, rows);
        return Readings(Array.ConvertAll(texts, text => NumberText.Read(text).With(null)), texts)[0] is { fault: null } best
            ? best
            : null;
    }

    /// <summary>The best comes first. Among equals that is the one of plain numbers, and then one that counts months.</summary>
    private static TimeColumn[] Readings(double[] numbers, string[] texts, bool wantsDates = false)
    {
        var plain = new TimeColumn(numbers, null, "");
        IEnumerable<TimeColumn> dates =
            plain is { fault: null, Gaps: 0 } && !wantsDates ? [] : DateText.Readings(texts).Select(FromDates);
        return [.. dates.Prepend(plain).OrderBy(one => (one.Misfits, one.Gaps, !one.IsInOrder))];
    }

    /// <summary>Dates that lie whole months apart are counted in months, which differ in their days.</summary>
    private static TimeColumn FromDates((string Spelling, DateTimeOffset?[] Dates) reading)
    {
        (string spelling, DateTimeOffset?[] dates) = reading;
        var days = new TimeColumn([.. dates.Select(date => (date - dates[0])?.TotalDays ?? double.NaN)], "day", spelling)
        {
            Dates = dates,
        };
        if (!days.Steps.All(step => Math.Abs(step) is >= 27.9 or 0))
        {
            return days;
        }

        var months = new TimeColumn([.. dates.Select(date => 12.0 * date!.Value.Year + date.Value.Month)], "month", spelling)
        {
            Dates = dates,
        };
        return (months.Misfits, months.Gaps).CompareTo((days.Misfits, days.Gaps)) <= 0 ? months : days;
    }

    /// <summary>If a series begins with other steps than its usual ones, the place to look at is where those end.</summary>
    private static int WhereStepChanges(int[] misfits) =>
        misfits is [1, 2, ..] ? 1 + misfits.TakeWhile((position, i) => position == i + 1).Count() : misfits[0];

    private bool GivesSameSeriesAs(TimeColumn other) =>
        (Interval, Unit) == (other.Interval, other.Unit)
        && Order.SequenceEqual(other.Order)
        && Places.SequenceEqual(other.Places);

    /// <summary>Fills in the places, and gives the positions whose step is no whole number of the usual ones.</summary>
    private int[] Place()
    {
        double[] steps = [.. Steps.Select(Math.Abs)];
        double median = steps.Where(step => step > 0).Order().ElementAtOrDefault((steps.Count(step => step > 0) - 1) / 2);
        double usual = steps.Where(step => Math.Round(step / median) == 1).DefaultIfEmpty(1).Average();
        for (int i = 0; i < steps.Length; i++)
        {
            Places[i + 1] = Places[i] + (long)Math.Clamp(Math.Round(steps[i] / usual), 1, int.MaxValue);
        }

        bool Fits(int i) => Math.Abs(steps[i - 1] - median - (Places[i] - Places[i - 1] - 1) * usual) < Tolerance * median;
        int[] misfits = [.. Enumerable.Range(1, steps.Length).Where(i => !Fits(i))];
        return misfits is [] || AreRounded() ? [] : misfits;
    }

    /// <summary>Whether the times are even ones that were rounded to their last decimal.</summary>
    private bool AreRounded()
    {
        int decimals = Enumerable.Range(0, 7).FirstOrDefault(count => times.All(time => Math.Round(time, count) == time), 15);
        double unit = Math.Pow(10, -decimals);
        double interval = Interval;
        bool IsNear(int value, long place) =>
            Math.Abs(Math.Abs(times[value] - times[Order[0]]) - place * interval) <= 1.001 * unit;
        return 4 * unit < interval && Order.Zip(Places, IsNear).All(isNear => isNear);
    }

    private void NoteGuesses(Sheet sheet, int[] rows, string[] texts)
    {
        void Note(int index, string reason) => sheet.Notes.Add(reason, sheet.LineOf(rows[index]), texts[index]);
        if (Unit is not null)
        {
            Note(0, $"The times were read as dates{Spelling}, so frequencies are per {Unit}");
        }

        if (!IsInOrder)
        {
            Note(Order.Index().First(one => one.Index != one.Item).Index, "The rows were put in the order of their times");
        }

        double interval = Interval;
        bool IsUneven(double step, int i) => Math.Abs(Math.Abs(step) / (Places[i + 1] - Places[i]) / interval - 1) > 1e-3;
        if (Array.IndexOf([.. Steps.Select(IsUneven)], true) is >= 0 and int uneven)
        {
            Note(Order[uneven + 1], "The steps of the times differ a little, and their mean was taken");
        }
    }
}

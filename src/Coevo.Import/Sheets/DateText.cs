using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>The ways in which tables spell dates.</summary>
internal static partial class DateText
{
    private const DateTimeStyles Universal = DateTimeStyles.AssumeUniversal;

    private static readonly (string Spelling, DateTimeFormatInfo Order)[] Orders =
    [
        ("", DateTimeFormatInfo.InvariantInfo),
        (" with the day first", new() { ShortDatePattern = "dd/MM/yyyy" }),
        (" with the year first", new() { ShortDatePattern = "yy/MM/dd" }),
    ];

    private static readonly string[] Patterns = ["MMM-yy", "yyyyMM", "yyyyMMdd", "yyyyMMddHH", "yyyyMMddHHmm", "yyyyMMddHHmmss"];

    /// <summary>The parts of a date, the largest first. Each is a group of <see cref="PartName"/>.</summary>
    private static readonly string[] Parts = ["year", "month", "day", "hour", "minute", "second"];

    /// <summary>The time of each row as one text, from its one column or from the parts in several.</summary>
    public static string[] In(NumberTable table, int[] columns, int[] rows)
    {
        // Parts without a known name stand in the order year, month, day, and so on.
        int[] parts = [.. columns.Select((column, position) => PartOf(table.NameOf(column)) ?? position)];
        return Array.ConvertAll(rows, row =>
        {
            string[] cells = Array.ConvertAll(columns, column => table.Sheet[row, column].ToString());
            return (cells.Length > 1 ? Joined(cells, parts) : null) ?? string.Join(' ', cells);
        });
    }

    /// <summary>The columns whose names say that they hold the time: one date, or a year with any further parts.</summary>
    public static int[] ColumnsIn(NumberTable table)
    {
        int[] columns = [.. Enumerable.Range(0, table.Names.Length)];
        int[] parts = [.. columns.Where(column => PartOf(table.Names[column]) is not null)];
        int[] whole = [.. columns.Where(column => WholeName().IsMatch(table.Names[column]))];
        return whole is [] && parts.Any(column => PartOf(table.Names[column]) == 0) ? parts : whole;
    }

    /// <summary>The dates in each spelling. From the first text that does not fit it on, they are null.</summary>
    public static IEnumerable<(string Spelling, DateTimeOffset?[] Dates)> Readings(string[] texts)
    {
        DateTimeOffset?[] ReadAll(Func<string, DateTimeOffset?> read)
        {
            DateTimeOffset?[] dates = [.. texts.Select(read).TakeWhile(date => date is not null)];
            Array.Resize(ref dates, texts.Length);
            return dates;
        }

        // .NET would read Dec-01 as a day of this year, and the number 1.5 as a day in January.
        DateTimeOffset?[][] exact = [.. Patterns.Select(pattern => ReadAll(text => ParseExact(text, pattern)))];
        return exact.Any(dates => dates[^1] is not null)
            ? Patterns.Select(pattern => $" of the form {pattern}").Zip(exact)
            : Orders.Select(one =>
                (one.Spelling, ReadAll(text => NumberText.Read(text).IsNumber ? null : Parse(text, one.Order)))
            );
    }

    private static DateTimeOffset? Parse(string text, DateTimeFormatInfo order) =>
        DateTimeOffset.TryParse(text, order, Universal, out DateTimeOffset date) ? date : null;

    private static DateTimeOffset? ParseExact(string text, string pattern) =>
        DateTimeOffset.TryParseExact(text, pattern, DateTimeFormatInfo.InvariantInfo, Universal, out DateTimeOffset date)
            ? date
            : null;

    private static int? PartOf(string? name) =>
        Array.FindIndex(Parts, part => PartName().Match(name ?? "").Groups[part].Success) is >= 0 and int found ? found : null;

    /// <summary>Whole numbers as a date; null if they are none. Without a month, the day is that of the year.</summary>
    private static string? Joined(string[] cells, int[] parts)
    {
        double[] numbers = Array.ConvertAll(cells, cell => NumberText.Read(cell).With(null));
        if (!numbers.All(number => double.IsInteger(number) && number is >= 0 and < 9999) || !parts.Contains(0))
        {
            return null;
        }

        double Part(int part, double otherwise) => Array.IndexOf(parts, part) is >= 0 and int place ? numbers[place] : otherwise;
        string day = parts.Contains(1)
            ? Invariant($"{Part(0, 0):0000}-{Part(1, 1):00}-{Part(2, 1):00}")
            : Invariant($"{new DateTime(Math.Max(2, (int)Part(0, 0)), 1, 1).AddDays(Math.Min(Part(2, 1), 366) - 1):yyyy-MM-dd}");
        return parts.Max() < 3 ? day : Invariant($"{day} {Part(3, 0):00}:{Part(4, 0):00}:{Part(5, 0):00}");
    }

    [GeneratedRegex(
        @"^((?<year>year|yr|yyyy)|(?<month>month|mon|mo)|(?<day>day|dd|doy|jday|yday|day.?of.?year)"
            + @"|(?<hour>hour|hr|hh)|(?<minute>minute)|(?<second>second|ss))\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex PartName();

    [GeneratedRegex(@"^(date|time|date.?time|timestamp)\z", RegexOptions.IgnoreCase)]
    private static partial Regex WholeName();
}

using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// Makes the design of a batch, which has a row for each parameter set and a column of checked values for each key.
/// </summary>
internal static class DesignReader
{
    /// <summary>Reads a user's table. Only the nameless row numbers of R and pandas are left out.</summary>
    public static Table Read(Sheet sheet, ModelDefinition model, char? decimalMark, Action<string> notice)
    {
        bool NamesKey(string cell) => model.HasKey(cell.Trim('#', ' ').ToLowerInvariant());
        int? header = sheet.IsGiven ? 0 : sheet.FindHeader(row => sheet.Cells(row).Any(NamesKey));
        header ??= sheet.HoldsOnlyWords ? 0 : null;
        var table = new NumberTable(sheet, header);
        int rows = sheet.EndOfTable() - table.FirstRow;
        if (table.Names is [] || rows is < 1 or > BatchPlan.MostRuns)
        {
            throw new BadInputException(
                sheet.Path,
                rows > BatchPlan.MostRuns
                    ? Invariant($"this design has {rows:N0} rows, and the limit is {BatchPlan.MostRuns:N0}")
                    : "a design needs a header that names keys, and a row for each parameter set"
            );
        }

        int[] columns = [.. Enumerable.Range(table.HasRowNames ? 1 : 0, table.Width - (table.HasRowNames ? 1 : 0))];
        SpecKey[] keys = Array.ConvertAll(columns, column =>
            VariedKey.Find(new Setting(table.Names[column].Trim('#', ' ').ToLowerInvariant(), "", sheet.Path), model)
        );
        if (keys.CountBy(key => key).FirstOrDefault(same => same.Value > 1).Key is { } twice)
        {
            throw new BadInputException(sheet.Path, $"{twice.Spelling} has two columns; keep one");
        }

        table.RefuseLongRows(rows);
        Array[] values = [.. columns.Zip(keys, (column, key) => ValuesOf(table, column, rows, key, decimalMark))];
        Array.ForEach(table.NotesBeside(rows), note => notice($"{sheet.Path}: {note}."));
        return new Table([.. keys.Select(key => key.Name)], values, rows);
    }

    /// <summary>Gives every combination of the values that a spec sweeps.</summary>
    public static Table Of(EnsemblePlan sweep, ModelDefinition model) =>
        Table.FromRows(
            Enumerable.Range(0, sweep.Sets).Select(sweep.ValuesOf),
            [.. sweep.Axes.Select((axis, i) => (axis.Key, ColumnOf(axis, i, model)))]
        );

    private static Func<object[], object?> ColumnOf(SweepAxis axis, int index, ModelDefinition model)
    {
        SpecKey key = VariedKey.Find(axis.SettingOf(""), model);
        return values => VariedKey.Read(key, values[index], axis.Place);
    }

    private static Array ValuesOf(NumberTable table, int column, int rows, SpecKey key, char? decimalMark)
    {
        Sheet sheet = table.Sheet;
        double[]? numbers = key is SpecKey<long> or SpecKey<double> ? DecimalMark.ReadColumn(table, column, decimalMark) : null;
        object ValueIn(int row)
        {
            // Text keeps every digit of a large seed, and may be one of a spec's own spellings, such as 2^10.
            int line = table.FirstRow + row;
            object cell =
                numbers?[row] is double number && Math.Abs(number) < SpecChecker.SeedCount
                    ? number
                    : sheet[line, column].ToString();
            return cell is ""
                ? throw sheet.Error(line, $"the value of {key.Spelling} is missing")
                : VariedKey.Read(key, cell, $"{sheet.Path}, {sheet.NameOf(line)}");
        }

        var values = Array.CreateInstance(ValueIn(0).GetType(), rows);
        for (int row = 0; row < rows; row++)
        {
            values.SetValue(ValueIn(row), row);
        }

        return values;
    }
}

using System.Globalization;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>
/// A spec that Python or R gives as a dictionary. It becomes TOML with one line for each key, so that there is only one reader of
/// specs, and a mistake can be named by its key.
/// </summary>
internal static class SpecDictionary
{
    /// <summary>The first line of such a spec.</summary>
    public const string Heading = "# This spec was given as a dictionary.\n";

    public static string ToToml(IDictionary<string, object> spec) =>
        Heading + string.Concat(spec.Select(entry => $"{Pair(entry.Key, Arranged(entry.Key, entry.Value, spec))}\n"));

    public static string[] KeysOfLines(string toml) =>
        [.. toml.Split('\n').Select(line => line.Split('"', 3).ElementAtOrDefault(1) ?? "")];

    /// <summary>R has no list of one value, and a matrix can be a data frame.</summary>
    private static object Arranged(string key, object value, IDictionary<string, object> spec) =>
        (key.ToLowerInvariant(), value) switch
        {
            (SpecKeys.Sweep, IDictionary<string, object> axes) => axes.ToDictionary(
                axis => axis.Key,
                object (axis) => axis.Value as object[] ?? [axis.Value]
            ),
            (SpecKeys.Matrix, GivenTable matrix) => InOrderOfSpecies(matrix, NamesOfSpecies(spec)),
            _ => value,
        };

    private static string Pair(string key, object value) => $"{TomlText.Quoted(key)} = {Text(key, value)}";

    private static string Text(string key, object value) =>
        value switch
        {
            GivenTable blocks => Text(key, RowsOf(blocks)),
            IDictionary<string, object> entries => $"{{ {string.Join(", ", entries.Select(one => Pair(one.Key, one.Value)))} }}",
            object[] items => $"[{string.Join(", ", items.Select(item => Text(key, item)))}]",
            double real when key == GenomeText.Genome => TomlText.Quoted(ExactGenome(real)),
            double.NaN => "nan",
            double.NegativeInfinity => "-inf",
            _ => TomlText.Value(value),
        };

    private static string ExactGenome(double genome) =>
        Numbers.Count(new(GenomeText.Genome, genome, "spec"), 0, ulong.MaxValue).ToString(CultureInfo.InvariantCulture);

    /// <summary>A row lacks the keys of its empty cells. Its label is its name, unless a column gives that.</summary>
    private static object[] RowsOf(GivenTable table)
    {
        Dictionary<string, object> RowAt(int row)
        {
            Dictionary<string, object> block = [];
            foreach (GivenColumn column in table.Columns)
            {
                if (column.Cells.GetValue(row) is { } cell and not ("" or double.NaN))
                {
                    block[column.Name is "" ? "name" : column.Name] = cell;
                }
            }

            return block;
        }

        return [.. Enumerable.Range(0, table.Columns.FirstOrDefault()?.Cells.Length ?? 0).Select(RowAt)];
    }

    private static string[] NamesOfSpecies(IDictionary<string, object> spec)
    {
        object? species = spec.FirstOrDefault(entry =>
            entry.Key.Equals(SpecKeys.Species, StringComparison.OrdinalIgnoreCase)
        ).Value;
        object?[] blocks = species is GivenTable table ? RowsOf(table) : species as object[] ?? [species];
        return
        [
            .. blocks
                .OfType<IDictionary<string, object>>()
                .SelectMany(block => block.Where(entry => entry.Key.Equals("name", StringComparison.OrdinalIgnoreCase)))
                .Select(entry => TomlText.Unquoted(entry.Value)),
        ];
    }

    /// <summary>Labels say which element is whose, in whatever order the rows and the columns stand.</summary>
    private static object[] InOrderOfSpecies(GivenTable matrix, string[] species)
    {
        bool hasRowLabels = matrix.Columns.Length == matrix.Columns.FirstOrDefault()?.Cells.Length + 1;
        GivenColumn[] columns = matrix.Columns[(hasRowLabels ? 1 : 0)..];
        string[] across = [.. columns.Select(column => column.Name)];
        string[] down = hasRowLabels ? [.. matrix.Columns[0].Cells.Cast<object?>().Select(label => $"{label}")] : across;

        // pandas numbers the rows and the columns that have no labels.
        bool isNumbered = across.SequenceEqual(across.Select((_, place) => $"{place}"));
        string[] order = species is [] || isNumbered ? across : species;
        bool HasEachOnce(string[] labels) => labels.Length == order.Length && order.Intersect(labels).Count() == order.Length;
        if (!HasEachOnce(across) || !HasEachOnce(down) || columns.Any(column => column.Cells.Length != order.Length))
        {
            throw new BadInputException(
                $"spec, {SpecKeys.Matrix}",
                $"it needs one row and one column for each of {Wording.OneLine(Wording.Join(order, "and"), 100)}"
            );
        }

        GivenColumn[] ordered = [.. order.Select(name => columns[Array.IndexOf(across, name)])];
        return
        [
            .. order
                .Select(name => Array.IndexOf(down, name))
                .Select(row => Array.ConvertAll(ordered, column => column.Cells.GetValue(row) ?? "")),
        ];
    }
}

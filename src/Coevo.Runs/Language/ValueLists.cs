using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// Names with numbered indices, such as supply[r]. Each stands for one element for each number: supply_1, supply_2 and so on. A
/// shape is the lengths of such lists, from the outside in.
/// </summary>
internal static class ValueLists
{
    /// <summary>The name in a key such as taste[r].</summary>
    public static string NameIn(string key) => key.Split('[')[0].Trim();

    /// <summary>The indices in such a key.</summary>
    public static string[] IndicesIn(string key) =>
        key.Split('[', 2) is [_, string rest] ? rest.TrimEnd().TrimEnd(']').Split(',', StringSplitOptions.TrimEntries) : [];

    public static string ElementName(string name, IEnumerable<int> numbers) =>
        string.Join('_', [name, .. numbers.Select(n => Invariant($"{n}"))]);

    /// <summary>Finds the declaration to which an element belongs, which is the one with the longest name that fits.</summary>
    public static T OwnerOf<T>(string element, IEnumerable<T> declarations, Func<T, Setting> line) =>
        declarations
            .Where(one => $"{element}_".StartsWith($"{NameIn(line(one).Key)}_", StringComparison.Ordinal))
            .MaxBy(one => NameIn(line(one).Key).Length)!;

    /// <summary>Every choice of a number from 1 to each length, with the last changing fastest.</summary>
    public static IEnumerable<int[]> Numbers(int[] shape) =>
        shape is [int length, .. var rest]
            ? Enumerable.Range(1, length).SelectMany(_ => Numbers(rest), (first, others) => (int[])[first, .. others])
            :
            [
                [],
            ];

    /// <summary>The shape that a value has by its first elements.</summary>
    public static int[] ShapeOf(object value) =>
        value is object[] list ? [list.Length, .. list is [] ? [] : ShapeOf(list[0])] : [];

    /// <summary>The key and the shape of a setting, without its numbers.</summary>
    public static string Outline(Setting setting) => $"{setting.Key} {string.Join(' ', ShapeOf(setting.Value))}";

    /// <summary>Reads a list that is typed as text, as in [1, 2, 3].</summary>
    public static object Parsed(object value, int[] shape)
    {
        if (value is not string text || !text.Contains(',', StringComparison.Ordinal))
        {
            return value;
        }

        object[] items = text.Split(['[', ']', ','], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return items.Length == Numbers(shape).Count() ? Nested(items, shape) : items;
    }

    /// <summary>Gives a setting for each element. A single number stands for all.</summary>
    public static IEnumerable<Setting> Elements(Setting setting, int[] shape)
    {
        string name = NameIn(setting.Key);
        object Element(object value, int[] numbers, int depth) =>
            value switch
            {
                not object[] when depth == 0 || depth == shape.Length => value,
                object[] list when depth < shape.Length && list.Length == shape[depth] => Element(
                    list[numbers[depth] - 1],
                    numbers,
                    depth + 1
                ),
                _ => throw setting.MustBe(InWords(shape)),
            };

        return Numbers(shape)
            .Select(numbers => setting with { Key = ElementName(name, numbers), Value = Element(setting.Value, numbers, 0) });
    }

    /// <summary>Puts the values of the elements back into lists.</summary>
    public static object Nested(object[] elements, int[] shape) =>
        shape is [int length, .. var rest]
            ? elements.Chunk(elements.Length / length).Select(part => Nested(part, rest)).ToArray()
            : elements[0];

    public static string InWords(int[] shape) =>
        shape switch
        {
            [] => "a number",
            _ => $"a list of {string.Join(" lists of ", shape)} number{(shape[^1] == 1 ? "" : "s")}",
        };
}

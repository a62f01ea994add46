using System.IO.Hashing;
using System.Text;
using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// A table that is the value of a key, once it has been read and checked. It has plain headers and nothing that the model does
/// not use. A stored spec holds its text, and so needs no other file.
/// </summary>
internal abstract class SpecTable
{
    /// <summary>The key under which a spec has that text.</summary>
    public const string TextKey = "text";

    /// <summary>What its reader has left out or filled in.</summary>
    public string[] Notes { get; init; } = [];

    /// <summary>Its size in words, such as "12 patches".</summary>
    public abstract string Summary { get; }

    /// <summary>It is CSV, with every name in quotes and with numbers that read back exactly.</summary>
    public string Text => field ??= Write([.. Columns]);

    /// <summary>The seeds of stored ensembles depend on it.</summary>
    private ulong Digest => field = field != 0 ? field : XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(Text));

    protected abstract IEnumerable<GivenColumn> Columns { get; }

    public override bool Equals(object? obj) => obj is SpecTable other && other.Text == Text;

    public override int GetHashCode() => Digest.GetHashCode();

    public override string ToString() => Invariant($"{Summary} ({Digest:x16})");

    private static string Write(GivenColumn[] columns)
    {
        static string Quoted(string name) => name == "" ? "" : $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        var text = new StringBuilder(string.Join(',', columns.Select(column => column.Name)));
        for (int row = 0; row < columns[0].Cells.Length; row++)
        {
            for (int column = 0; column < columns.Length; column++)
            {
                text.Append(column == 0 ? '\n' : ',');
                text.Append(
                    columns[column].Cells switch
                    {
                        double[] numbers => double.IsNaN(numbers[row]) ? "" : Numbers.Show(numbers[row]),
                        var names => Quoted(((string[])names)[row]),
                    }
                );
            }
        }

        return text.Append('\n').ToString();
    }
}

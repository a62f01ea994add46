using Coevo.Runs;

namespace Coevo.Import;

// All the columns of a table, for readers that take words as well as numbers.
internal sealed partial class NumberTable
{
    private const int MostListed = 20;

    /// <summary>Whether the first column has no header, as the names or numbers of the rows that R and pandas write.</summary>
    public bool HasRowNames => Names is ["" or "Unnamed: 0", ..];

    public int Width => Names is [] ? Enumerable.Range(FirstRow, sheet.EndOfTable() - FirstRow).Max(sheet.Width) : Names.Length;

    public string ListOfColumns =>
        Names is []
            ? $"the table has {Wording.Count(Width, "column")} and no header"
            : $"the columns are {List([.. Enumerable.Range(0, Width)])}";

    public static bool IsCalled(string header, string name) =>
        header.Trim('#', ' ', '"').Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);

    public int[] Named(Func<string, bool> fits) => [.. Enumerable.Range(0, Names.Length).Where(i => fits(Names[i]))];

    /// <summary>The columns of a name. If some have it letter for letter, those in another case do not count.</summary>
    public int[] Named(string wanted) =>
        Named(name => name == wanted) is [_, ..] exact ? exact : Named(name => IsCalled(name, wanted));

    /// <summary>The column of a name, or of a number from 1.</summary>
    public int Find(string wanted) =>
        Named(wanted) is [_, ..] found ? Only(found, wanted)
        : int.TryParse(wanted, out int number) && number >= 1 && number <= Width ? number - 1
        : throw new BadInputException(sheet.Path, $"there is no column {Wording.Quote(wanted)}; {ListOfColumns}");

    public int Only(int[] found, string name) =>
        found is [int only]
            ? only
            : throw new BadInputException(
                sheet.Path,
                $"{found.Length} columns are named {Wording.Quote(name)}; choose one by its number"
            );

    public string List(int[] columns) =>
        Wording.Join(
            [.. columns.Take(MostListed).Select(Describe), .. columns.Length > MostListed ? (string[])["more"] : []],
            "and"
        );

    /// <summary>
    /// Refuses a row of data with more cells than the header, as its cells would be taken for those of other columns.
    /// </summary>
    public void RefuseLongRows(int rows)
    {
        for (int row = FirstRow; row < FirstRow + rows && Names is not []; row++)
        {
            if (sheet.Width(row) > Names.Length)
            {
                throw sheet.Error(row, "this line has more cells than the header; put quotes around names with spaces");
            }
        }
    }

    /// <summary>Closes the account of the file, once the reader has dealt with the header and with so many whole rows.</summary>
    public string[] NotesBeside(int rows)
    {
        int top = Math.Max(0, FirstRow - 1);
        for (int row = top; row < FirstRow + rows; row++)
        {
            sheet.UseRow(row);
        }

        sheet.NoteTheRest(top, FirstRow + rows);
        return sheet.Notes.Sentences;
    }
}

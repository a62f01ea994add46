namespace Coevo.Import;

/// <summary>A column of a table that a program passes in place of a file, such as one of a data frame.</summary>
public sealed class GivenColumn
{
    private readonly Func<int, string> cellAt;

    /// <param name="name">Its label, which is never taken for data. That of the names of the rows is empty.</param>
    /// <param name="numbers">NaN is a missing one.</param>
    public GivenColumn(string name, IReadOnlyList<double> numbers)
        : this(name, numbers?.Count ?? 0, row => double.IsNaN(numbers![row]) ? "NA" : NumberText.Write(numbers[row])) { }

    /// <param name="name">Its label.</param>
    /// <param name="texts">Names or dates, with null for a missing one.</param>
    public GivenColumn(string name, IReadOnlyList<string?> texts)
        : this(name, texts?.Count ?? 0, row => texts![row] ?? "NA") { }

    private GivenColumn(string name, int count, Func<int, string> cellAt)
    {
        Name = name;
        Count = count;
        this.cellAt = cellAt;
    }

    internal string Name { get; }

    internal int Count { get; }

    internal string this[int row] => cellAt(row);
}

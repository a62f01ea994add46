namespace Coevo.Reports;

/// <summary>A result for people to read, in the terminal or on a page.</summary>
/// <param name="Story">What was found, in a few sentences.</param>
/// <param name="Tables">The numbers. Those that are null are left out.</param>
internal sealed record ResultInWords(string Title, string Story = "", params TextTable?[] Tables)
{
    /// <summary>The terminal shows these last, and unbroken, because they hold paths and commands to copy.</summary>
    public string[] NextSteps { get; init; } = [];
}

/// <summary>A result of a later project, which brings its words along.</summary>
internal interface IOwnWords
{
    IEnumerable<ResultInWords> Describe();
}

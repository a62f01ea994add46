namespace Coevo.Reports;

/// <summary>A result for people to read, in the terminal or on a page.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Story">What was found, in a few sentences.</param>
/// <param name="Tables">The numbers.</param>
internal sealed record ResultInWords(string Title, string Story, TextTable[] Tables);

/// <summary>A result of a later project, which brings its text along.</summary>
internal interface IOwnText
{
    void WriteMarked(TextWriter output);
}

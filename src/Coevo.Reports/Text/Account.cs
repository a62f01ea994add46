namespace Coevo.Reports;

/// <summary>The result of an experiment for people to read, in the terminal or on a page.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Story">What was found, in a few sentences.</param>
/// <param name="Tables">The numbers.</param>
/// <param name="Figures">Only for a page.</param>
/// <param name="Spec">The parameters, if there is one set of them.</param>
internal sealed record Account(string Title, string Story, TextTable[] Tables, Figure[] Figures, RunSpec? Spec);

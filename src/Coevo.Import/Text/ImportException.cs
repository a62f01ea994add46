namespace Coevo.Import;

/// <summary>A user's file cannot be read, or could be read in several ways. Callers of the library get it as bad input.</summary>
internal sealed class ImportException(string place, string problem) : Exception($"{place}: {problem}");

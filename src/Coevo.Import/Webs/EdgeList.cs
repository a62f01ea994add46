namespace Coevo.Import;

/// <summary>The header of an edge list, and the two columns that name the ends of its links.</summary>
/// <param name="Header">It is empty if there is none.</param>
/// <param name="FirstRow">The row of the first link.</param>
/// <param name="First">One column. Of a source and a target, it is the source.</param>
/// <param name="Second">The other.</param>
/// <param name="IsDeclared">Whether the header or the user names the two columns.</param>
internal sealed record EdgeList(string[] Header, int FirstRow, int First, int Second, bool IsDeclared);

namespace Coevo;

/// <summary>A species that has just arrived, among those with which it will interact.</summary>
/// <param name="Genomes">The genomes of all species, in their slots.</param>
/// <param name="Keys">The words that the landscape gave them.</param>
/// <param name="Count">The slots to meet. The newcomer's is one of them, or the next.</param>
/// <param name="Newcomer">Its slot.</param>
/// <param name="Workspace">That of their community.</param>
internal readonly record struct Meeting(ulong[] Genomes, ulong[] Keys, int Count, int Newcomer, Workspace Workspace);

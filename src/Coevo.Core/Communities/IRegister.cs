namespace Coevo;

/// <summary>Knows the species that a community has had, and so describes them sooner than their landscape does.</summary>
internal interface IRegister
{
    /// <summary>
    /// Does what <see cref="Landscape.Describe"/> does, and gives the species their <see cref="Community.Bookmarks"/> too.
    /// </summary>
    void Describe(int first, int end);
}

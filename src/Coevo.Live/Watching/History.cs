using System.Collections.Immutable;

namespace Coevo.Live;

/// <summary>All that has been seen, in bounded memory: the recent slices as they came, and the older ones joined.</summary>
/// <param name="Edition">Within one edition slices are only added, so a page needs only those that it lacks.</param>
/// <param name="Slices">They stand in the order of time.</param>
internal sealed record History(int Edition, ImmutableList<Slice> Slices)
{
    public const int Recent = 360;
    public const int Most = 800;

    private const int Older = 160;

    public History With(Slice slice)
    {
        if (Slices.Count < Most)
        {
            return this with { Slices = Slices.Add(slice) };
        }

        Slice[] old = [.. Slices.SkipLast(Recent)];
        long width = 1 + old[^1].Generation / Older;
        IEnumerable<Slice> joined = old.GroupBy(one => one.Generation / width).Select(parts => Slice.Join([.. parts]));
        return new History(Edition + 1, [.. joined, .. Slices.TakeLast(Recent), slice]);
    }

    public History UpTo(long generation) => new(Edition + 1, Slices.RemoveAll(slice => slice.Generation > generation));

    /// <summary>The generations that the recent slices cover.</summary>
    public long RecentSpan() => Slices[^1].Generation - Slices[Math.Max(0, Slices.Count - Recent)].Generation;

    /// <summary>The generations of the slice in which this one lies.</summary>
    public long WidthAt(long generation) =>
        Slices.FindIndex(slice => slice.Generation >= generation) is > 0 and int index
            ? Slices[index].Generation - Slices[index - 1].Generation
            : 0;
}

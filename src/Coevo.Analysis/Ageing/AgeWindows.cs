using System.Numerics;

namespace Coevo.Analysis;

/// <summary>
/// The time since the founders in octaves: generation 1, then 2, then 3 to 4, then 5 to 8, and so on. A last part of less than
/// half an octave joins the window before it.
/// </summary>
internal sealed class AgeWindows(long end)
{
    public long End => end;

    public int Count { get; } = OctaveOf(end) + (4 * end >= 3L << OctaveOf(end) || end == 0 ? 1 : 0);

    public Interval this[int window] => new((1L << window) / 2 + 1, window == Count - 1 ? end : 1L << window);

    /// <summary>The exponent of the first power of two from a generation on.</summary>
    public static int OctaveOf(long generation) => generation <= 1 ? 0 : BitOperations.Log2((ulong)generation - 1) + 1;

    public int IndexOf(long generation) => Math.Min(OctaveOf(generation), Count - 1);

    /// <summary>The windows that lie wholly in a range.</summary>
    public int[] Within(Interval range) =>
        [.. Enumerable.Range(0, Count).Where(window => range.Contains(this[window].From) && range.Contains(this[window].To))];
}

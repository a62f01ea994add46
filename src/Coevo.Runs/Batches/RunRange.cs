using System.Globalization;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Runs of a batch that follow each other. They are numbered from 1, and both ends count.</summary>
internal readonly record struct RunRange(int First, int Last)
{
    public int Count => Last - First + 1;

    public IEnumerable<int> Runs => Enumerable.Range(First, Count);

    /// <summary>Its name in files and in submissions to Slurm, which sorts as the runs do.</summary>
    public string Name => Invariant($"{First:D7}-{Last:D7}");

    public static RunRange Named(string name) =>
        new(int.Parse(name[..7], CultureInfo.InvariantCulture), int.Parse(name[8..], CultureInfo.InvariantCulture));

    public bool Contains(int run) => run >= First && run <= Last;

    /// <summary>Gives what is left of it without some other ranges, in rising order.</summary>
    public IEnumerable<RunRange> Without(IEnumerable<RunRange> others)
    {
        int next = First;
        foreach (RunRange other in others.Append(new(Last + 1, Last + 1)).OrderBy(other => other.First))
        {
            if (next < other.First && next <= Last)
            {
                yield return new(next, other.First - 1);
            }

            next = Math.Max(next, other.Last + 1);
        }
    }

    public IEnumerable<RunRange> InPiecesOf(int runs) => Runs.Chunk(runs).Select(piece => new RunRange(piece[0], piece[^1]));
}

namespace Coevo.Analysis;

/// <summary>A stretch of one phase, from after generation <paramref name="Start"/> to End.</summary>
internal readonly record struct PhaseSpell(string Phase, long Start, long End)
{
    public long Duration => End - Start;
}

/// <summary>
/// Joins classified samples into spells. A new phase counts once it has held for <see cref="Shortest"/> generations without a
/// break, and then from its first sample, so that flicker around a threshold makes no spells.
/// </summary>
/// <param name="origin">The generation before the first sample.</param>
internal sealed class PhaseSplitter(long origin)
{
    public const int Shortest = 256;

    private readonly List<(string Phase, long Start)> changes = [];
    private (string? Phase, long Start) streak;
    private long? previous;

    public void Add(long generation, string phase)
    {
        if (phase != streak.Phase)
        {
            streak = (phase, previous ?? origin);
        }

        if (generation - streak.Start >= Shortest && (changes.Count == 0 || changes[^1].Phase != phase))
        {
            changes.Add((phase, changes.Count == 0 ? origin : streak.Start));
        }

        previous = generation;
    }

    /// <summary>They cover the whole time. There are none if no phase has held for long enough.</summary>
    public PhaseSpell[] SpellsUpTo(long end) =>
        [
            .. changes.Select(
                (change, i) => new PhaseSpell(change.Phase, change.Start, i + 1 < changes.Count ? changes[i + 1].Start : end)
            ),
        ];
}

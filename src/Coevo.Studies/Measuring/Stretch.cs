using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The generations of a run that are analysed: all after the warm-up, or the longest spell of one phase.</summary>
/// <param name="Origin">The generation before the first.</param>
/// <param name="Length">0 if the run never reached the phase.</param>
/// <param name="IsWhole">Whether no phase was chosen.</param>
/// <param name="Spells">The phases of a whole run.</param>
internal sealed record Stretch(long Origin, long Length, bool IsWhole, PhaseSpell[] Spells)
{
    public long End => Origin + Length;

    public static Stretch Choose(StoredRun run, Phases phases, string? chosen)
    {
        PhaseSpell[] spells = phases.SpellsOf(run);
        if (chosen is null)
        {
            return new Stretch(run.Warmup, run.Generations, IsWhole: true, spells);
        }

        PhaseSpell longest = spells
            .Where(spell => spell.Phase == chosen)
            .DefaultIfEmpty(new PhaseSpell(chosen, run.Warmup, run.Warmup))
            .MaxBy(spell => spell.Duration);
        return new Stretch(longest.Start, longest.Duration, IsWhole: false, []);
    }

    public bool Contains(long generation) => generation > Origin && generation <= End;
}

using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>The mean of one quantity in each phase of a run. The spells of a phase are joined end to end.</summary>
internal sealed class PhaseAverages
{
    private readonly Dictionary<string, TimeAverage> averages;
    private readonly (long End, long Skipped, TimeAverage Average)[] spells;
    private int current;

    public PhaseAverages(PhaseSpell[] spells)
    {
        averages = spells
            .AggregateBy(spell => spell.Phase, 0L, (length, spell) => length + spell.Duration)
            .ToDictionary(phase => phase.Key, phase => new TimeAverage(phase.Value, phase.Value));
        Dictionary<string, long> elapsed = [];
        this.spells = Array.ConvertAll(spells, spell =>
            (
                spell.End,
                spell.End - (elapsed[spell.Phase] = elapsed.GetValueOrDefault(spell.Phase) + spell.Duration),
                averages[spell.Phase]
            )
        );
    }

    /// <summary>The means of the phases that have a spell, each with the time that it stands for.</summary>
    public Dictionary<string, (Estimate? Mean, double Time)> Means =>
        averages.ToDictionary(phase => phase.Key, phase => (phase.Value.Mean, phase.Value.Time));

    /// <summary>Generations must rise, and lie in the spells.</summary>
    public void Add(long generation, double value)
    {
        while (generation > spells[current].End)
        {
            current++;
        }

        spells[current].Average.Add(generation - spells[current].Skipped, value);
    }
}

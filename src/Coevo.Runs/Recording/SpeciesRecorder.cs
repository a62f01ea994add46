using System.Runtime.CompilerServices;

namespace Coevo.Runs;

/// <summary>The species table: one row for each stay of a species that became abundant.</summary>
internal sealed class SpeciesRecorder(RunSpec spec, TableFactory tables)
{
    private readonly TableWriter table = tables.Create(
        "species",
        tables.Genome,
        tables.Name,
        new("arrival"),
        new("lifetime"),
        new("censored", ColumnKind.Flag),
        new("peak_population"),
        tables.Producer,
        tables.IfProducers("coupling", ColumnKind.Real),
        new Column("cost", ColumnKind.Real).OnlyIf(spec.Definition.SelfLimiting)
    );

    /// <summary>The peak population from which a species is listed.</summary>
    public long Threshold { get; } = spec.Get(SpecKeys.AbundanceThreshold);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void List(ExtinctionLog log)
    {
        foreach (Extinction lost in log)
        {
            if (lost.Peak >= Threshold)
            {
                Add(lost.Genome, lost.Arrival, lost.Lifetime, false, lost.Peak);
            }
        }
    }

    public void Stage(long generation, Resident[] living) =>
        table.Stage(() =>
        {
            foreach (Resident one in living.Where(one => one.Peak >= Threshold))
            {
                Add(one.Genome, one.Arrival, generation - one.Arrival + 1, true, one.Peak);
            }
        });

    private void Add(ulong genome, long arrival, long lifetime, bool censored, long peak)
    {
        Traits traits = spec.Landscape.TraitsOf(genome);
        table.Add(genome, genome, arrival, lifetime, censored, peak, traits.IsProducer, traits.Coupling, traits.Cost);
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Coevo.Runs;

/// <summary>The species table: one row for each stay of a species that became abundant.</summary>
internal sealed class SpeciesRecorder(RunSpec spec, TableFactory tables) : TableRecorder
{
    public const string Name = "species";

    private readonly TableWriter table = tables.Create(
        Name,
        "There is a row for each stay of a species that reached `abundance_threshold`, in the order of extinction. A species "
            + "that returns starts a new stay. The columns end with the random and the inherited traits of your own equations, "
            + "or with the `u` and `v` of `gaia`.",
        [
            tables.Genome,
            tables.Name,
            .. TableFactory.Stay,
            tables.Producer,
            tables.Trait(TraitKind.Coupling, "Its coupling η to the resource. Only food webs have this column."),
            tables.Trait(TraitKind.Cost, "Its cost b of reproduction. Only `predator-prey` has this column."),
            .. TableFactory
                .OwnColumns(spec.Definition.OwnTraits)
                .Select(trait => trait.OnlyIf(!tables.IsOlder || spec.Definition.Equations is not null)),
        ]
    );

    private readonly Func<ulong, double[]> ownTraits = spec.OwnTraits();

    /// <summary>The peak population from which a species is listed.</summary>
    private readonly long threshold = spec.Get(SpecKeys.AbundanceThreshold);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TakeExtinctions(long generation, ExtinctionLog log)
    {
        if (!log.MayHavePeak(threshold))
        {
            return;
        }

        foreach (Extinction lost in log)
        {
            if (lost.Peak >= threshold)
            {
                Add(lost.Genome, lost.Arrival, lost.Lifetime, false, lost.Peak);
            }
        }
    }

    public override void Stage(Staging staging) =>
        table.Stage(() =>
        {
            foreach (Resident one in staging.Living.Where(one => one.Peak >= threshold))
            {
                Add(one.Genome, one.Arrival, staging.Simulation.Generation - one.Arrival + 1, true, one.Peak);
            }
        });

    private void Add(ulong genome, long arrival, long lifetime, bool censored, long peak)
    {
        Traits traits = spec.Landscape.TraitsOf(genome);
        ReadOnlySpan<Cell> own = MemoryMarshal.Cast<double, Cell>(ownTraits(genome));
        table.Add([genome, genome, arrival, lifetime, censored, peak, traits.IsProducer, traits.Coupling, traits.Cost, .. own]);
    }
}

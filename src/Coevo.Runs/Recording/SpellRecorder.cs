using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Coevo.Runs;

/// <summary>The spells table, from which the quakes follow for any time that a community is asked to last.</summary>
internal sealed class SpellRecorder(RunSpec spec, TableFactory tables) : TableRecorder
{
    public const string Name = "spells";

    private const string Parting = "parting";

    private readonly TableWriter table = tables.Create(
        Name,
        "A spell is a time in which the samples overlap by one half or more with the first of them, and quakes are found from "
            + "the spells. There is a row for each species of each spell that was seen in two samples or more, and of the last.",
        [
            new("first", "The first generation in which the spell was seen."),
            new("last", "The last generation in which it was seen."),
            new("end", "The generation in which it was seen to be gone. It is 0 for the last spell."),
            new("samples", "The number of samples in which it was seen."),
            new("individuals", "The sum of the total populations in those samples.", ColumnKind.Real),
            tables.Genome,
            new("reference", "The population of this species in the first of them."),
            new(
                "settled",
                "Its population once the spell had lasted for 100 generations, or in the last sample of a shorter one."
            ),
            new("latest", "Its population in the last sample."),
            new Column(
                Parting,
                "Its population 100 generations before the end. Only a model with inherited traits has this column."
            ).OnlyIf(spec.Inherited.Length > 0),
        ]
    );

    private readonly SpellWatch watch = new(spec.Likeness);
    private readonly Dictionary<ulong, (long Reference, long Settled, long Latest, long Parting)> species = [];

    /// <summary>The spells of a run up to its checkpoint.</summary>
    public static IEnumerable<Spell> Read(StoredRun run)
    {
        List<Row> rows = [];
        bool hasParting = run.Spec.Inherited.Length > 0;
        foreach (
            Row row in run.PartsOf(Name)
                .SelectMany(part => RowsIn(part, hasParting))
                .TakeWhile(row => row.Spell.First <= run.Manifest.Generation)
        )
        {
            if (rows.Count > 0 && row.Spell.First != rows[0].Spell.First)
            {
                yield return Join(rows);
                rows.Clear();
            }

            rows.Add(row);
        }

        if (rows.Count > 0)
        {
            yield return Join(rows);
        }
    }

    public override void Begin(Simulation simulation) => TakeSample(simulation);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TakeSample(Simulation simulation)
    {
        if (watch.See(simulation.Generation, simulation.Community) is { Samples: > 1 } ended)
        {
            Add(ended);
        }
    }

    public override void Stage(Staging staging) => table.Stage(watch.Open is { } open ? () => Add(open) : null);

    public override Checkpoint Save(Checkpoint checkpoint) => checkpoint with { Spell = watch.Open };

    public override void Restore(Checkpoint checkpoint, Simulation simulation) => watch.Open = checkpoint.Spell;

    private static IEnumerable<Row> RowsIn(ParquetPart part, bool hasParting)
    {
        long[] firsts = part.CellsOf("first");
        long[] lasts = part.CellsOf("last");
        long[] ends = part.CellsOf("end");
        long[] samples = part.CellsOf("samples");
        double[] individuals = part.Numbers("individuals");
        long[] genomes = part.CellsOf("genome");
        long[] references = part.CellsOf("reference");
        long[] settled = part.CellsOf("settled");
        long[] latest = part.CellsOf("latest");
        long[]? parting = hasParting ? part.CellsOf(Parting) : null;
        Spell? spell = null;
        for (int i = 0; i < part.Rows; i++)
        {
            if (spell is null || spell.First != firsts[i])
            {
                spell = new(firsts[i], lasts[i], ends[i] > 0 ? ends[i] : null, samples[i], individuals[i], [], [], []);
            }

            yield return new Row(spell, (ulong)genomes[i], references[i], settled[i], latest[i], parting?[i] ?? 0);
        }
    }

    private static Spell Join(List<Row> rows)
    {
        Species[] Present(Func<Row, long> population) =>
            [.. rows.Where(row => population(row) > 0).Select(row => new Species(row.Genome, population(row)))];
        return rows[0].Spell with
        {
            Reference = Present(row => row.Reference),
            Settled = Present(row => row.Settled),
            Latest = Present(row => row.Latest),
            Recent = Present(row => row.Parting) is [_, ..] parting ? [new(0, parting)] : null,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Spell spell)
    {
        species.Clear();
        foreach (Species one in spell.Reference)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(species, one.Genome, out _).Reference = one.Population;
        }

        foreach (Species one in spell.Settled)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(species, one.Genome, out _).Settled = one.Population;
        }

        foreach (Species one in spell.Latest)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(species, one.Genome, out _).Latest = one.Population;
        }

        foreach (Species one in spell.Recent is null ? [] : spell.Parting)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(species, one.Genome, out _).Parting = one.Population;
        }

        foreach ((ulong genome, (long reference, long settled, long latest, long parting)) in species)
        {
            table.Add(
                spell.First,
                spell.Last,
                spell.End ?? 0,
                spell.Samples,
                spell.Individuals,
                genome,
                reference,
                settled,
                latest,
                parting
            );
        }
    }

    private readonly record struct Row(Spell Spell, ulong Genome, long Reference, long Settled, long Latest, long Parting);
}

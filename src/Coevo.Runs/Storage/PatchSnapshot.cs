namespace Coevo.Runs;

/// <summary>The species of each patch in one generation.</summary>
internal sealed record PatchSnapshot(long Generation, List<Species>[] Patches)
{
    public const string TableName = "patch_snapshots";

    /// <summary>For each value that is recorded of the species, its mean over the individuals of each patch.</summary>
    public WeightedMean[][] Records { get; private init; } = [];

    /// <summary>The present generation of a simulation.</summary>
    public static PatchSnapshot Take(Simulation simulation, RunSpec spec)
    {
        var snapshot = new PatchSnapshot(
            simulation.Generation,
            [.. simulation.Patches.Select((_, patch) => simulation.GetSpecies(patch).ToList())]
        )
        {
            Records = [.. spec.Definition.SpeciesRecords.Select(_ => new WeightedMean[spec.Patches])],
        };
        foreach ((int patch, Community community) in simulation.Patches.Index().Where(_ => snapshot.Records is not []))
        {
            foreach (
                (int record, double[] values) in simulation
                    .RulesIn(patch)
                    .Model.RecordSpecies(community, mustBeFinite: false)
                    .Index()
            )
            {
                for (int slot = 0; slot < values.Length; slot++)
                {
                    snapshot.Records[record][patch].Add(values[slot], community.Populations[slot]);
                }
            }
        }

        return snapshot;
    }

    /// <summary>Those of the generations that are wanted, up to the run's checkpoint.</summary>
    public static IEnumerable<PatchSnapshot> ReadAll(StoredRun run, Func<long, bool> isWanted)
    {
        PatchSnapshot? open = null;
        long last = -1;
        int count = run.Spec.Patches;
        string[] recorded = run.Spec.Definition.SpeciesRecords;
        foreach (ParquetPart part in run.PartsOf(TableName, ["generation", SpecKeys.Patch, "genome", "population", .. recorded]))
        {
            long[] Cells(string name) => part.CellsOf(name);
            long[] generations = Cells("generation");
            long[] patches = Cells(SpecKeys.Patch);
            long[] genomes = Cells("genome");
            long[] populations = Cells("population");
            double[][] records = [.. recorded.Select(part.Numbers)];
            for (int row = 0; row < part.Rows; row++)
            {
                if (generations[row] != last)
                {
                    if (open is not null)
                    {
                        yield return open;
                    }

                    last = generations[row];
                    open =
                        last <= run.Manifest.Generation && isWanted(last)
                            ? new(last, [.. Enumerable.Range(0, count).Select(_ => new List<Species>())])
                            {
                                Records = [.. recorded.Select(_ => new WeightedMean[count])],
                            }
                            : null;
                }

                open?.Patches[patches[row]].Add(new Species((ulong)genomes[row], populations[row]));
                for (int record = 0; record < records.Length; record++)
                {
                    open?.Records[record][patches[row]].Add(records[record][row], populations[row]);
                }
            }
        }

        if (open is not null)
        {
            yield return open;
        }
    }
}

namespace Coevo.Studies.Trees;

/// <summary>The recorded lineages of one run.</summary>
internal sealed class Ancestry
{
    /// <exception cref="BadInputException">The run has not recorded its ancestry.</exception>
    public Ancestry(StoredRun run, RunSpec spec)
    {
        RefuseIfUnrecorded(run, spec);
        Run = run;
        Spec = spec;
        Generation = run.Manifest.Generation;
        Lineages = [.. run.OpenTable(LineageRecorder.Name).Parts.SelectMany(LineagesIn)];
    }

    public StoredRun Run { get; }

    public RunSpec Spec { get; }

    /// <summary>The last generation of the run when it was opened.</summary>
    public long Generation { get; }

    public Lineage[] Lineages { get; }

    public static bool IsRecorded(StoredRun run) => run.Tables.Contains(LineageRecorder.Name);

    /// <summary>The refusal gives the command that repeats the run with its ancestry.</summary>
    public static void RefuseIfUnrecorded(StoredRun run, RunSpec spec)
    {
        if (spec.Get(SpecKeys.Ancestry))
        {
            return;
        }

        if (!spec.Values.ContainsKey(SpecKeys.Ancestry))
        {
            throw BadInputException.At(
                run.Folder,
                "this model has a parameter of its own called ancestry, so it cannot record any"
            );
        }

        string folder = Path.TrimEndingDirectorySeparator(run.Folder);
        string copy = (Path.GetFileName(folder) is "." or ".." ? Path.GetFullPath(folder) : folder) + "-ancestry";
        string program = Wording.ShellWord(spec.Definition.Description?.Program ?? Wording.Program);
        bool repeats = run.Manifest.Provenance.All(stretch => stretch.Engine == Simulation.EngineVersion);
        string caveat = repeats ? "" : " (on another trajectory, as the engine is newer)";
        string specFile = Wording.ShellWord(Path.Combine(folder, RunFolder.SpecFile));
        throw BadInputException.At(
            run.Folder,
            $"the run has not recorded its ancestry. This repeats it with{caveat}: "
                + $"{program} run {specFile} --set ancestry=true --out {Wording.ShellWord(copy)}"
        );
    }

    public bool IsProducer(Lineage lineage) => Spec.Landscape.TraitsOf(lineage.Genome).IsProducer;

    /// <summary>The last snapshot in each of some equal slices of a stretch of time.</summary>
    public (long Generation, Species[] Species)[] SnapshotsIn(Interval span, int slices)
    {
        SortedDictionary<long, (long, Species[])> latest = [];
        foreach ((long generation, Species[] species) in Run.Snapshots.Where(snapshot => span.Contains(snapshot.Generation)))
        {
            latest[span.SliceOf(generation, slices)] = (generation, species);
        }

        return [.. latest.Values];
    }

    private static IEnumerable<Lineage> LineagesIn(ParquetPart part)
    {
        long[] ids = part.CellsOf("id");
        double[] parents = part.Numbers("parent");
        long[] genomes = part.CellsOf("genome");
        long[] arrivals = part.CellsOf("arrival");
        long[] lifetimes = part.CellsOf("lifetime");
        long[] peaks = part.CellsOf("peak_population");
        for (int row = 0; row < part.Rows; row++)
        {
            long parent = double.IsNaN(parents[row]) ? 0 : (long)parents[row];
            yield return new Lineage(ids[row], parent, (ulong)genomes[row], arrivals[row], lifetimes[row], peaks[row]);
        }
    }
}

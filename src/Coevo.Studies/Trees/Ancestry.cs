using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

internal sealed class Ancestry
{
    public Ancestry(StoredRun run)
    {
        RefuseIfUnrecorded(run, run.Folder);
        Run = run;

        Generation = run.Manifest.Generation;
        Lineages = [.. run.OpenTable(LineageRecorder.Name).Parts.SelectMany(LineagesIn)];
    }

    public StoredRun Run { get; }

    public RunSpec Spec => Run.Spec;

    /// <summary>The last generation of the run when it was opened.</summary>
    public long Generation { get; }

    public Lineage[] Lineages { get; }

    public static bool IsRecorded(StoredRun run) => run.Tables.Contains(LineageRecorder.Name);

    /// <summary>
    /// The refusal gives the command that repeats the run with its ancestry, or the whole ensemble that has it.
    /// </summary>
    /// <param name="asked">The folder that the user named, which is that of the run or holds it.</param>
    public static void RefuseIfUnrecorded(StoredRun run, string asked)
    {
        if (run.Spec.Get(SpecKeys.Ancestry))
        {
            return;
        }

        if (!run.Spec.Values.ContainsKey(SpecKeys.Ancestry))
        {
            throw new BadInputException(
                run.Folder,
                "this model has a parameter of its own called ancestry, so it cannot record any"
            );
        }

        bool isWholeEnsemble = File.Exists(Path.Combine(asked, PlanFile.Name));
        string folder = isWholeEnsemble ? asked : run.Folder;

        // The copy of one run among several must not join them.
        string? around = isWholeEnsemble ? null : asked != run.Folder ? asked : WorkFolder.EnsembleAround(asked);
        string copy = around is null ? Beside(folder) : Path.Combine(Beside(around), new DirectoryInfo(folder).Name);
        string program = Wording.ShellWord(run.Spec.Definition.Description?.Program ?? Wording.Program);
        bool repeats = run.Manifest.Provenance.All(stretch => stretch.Engine == Simulation.EngineVersion);
        string caveat = repeats ? "" : " (on another trajectory, as the engine is newer)";
        string specFile = Wording.ShellWord(Path.Combine(folder, RunFolder.SpecFile));
        throw new BadInputException(
            folder,
            $"the {(isWholeEnsemble ? "ensemble" : "run")} has not recorded its ancestry. This repeats it with{caveat}: "
                + $"{program} run {specFile} --set ancestry=true --out {Wording.ShellWord(copy)}"
        );
    }

    public bool IsProducer(Lineage lineage) => Spec.Landscape.TraitsOf(lineage.Genome).IsProducer;

    /// <summary>The last snapshot in each of some equal slices of a stretch of time.</summary>
    public IEnumerable<(long Generation, Species[] Species)> SnapshotsIn(Interval span, int slices) =>
        Run.Snapshots.Where(snapshot => span.Contains(snapshot.Generation))
            .AggregateBy(snapshot => span.SliceOf(snapshot.Generation, slices), (Snapshot)null!, (_, later) => later)
            .Select(slice => (slice.Value.Generation, slice.Value.Species));

    private static string Beside(string folder)
    {
        folder = Path.TrimEndingDirectorySeparator(folder);
        return (Path.GetFileName(folder) is "." or ".." ? Path.GetFullPath(folder) : folder) + "-ancestry";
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

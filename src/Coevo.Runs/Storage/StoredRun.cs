using System.Text;
using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>A run folder as of its last checkpoint. It can be read while the run goes on.</summary>
internal sealed class StoredRun
{
    private readonly RunFolder folder;

    public StoredRun(RunFolder folder)
    {
        this.folder = folder;
        (Manifest, Status) = ReadStatus(folder);
    }

    /// <summary>The path of the folder, as it was given.</summary>
    public string Folder => folder.Path;

    public RunStatus Status { get; }

    /// <summary>The generations recorded so far, which leaves out the warm-up.</summary>
    public long Generations => Math.Max(0, Manifest.Generation - Warmup);

    /// <summary>The names of the stored tables. There are none before the first checkpoint.</summary>
    public IReadOnlyList<string> Tables => [.. Manifest.Files.Select(RunFolder.TableOf).OfType<string>().Distinct()];

    public Manifest Manifest { get; }

    /// <summary>The patch whose snapshots stand in for those of the whole.</summary>
    public int? Patch { get; private set; }

    /// <summary>Ends the reading of its tables, between two parts.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>Each in turn. A run in progress may have stored more since it was opened, and those are left out.</summary>
    public IEnumerable<Snapshot> Snapshots =>
        Snapshot.ReadAll(PartsOf(SnapshotTable), patch: Patch).TakeWhile(snapshot => snapshot.Generation <= Manifest.Generation);

    private string SnapshotTable => Patch is null ? "snapshots" : PatchSnapshot.TableName;

    public long Warmup => Manifest.Parameters[SpecKeys.Warmup.Name]!.GetValue<long>();

    public long PlannedGenerations => Manifest.Parameters[SpecKeys.Generations.Name]!.GetValue<long>();

    /// <summary>With the warm-up, the recording and the checkpoints.</summary>
    public double? GenerationsPerSecond =>
        Manifest is { Generation: > 0, Seconds: > 0 } ? Manifest.Generation / Manifest.Seconds : null;

    public static StoredRun Open(string folder) => new(new RunFolder(UserPath.Expand(folder)));

    public void Verify() =>
        folder.ReadConsistently(manifest =>
        {
            folder.Verify(manifest);
            return manifest;
        });

    public RunSpec Spec =>
        field ??= folder.ReadConsistently(manifest =>
        {
            byte[] bytes = folder.Read(manifest, RunFolder.SpecFile);
            return SpecChecker.Check(SpecReader.ReadStored(Encoding.UTF8.GetString(bytes), folder.PathOf(RunFolder.SpecFile)));
        });

    /// <summary>The last snapshot that is not after <paramref name="generation"/>; null before generation 0.</summary>
    public Snapshot? ReadSnapshot(long generation) => Snapshot.Find(OpenTable(SnapshotTable), generation, Patch);

    /// <summary>The row of an extinction is no sample of an ecosystem if it is the only one.</summary>
    public CommunitySize? Means => Manifest.Means is { Population: > 0 } means ? means : null;

    /// <summary>The one community of the run, or of the patch that a user names.</summary>
    public StoredRun OneCommunity(Setting? patch)
    {
        if (patch is null)
        {
            return Spec.IsSpatial
                ? throw new BadInputException(
                    Folder,
                    Spec.Geography!.Names is { } names
                        ? Invariant($"this run has {Spec.Patches:N0} patches; choose one by its name, as in ")
                            + $"{Wording.Setting("patch")} {Wording.ShellWord(Wording.OneLine(names.All[0], 60))}"
                        : $"this run has a grid of {Spec.Geography.Torus} communities; "
                            + $"choose one with {Wording.Setting("patch")} N or {Wording.Setting("patch")} X,Y"
                )
                : this;
        }

        var view = (StoredRun)MemberwiseClone();
        view.Patch = Geography.ReadPatch(Spec.Geography, patch);
        return view;
    }

    /// <summary>The run in a folder that may also be a folder of just one run.</summary>
    public static StoredRun OpenSingle(string path)
    {
        IReadOnlyList<string> runs = FoldersIn(path);
        return runs.Count == 1
            ? Open(runs[0])
            : throw new BadInputException(
                path,
                Invariant($"this folder holds {runs.Count} runs; name one of them, such as {runs[0]}")
            );
    }

    /// <summary>The folder itself if it holds a run, or else the runs directly inside it.</summary>
    public static IReadOnlyList<string> FoldersIn(string path) =>
        !new RunFolder(path).HoldsRun && RunFolder.Inside(path, inner => new RunFolder(inner).HoldsRunOrRemains) is [_, ..] runs
            ? runs
            : [path];

    public StoredTable OpenTable(string table, params string[] columns) =>
        folder.ReadConsistently(manifest =>
        {
            StoredFile[] parts =
            [
                .. manifest.Files.Where(file => table.Equals(RunFolder.TableOf(file), StringComparison.OrdinalIgnoreCase)),
            ];
            return parts.Length > 0 ? new StoredTable(folder, parts, columns, Stop) : throw NoSuchTable(table);
        });

    /// <summary>The parts of a table in order, with the named columns or all; none if the run lacks the table.</summary>
    public IEnumerable<ParquetPart> PartsOf(string table, params string[] columns) =>
        Tables.Contains(table) ? OpenTable(table, columns).Parts : [];

    /// <param name="computed">The names of the tables that the caller could also have given.</param>
    public BadInputException NoSuchTable(string table, params IEnumerable<string> computed)
    {
        if (Tables.Count == 0)
        {
            return new BadInputException(Folder, "the run has no tables before its first checkpoint");
        }

        string others = computed.Any() ? " The help of export lists the others." : "";
        return new BadInputException(
            Folder,
            $"there is no table {Wording.Quote(table)}{Wording.Hint(table, Tables.Concat(computed), ".")} "
                + $"The stored tables are {string.Join(", ", Tables)}.{others}"
        );
    }

    private static (Manifest, RunStatus) ReadStatus(RunFolder folder)
    {
        while (true)
        {
            Manifest manifest = folder.ReadManifest();
            if (!IsUnfinished(folder, manifest))
            {
                return (manifest, manifest.Status);
            }

            if (FolderLock.IsHeld(folder.Path))
            {
                return (manifest, RunStatus.Running);
            }

            // The writer may have finished between the two looks.
            if (folder.ReadManifest().Xxh64 == manifest.Xxh64 && IsUnfinished(folder, manifest))
            {
                return (manifest, RunStatus.Interrupted);
            }
        }
    }

    /// <summary>A run whose last files were never moved into place still needs a resume.</summary>
    private static bool IsUnfinished(RunFolder folder, Manifest manifest) =>
        manifest.Status == RunStatus.Running || folder.StillStaged(manifest).Any();
}

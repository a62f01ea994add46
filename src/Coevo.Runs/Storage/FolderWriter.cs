using Coevo.Import;

namespace Coevo.Runs;

/// <summary>
/// Changes a run folder from one whole checkpoint to the next. New files are staged, the manifest is replaced in one step,
/// and then the files are moved into place. After a crash, what the manifest names is moved and the rest is dropped.
/// </summary>
internal sealed class FolderWriter : IDisposable
{
    private readonly RunFolder folder;
    private readonly Disk disk;
    private readonly FolderLock folderLock;
    private readonly SortedDictionary<string, StoredFile> files = new(StringComparer.Ordinal);
    private readonly List<StoredFile> staged = [];
    private bool stagedAreCommitted;

    private FolderWriter(RunFolder folder, CallOptions options)
    {
        this.folder = folder;
        disk = options.Disk;
        folderLock = FolderLock.Acquire(folder.Path, options.Notice, stop: options.Stop);
    }

    /// <summary>The advice for a folder that holds other work.</summary>
    public static string NewFolder => $"choose a new folder, or replace its work with {Wording.Setting("overwrite")}";

    /// <summary>Takes a new or empty folder.</summary>
    public static FolderWriter Create(RunFolder folder, CallOptions options)
    {
        RefuseIfUsed(folder);
        Directory.CreateDirectory(folder.Path);
        return Locked(folder, options, writer =>
        {
            RefuseIfUsed(folder);
            writer.ClearStaging();
        });
    }

    /// <summary>Takes the folder of a run, checks all its files, and completes a checkpoint that was cut short.</summary>
    public static FolderWriter Open(RunFolder folder, CallOptions options)
    {
        // No lock file is left in a folder that holds no run.
        _ = folder.ReadManifest();
        return Locked(folder, options, writer =>
        {
            Manifest manifest = folder.ReadManifest();
            folder.Verify(manifest);
            foreach (StoredFile file in manifest.Files)
            {
                writer.files[file.Path] = file;
            }

            writer.staged.AddRange(folder.StillStaged(manifest));
            writer.Publish();
            writer.ClearStaging();
        });
    }

    /// <summary>Writes a file that the next <see cref="Commit"/> will make part of the run.</summary>
    public void Stage(string path, byte[] bytes)
    {
        var file = new StoredFile(path, bytes.Length, Checksum.Compute(bytes));
        if (files.GetValueOrDefault(path) != file)
        {
            folderLock.Confirm();
            Directory.CreateDirectory(folder.Staging);
            disk.Write(folder.StagedPathOf(file), bytes);
            staged.Add(files[path] = file);
        }
    }

    public void Commit(Manifest manifest)
    {
        string next = Path.Combine(folder.Staging, "manifest");
        folderLock.Confirm();
        Directory.CreateDirectory(folder.Staging);
        disk.Write(next, Manifest.Json.Encode(manifest with { Files = [.. files.Values] }));
        disk.Flush(folder.Staging);

        folderLock.Confirm();

        // Set first: a network file system can report a failure for a rename that took place.
        stagedAreCommitted = true;
        disk.Replace(next, folder.PathOf(RunFolder.ManifestFile));
        Publish();
    }

    public void Dispose()
    {
        try
        {
            if (!stagedAreCommitted)
            {
                ClearStaging();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next writer clears what is left.
        }
        finally
        {
            folderLock.Dispose();
        }
    }

    private static FolderWriter Locked(RunFolder folder, CallOptions options, Action<FolderWriter> prepare)
    {
        var writer = new FolderWriter(folder, options);
        try
        {
            prepare(writer);
            return writer;
        }
        catch
        {
            writer.folderLock.Dispose();
            throw;
        }
    }

    /// <summary>Passes a new or empty folder, and what a start that was killed can leave.</summary>
    public static void RefuseIfUsed(RunFolder folder)
    {
        for (string? place = Path.GetFullPath(folder.Path); place is not null; place = Path.GetDirectoryName(place))
        {
            if (File.Exists(place))
            {
                throw new BadInputException(folder.Path, $"{place} is a file; choose a new folder for the run");
            }
        }

        if (folder.HoldsRun)
        {
            throw FolderLock.IsHeld(folder.Path)
                ? FolderLock.Refusal(folder.Path)
                : new BadInputException(folder.Path, $"this folder already holds a run; go on with 'coevo resume', {NewFolder}");
        }

        bool isCleared = File.Exists(folder.PathOf(RunFolder.ClearedFile)) && !SpecDraft.IsStoredIn(folder.Path);
        bool IsInTheWay(string name) =>
            isCleared ? name is RunFolder.SpecFile or RunFolder.CheckpointFile : name != RunFolder.StagingFolder;
        if (ContentsOf(folder.Path).Any(IsInTheWay))
        {
            throw new BadInputException(folder.Path, "this folder is not empty; choose a new or empty one for the run");
        }
    }

    /// <summary>The names in a folder, apart from the locks and drafts that a start which was killed can have left.</summary>
    public static IEnumerable<string> ContentsOf(string folder) =>
        Directory.Exists(folder)
            ? Directory
                .EnumerateFileSystemEntries(folder)
                .Select(entry => Path.GetFileName(entry))
                .Where(name => !Disk.IsDraft(name) && !FolderLock.Owns(name))
            : [];

    private void Publish()
    {
        ILookup<string, StoredFile> directories = staged.ToLookup(file => folder.PathOf(RunFolder.TableOf(file) ?? ""));
        foreach (IGrouping<string, StoredFile> directory in directories)
        {
            Directory.CreateDirectory(directory.Key);
        }

        // The manifest and the new directories reach the device before any file of the last checkpoint is replaced.
        disk.Flush(folder.Path);
        foreach (IGrouping<string, StoredFile> directory in directories)
        {
            foreach (StoredFile file in directory)
            {
                disk.Replace(folder.StagedPathOf(file), folder.PathOf(file.Path));
            }

            disk.Flush(directory.Key);
        }

        staged.Clear();
        stagedAreCommitted = false;
    }

    private void ClearStaging()
    {
        folderLock.Confirm();
        if (Directory.Exists(folder.Staging))
        {
            Directory.Delete(folder.Staging, recursive: true);
        }
    }
}

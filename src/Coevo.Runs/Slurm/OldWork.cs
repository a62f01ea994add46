using System.Text;

namespace Coevo.Runs;

/// <summary>
/// The run, the ensemble or the batch that new work is to replace, with its reports and its escape experiments. Files are removed
/// one by one, as its own records name them, so whatever else the folder holds stays.
/// </summary>
internal sealed class OldWork(string folder, CallOptions options)
{
    /// <summary>The files that say what a folder holds.</summary>
    private static readonly string[] Records =
    [
        SpecDraft.RunFile,
        SpecDraft.EnsembleFile,
        SpecDraft.BatchFile,
        RunFolder.EscapeFile,
    ];

    /// <summary>If anything is refused, nothing has been removed.</summary>
    /// <param name="forEnsemble">Whether the new work would take any further run in the folder for one of its own.</param>
    public void Remove(bool forEnsemble)
    {
        if (!SpecDraft.IsStoredIn(folder))
        {
            return;
        }

        using FolderLock held = FolderLock.Acquire(folder, options.Notice, stop: options.Stop);
        var work = new WorkFolder(folder, PlanFile.Read(folder));
        if (forEnsemble && work.Unplanned().FirstOrDefault() is { } other)
        {
            throw new BadInputException(other.Folder, "this run would become a part of the new ensemble; move it out first");
        }

        string[] runs =
        [
            .. Enumerable
                .Range(0, work.Plan?.Sets ?? 0)
                .SelectMany(work.SlotsOf)
                .Select(slot => slot.Folder)
                .Where(Directory.Exists),
        ];
        string[] inner = [.. runs.Append(folder).SelectMany(ExperimentsIn), .. runs];
        foreach (string place in inner.Prepend(folder))
        {
            Check(place);
        }

        // The record of the whole goes last, so the same command can finish a removal that was cut short.
        Array.ForEach(inner, RemoveInner);
        RemoveFiles(folder);
    }

    private static string[] ExperimentsIn(string place) =>
        RunFolder.Inside(place, inner => IsOurs(Path.Combine(inner, RunFolder.EscapeFile)));

    private static bool IsOurs(string record) => File.Exists(record) && SealedContent.IsSealed(File.ReadAllBytes(record));

    /// <summary>Gives what Coevo has written into a folder, with the file that says so at the end.</summary>
    private static IEnumerable<string> FilesIn(string place)
    {
        var run = new RunFolder(place);
        string[] reports =
        [
            place,
            .. RunFolder.Inside(run.PathOf(ReportList.PageFolder), _ => true),
            .. Directory.GetDirectories(place, $"{ReportList.PartPrefix}*"),
        ];
        return
        [
            .. reports.SelectMany(ReportList.FilesIn),
            .. Submission.FilesIn(place),
            .. Directory.Exists(run.Staging) ? Directory.GetFiles(run.Staging) : [],
            .. run.HoldsRun ? run.ReadManifest().Files.Select(file => run.PathOf(file.Path)) : [],
            .. BatchFolder.IsIn(place) ? new BatchStore(place).Files : [],
            .. SpecDraft.IsStoredIn(place) ? [run.PathOf(RunFolder.SpecFile)] : (string[])[],
            .. Records.Select(run.PathOf),
        ];
    }

    private static void RemoveFiles(string place)
    {
        string[] files = [.. FilesIn(place).Where(File.Exists)];
        string mark = Path.Combine(place, RunFolder.ClearedFile);
        File.WriteAllBytes(mark, []);
        Array.ForEach(files, File.Delete);
        IEnumerable<string> emptied = files.Select(file => Path.GetDirectoryName(Path.GetRelativePath(place, file))!).Distinct();
        foreach (string inner in emptied)
        {
            for (string? part = inner; part is not (null or ""); part = Path.GetDirectoryName(part))
            {
                RemoveIfEmpty(Path.Combine(place, part));
            }
        }

        if (FolderWriter.ContentsOf(place).Count() == 1)
        {
            File.Delete(mark);
        }
    }

    private static void RemoveIfEmpty(string place)
    {
        if (new DirectoryInfo(place) is { Exists: true, LinkTarget: null } empty && !empty.EnumerateFileSystemInfos().Any())
        {
            empty.Delete();
        }
    }

    /// <summary>A spec that was edited is the user's work, and the new one would take its place.</summary>
    private static bool HasEditedSpec(string place)
    {
        var run = new RunFolder(place);
        string? written =
            run.HoldsRun ? run.ReadManifest().Files.First(file => file.Path == RunFolder.SpecFile).Xxh64
            : (PlanFile.SpecIn(place) ?? BatchFile.Find(place)?.Spec) is { } spec ? Checksum.Compute(Encoding.UTF8.GetBytes(spec))
            : null;
        return RunFolder.ReadIfPresent(run.PathOf(RunFolder.SpecFile)) is { } bytes
            && written is not null
            && Checksum.Compute(bytes) != written;
    }

    private void Check(string place)
    {
        options.Stop.ThrowIfCancellationRequested();

        // This process holds the lock of the whole folder itself.
        if ((place != folder && FolderLock.IsHeld(place)) || FolderLock.IsHeld(Path.Combine(place, Submission.FolderName)))
        {
            throw FolderLock.Refusal(place);
        }

        RefuseIfQueued(place);
        IEnumerable<string> records = Records.Select(name => Path.Combine(place, name)).Where(File.Exists);
        if (records.FirstOrDefault(record => !IsOurs(record)) is { } foreign)
        {
            throw new BadInputException(foreign, "this file is damaged, or Coevo did not write it; choose a new folder");
        }

        if (HasEditedSpec(place))
        {
            throw new BadInputException(
                Path.Combine(place, RunFolder.SpecFile),
                "this file was edited, so it is not replaced; move it out of the folder first"
            );
        }
    }

    private void RemoveInner(string place)
    {
        using (FolderLock.Acquire(place, options.Notice))
        {
            RemoveFiles(place);
        }

        File.Delete(Path.Combine(place, FolderLock.FileName));
        RemoveIfEmpty(place);
    }

    /// <summary>Where Slurm cannot be asked, only work that has ended is known to be safe.</summary>
    private static void RefuseIfQueued(string place)
    {
        bool HasEnded() => BatchFolder.Find(place)?.HasEnded ?? WorkFolder.Open(place).HasEnded;
        try
        {
            if (SlurmQueue.Ask(place).Tasks.Values.FirstOrDefault(task => task.IsActive) is { } task)
            {
                throw new BadInputException(
                    place,
                    $"Slurm's job {task.Job} is at work on this folder; wait for it, or cancel it"
                );
            }
        }
        catch (SlurmException) when (HasEnded()) { }
    }
}

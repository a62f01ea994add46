using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Where the files of a run lie, and how to read them without being misled by damage or by a writer at work.</summary>
internal sealed partial class RunFolder(string path)
{
    public const string ManifestFile = SpecDraft.RunFile;
    public const string SpecFile = SpecDraft.StoredFile;
    public const string CheckpointFile = "checkpoint.json";
    public const string ReproductionFile = "reproduction.json";
    public const string EscapeFile = "escape.json";
    public const string StagingFolder = ".staging";

    /// <summary>This marks a folder in which the user's files were left when its work was overwritten.</summary>
    public const string ClearedFile = ".coevo-cleared";

    public string Path => path;

    public string Staging => PathOf(StagingFolder);

    public bool HoldsRun => File.Exists(PathOf(ManifestFile));

    /// <summary>It is also true of a run that has lost its manifest, which must be named rather than overlooked.</summary>
    public bool HoldsRunOrRemains => HoldsRun || File.Exists(PathOf(CheckpointFile));

    /// <summary>The folders directly inside one that are of some kind, by name.</summary>
    public static string[] Inside(string folder, Func<string, bool> isWanted) =>
        Directory.Exists(folder) ? [.. Directory.EnumerateDirectories(folder).Where(isWanted).Order(StringComparer.Ordinal)] : [];

    public static string PartOf(string table, int index) => Invariant($"{table}/part-{index:D6}.parquet");

    /// <summary>The table to which a file belongs, if any.</summary>
    public static string? TableOf(StoredFile file) => file.Path.Split('/') is [string table, _] ? table : null;

    public static BadInputException Damaged(string file, string how = "is damaged or was edited") =>
        new BadInputException(
            file,
            System.IO.Path.GetFileName(file) == SpecFile
                ? $"this file {how}. Restore it from a copy, or undo the edit. "
                    + $"{ManifestFile} still has the run's seeds and parameters."
                : $"this file {how}. Restore it from a copy, or repeat the run exactly by giving its {SpecFile} to 'coevo run'."
        );

    public string PathOf(string file) => System.IO.Path.Combine(path, file);

    /// <summary>Where a file waits until its checkpoint is committed. The ending keeps it from matching *.parquet.</summary>
    public string StagedPathOf(StoredFile file) => System.IO.Path.Combine(Staging, $"{file.Path.Replace('/', '.')}.{file.Xxh64}");

    public Manifest ReadManifest()
    {
        string file = PathOf(ManifestFile);
        byte[] bytes = ReadIfPresent(file) ?? throw WhyNoRun();
        Manifest manifest = Manifest.Json.Decode(bytes, file) ?? throw Damaged(file);
        return manifest.Files.All(stored => InsideFolder().IsMatch($"{stored.Path}.{stored.Xxh64}"))
            ? manifest
            : throw Damaged(file);
    }

    /// <summary>The bytes that the manifest promises.</summary>
    public byte[] Read(StoredFile file)
    {
        // A writer may move the file into place between two looks.
        string place = PathOf(file.Path);
        foreach (string candidate in (string[])[place, StagedPathOf(file), place])
        {
            if (ReadIfPresent(candidate) is { } bytes && bytes.Length == file.Bytes && Checksum.Compute(bytes) == file.Xxh64)
            {
                return bytes;
            }
        }

        throw File.Exists(place) ? Damaged(place) : Damaged(place, "is missing");
    }

    public byte[] Read(Manifest manifest, string file) => Read(manifest.Files.First(stored => stored.Path == file));

    /// <summary>The files that a checkpoint has committed and not yet moved into place.</summary>
    public IEnumerable<StoredFile> StillStaged(Manifest manifest) =>
        Directory.Exists(Staging) ? manifest.Files.Where(file => File.Exists(StagedPathOf(file))) : [];

    /// <summary>Reads one checkpoint, or the next if a writer replaced it meanwhile.</summary>
    public T ReadConsistently<T>(Func<Manifest, T> read)
    {
        while (true)
        {
            Manifest manifest = ReadManifest();
            try
            {
                return read(manifest);
            }
            catch (BadInputException) when (ReadManifest().Xxh64 != manifest.Xxh64) { }
        }
    }

    /// <summary>Reads every file. The last parts go first, as only they can be replaced while the rest is read.</summary>
    public void Verify(Manifest manifest)
    {
        foreach (StoredFile file in manifest.Files.Reverse().DistinctBy(TableOf).Union(manifest.Files))
        {
            _ = Read(file);
        }
    }

    private BadInputException WhyNoRun()
    {
        if (HoldsRunOrRemains)
        {
            return Damaged(PathOf(ManifestFile), "is missing");
        }

        if (File.Exists(PathOf(ReproductionFile)))
        {
            return new BadInputException(
                path,
                "this folder holds a reproduction; repeat 'coevo reproduce' to go on, or name one of the folders in its runs"
            );
        }

        if (File.Exists(PathOf(SpecDraft.BatchFile)))
        {
            return new BadInputException(
                path,
                "this folder holds a batch, which has only the tables results and final_species. To look into one of its runs, "
                    + $"give its {SpecFile} to 'coevo run', with the seed and the keys of that row."
            );
        }

        if (Directory.Exists(path))
        {
            return new BadInputException(path, $"there is no run in this folder (it has no {ManifestFile})");
        }

        return File.Exists(path)
            ? new BadInputException(path, "this is a file; name the folder of a run")
            : new BadInputException(path, "there is no such folder");
    }

    public static byte[]? ReadIfPresent(string file)
    {
        try
        {
            using var stream = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
            byte[] bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException or EndOfStreamException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"^(\w+/)?\w[\w.-]*\z")]
    private static partial Regex InsideFolder();
}

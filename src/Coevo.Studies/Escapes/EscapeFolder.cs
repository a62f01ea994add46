using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>The folder of one escape experiment, whose one file is replaced whole at each checkpoint.</summary>
internal sealed class EscapeFolder(string path)
{
    public string Path => path;

    public bool HoldsExperiment => File.Exists(RecordPath);

    private string RecordPath => System.IO.Path.Combine(path, RunFolder.EscapeFile);

    /// <summary>The folder itself if it holds an experiment, or else those directly inside it.</summary>
    public static EscapeFolder[] In(string path) =>
        new EscapeFolder(path) is { HoldsExperiment: true } only
            ? [only]
            :
            [
                .. RunFolder
                    .Inside(path, inner => new EscapeFolder(inner).HoldsExperiment)
                    .Select(inner => new EscapeFolder(inner)),
            ];

    /// <summary>The first of STEM, STEM-2, ... that is free, or holds the beginning of this experiment.</summary>
    public static EscapeFolder For(EscapeRecord asked, string stem) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(copy => new EscapeFolder(copy == 1 ? stem : Invariant($"{stem}-{copy}")))
            .First(folder => folder.HoldsExperiment ? asked.Continues(folder.Read()) : folder.IsFree());

    public EscapeRecord Read() => EscapeRecord.Json.Read(RecordPath);

    public FolderLock Take(Action<string> notice, CancellationToken stop)
    {
        if (!HoldsExperiment && !IsFree())
        {
            throw new BadInputException(path, "this is not an empty folder; choose a new one for the experiment");
        }

        Directory.CreateDirectory(path);
        return FolderLock.Acquire(path, notice, stop: stop);
    }

    public void Save(EscapeRecord record, FolderLock held)
    {
        held.Confirm();
        EscapeRecord.Json.Write(RecordPath, record);
    }

    /// <summary>Gives the experiment with the work that this folder holds of it.</summary>
    public EscapeRecord Join(EscapeRecord asked, Action<string> notice)
    {
        EscapeRecord stored = Read();
        if (!asked.Continues(stored))
        {
            throw new BadInputException(
                path,
                "this folder holds another experiment, or one with more trials or a higher cap; choose a new folder"
            );
        }

        if (stored.Engine != Simulation.EngineVersion)
        {
            notice(
                Invariant($"{path} holds trials of engine {stored.Engine}. ")
                    + "They have the same statistics, but its seed will not repeat them."
            );
        }

        return asked.After(stored) with
        {
            Engine = stored.Engine,
        };
    }

    private bool IsFree() => !File.Exists(path) && !FolderWriter.ContentsOf(path).Any();
}

using System.Diagnostics;
using System.Text;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Live;

/// <summary>
/// Keeps the spec of a disturbed ecosystem up to date in a file of its own, so that no end of the process loses what was done.
/// </summary>
internal sealed class Keeper
{
    /// <summary>While nothing is done, only the generation changes, and that is written this often.</summary>
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    private readonly Player player;
    private readonly string directory;
    private readonly Action<string> notice;
    private (RunSpec Record, long Position) kept;
    private long lastWritten;
    private string? path;

    /// <param name="player">It stands at the start of the session, of which nothing needs keeping.</param>
    /// <param name="directory">The file goes into the folder runs of this one.</param>
    /// <param name="notice">Gets each new <see cref="Status"/>.</param>
    public Keeper(Player player, string directory, Action<string> notice)
    {
        this.player = player;
        this.directory = directory;
        this.notice = notice;
        kept = (player.Ecosystem.Record, player.Position);
    }

    public string? Status { get; private set; }

    /// <summary>
    /// Writes the spec if it has changed. A session that has undone something leaves the file alone, and goes on in another.
    /// </summary>
    /// <param name="atOnce">Whether to write it even if it was written a moment ago.</param>
    public void Keep(bool atOnce)
    {
        (RunSpec Record, long Position) now = (player.Ecosystem.Record, player.Position);
        if (
            now == kept
            || now.Record.WhatIf.Interventions is not [_, ..]
            || (!atOnce && Stopwatch.GetElapsedTime(lastWritten) < Interval)
        )
        {
            return;
        }

        lastWritten = Stopwatch.GetTimestamp();
        string status;
        try
        {
            bool hasUndone = !now.Record.Interventions.AsSpan().StartsWith(kept.Record.Interventions);
            path = path is null || hasUndone ? Reserve(now.Record) : path;
            Disk.Real.WriteWhole(path, Encoding.UTF8.GetBytes(TextOf(now.Record, now.Position)));
            kept = now;
            string program = Wording.ShellWord(now.Record.Definition.Description?.Program ?? Wording.Program);
            status = $"This session is kept as a spec. To go on with it later: {program} live {Wording.ShellWord(path)}";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            status = $"This session is not kept, so save it in another folder: {error.Message}";
        }

        if (status != Status)
        {
            notice(Status = status);
        }
    }

    /// <summary>A run has at least one generation, so the spec of generation 0 has no length.</summary>
    private static string TextOf(RunSpec record, long generation)
    {
        Dictionary<SpecKey, object> values = new(record.Values) { [SpecKeys.Generations] = generation };
        if (generation == 0)
        {
            values.Remove(SpecKeys.Generations);
        }

        return SpecWriter.Write(
            record.Definition,
            values,
            record.NamedSpecies,
            record.Matrix,
            record.WhatIf,
            record.Landscape.Layout
        );
    }

    /// <summary>Creates a file that no other session has.</summary>
    private string Reserve(RunSpec spec)
    {
        string file = WorkFolder.UnusedPath(Invariant($"{spec.Model}-live-{spec.Seed}"), directory, ending: ".toml");
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        File.Open(file, FileMode.CreateNew).Dispose();
        return file;
    }
}

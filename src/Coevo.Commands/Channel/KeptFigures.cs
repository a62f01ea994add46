using Coevo.Reports;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>
/// The figures of the last few folders, so that plotting one needs no new analysis while its folder stays the same.
/// </summary>
internal sealed class KeptFigures
{
    private const int MostFolders = 8;

    private readonly List<(string State, IReadOnlyList<Figure> Figures)> kept = [];

    public void Keep(string folder, IReadOnlyList<Figure> figures) => Add(StateOf(folder), figures);

    public IReadOnlyList<Figure> Of(string folder, CallOptions options)
    {
        string state = StateOf(folder);
        var request = new ReportRequest(folder) { OnlyCollects = true };
        return kept.Find(one => one.State == state).Figures ?? Add(state, request.Run(options).Figures);
    }

    /// <summary>
    /// Every checkpoint replaces a file in the folder or in one directly inside it, and so changes one of these times.
    /// </summary>
    private static string StateOf(string folder) =>
        string.Join(
            '\n',
            (Directory.Exists(folder) ? new DirectoryInfo(folder).GetFileSystemInfos() : [])
                .Select(entry => entry.ResolveLinkTarget(returnFinalTarget: true) ?? entry)
                .Select(entry => $"{entry.FullName} {entry.LastWriteTimeUtc.Ticks}")
        );

    private IReadOnlyList<Figure> Add(string state, IReadOnlyList<Figure> figures)
    {
        kept.Add((state, figures));
        kept.RemoveRange(0, Math.Max(0, kept.Count - MostFolders));
        return figures;
    }
}

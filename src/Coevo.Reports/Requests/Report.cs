using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>Writes the pages and figures of results. No file of the user's is ever replaced.</summary>
public static class Report
{
    /// <summary>
    /// Writes report.html and each figure as SVG and CSV, as a <see cref="ReportRequest"/> with its defaults does.
    /// </summary>
    /// <param name="folder">A run folder, or a folder of runs.</param>
    /// <returns>The path of the page.</returns>
    /// <exception cref="BadInputException">The folder holds no run or a damaged one, or another file is in the way.</exception>
    /// <exception cref="IOException">The files could not be written.</exception>
    public static string Write(string folder) => new ReportRequest(folder).Run().Report;

    /// <summary>
    /// Writes the page of a landscape, of webs, of a forecast, of trees or of an inference, with its tables as CSV, or the figure
    /// of a fit or of a spectrum. It returns the path of the page or the figure.
    /// </summary>
    /// <param name="result">One of those.</param>
    /// <param name="folder">Where to write; null for the folder of its runs, or else one named after its command.</param>
    /// <exception cref="ArgumentException">The result has no page.</exception>
    public static string Write(Result result, string? folder) =>
        Write(result, usual => new(UserPath.Expand(folder) ?? usual))
        ?? throw new ArgumentException("This kind of result has no page.", nameof(result));

    /// <summary>Gives the figures that the page of a result would have, and writes nothing.</summary>
    internal static IReadOnlyList<Figure> FiguresOf(Result result)
    {
        var files = new ReportFolder("") { OnlyCollects = true };
        _ = result is PerRun<EscapeResult> { Runs: [EscapeResult only] }
            ? StudyPage.OfEscapes(only).Write("report", files)
            : Write(result, _ => files);
        return files.Figures;
    }

    /// <summary>Gives null for a result that has no page.</summary>
    private static string? Write(Result result, Func<string, ReportFolder> folderOr) =>
        result switch
        {
            LandscapeResult pool => WritePool(pool, folderOr(pool.RunFolder ?? "landscape-report")),
            WebResult webs => WebPage.Write(webs.Webs, folderOr(webs.RunFolder ?? "web-report")),
            ForecastResult forecast => WriteForecast(forecast, folderOr(forecast.Folder)),
            TreeResult trees => WriteTrees(trees, folderOr(trees.Folder)),
            InferResult inferred => WriteInference(inferred, folderOr("infer-report")),
            FitResult fit => Save(DataFigures.Create(fit), folderOr("fit-report")),
            SpectrumResult spectrum => Save(DataFigures.Create(spectrum), folderOr("spectrum-report")),
            _ => null,
        };

    /// <summary>A pool has no other store, so its tables are written too.</summary>
    private static string WritePool(LandscapeResult pool, ReportFolder files)
    {
        Array.ForEach(PoolTables.All, table => files.Add($"{table.Name}.csv", table.Fill(pool)));
        return new StudyPage(PoolSummary.Describe(pool), PoolFigures.Create(pool), pool.Spec.ToToml()).Write("landscape", files);
    }

    private static string WriteForecast(ForecastResult result, ReportFolder files)
    {
        files.Add("forecast.csv", result.Table);
        StudyPage[] sets =
        [
            .. result.Groups.Select(set => new StudyPage(ForecastSummary.Describe(set), ForecastFigures.Create(set))),
        ];
        return StudyPage.WriteTogether("forecast", sets, files);
    }

    private static string WriteTrees(TreeResult result, ReportFolder files)
    {
        files.Add("tree.csv", result.Table);
        return new StudyPage(TreeSummary.Describe(result), TreeFigures.Create(result.First, result.Runs[0])).Write("tree", files);
    }

    private static string WriteInference(InferResult result, ReportFolder files)
    {
        foreach ((int index, FittedModel model) in result.Models.Index().Where(one => one.Item.Parameters.Count > 0))
        {
            IReadOnlyDictionary<string, IReadOnlyList<object>> draws = model.Draws;
            files.Add(
                result.NameFor(index, "posterior.csv"),
                Table.FromRows(
                    Enumerable.Range(0, draws.Values.First().Count),
                    [.. draws.Select(key => (key.Key, (Func<int, object?>)(draw => key.Value[draw])))]
                )
            );
        }

        return new StudyPage(InferenceSummary.Describe(result), InferenceFigures.Create(result)).Write("infer", files);
    }

    private static string Save(Figure figure, ReportFolder files)
    {
        files.Add(figure);
        files.Save(figure.Name);
        return files.At(ReportFolder.PathOf(figure.Name, "svg"));
    }
}

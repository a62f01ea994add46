using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>Results as the commands print them for people.</summary>
public static class TextReport
{
    /// <summary>Writes a result as its command prints it.</summary>
    /// <param name="result">Any result.</param>
    /// <param name="output">It takes the text.</param>
    /// <param name="spellSetting">Turns the name of a setting, such as long_quiet, into what your users type.</param>
    /// <exception cref="ArgumentException">The result has no text.</exception>
    public static void Write(Result result, TextWriter output, Func<string, string>? spellSetting = null)
    {
        // A table can be larger than the memory, and names no setting.
        if (result is TableResult table)
        {
            table.WriteCsv(output);
            return;
        }

        string text = result switch
        {
            RunsResult { IsDryRun: true } dryRun => dryRun.Script ?? "",
            ModelsResult { Examples: null } one => one.Models[0].ToToml(),
            _ => string.Join('\n', Describe(result).SelectMany(Show.Blocks).Select(block => $"{block}\n")),
        };
        output.Write(Wording.Spell(text, spellSetting));
    }

    private static IEnumerable<ResultInWords> Describe(Result result) =>
        result switch
        {
            RunsResult runs => runs.Parts.Select(RunsSummary.Describe),
            BatchResult batch => [BatchSummary.Describe(batch)],
            InferResult inferred => [InferenceSummary.Describe(inferred)],
            ModelsResult models => Describe(models),
            AnalysisResult analysis => Summary.Describe(analysis),
            IOwnWords own => own.Describe(),
            ReportResult report => [new($"Report: {report.Report}")],
            PerRun<CommunityResult> all => all.Runs.Select(CommunitySummary.Describe),
            PerRun<ScanResult> all => all.Runs.Select(ScanSummary.Describe),
            PerRun<EscapeResult> all => all.Runs.Select(EscapeSummary.Describe),
            ForecastResult forecast => forecast.Groups.Select(ForecastSummary.Describe),
            TreeResult trees => [TreeSummary.Describe(trees)],
            LandscapeResult pool => [PoolSummary.Describe(pool)],
            MarkovResult chain => [new(TheorySummary.Describe(chain))],
            CountingResult count => [new(TheorySummary.Describe(count))],
            OptimumResult best => [new(TheorySummary.Describe(best))],
            WebResult webs =>
            [
                new(string.Join('\n', webs.Webs.Select(Describe)), "", WebSummary.Tables(webs.Webs)),
                .. DistanceSummary.Describe(webs.Webs),
            ],
            FitResult fit => [DataSummary.Describe(fit)],
            SpectrumResult spectrum => [DataSummary.Describe(spectrum)],
            _ => throw new ArgumentException("This kind of result has no text.", nameof(result)),
        };

    /// <summary>
    /// What the text of a result says about how a user's files were read. A script may never look at those fields of the JSON, so
    /// the command line gives these as notices.
    /// </summary>
    internal static IEnumerable<string> Caveats(Result result) =>
        result switch
        {
            WebResult webs => webs.Webs.Where(web => web.File is not null).Select(Describe),
            BatchResult { FirstFailure: { } failure } batch =>
            [
                $"{Wording.Count(batch.Failed, "run")} failed. The first failure: {failure}",
            ],
            InferResult inferred => InferenceSummary.Caveats(inferred),
            FitResult fit => Caveats(fit.Reading, fit.N),
            SpectrumResult series => Caveats(series.Reading, series.N - series.Bridged),
            _ => [],
        };

    private static string[] Caveats(ColumnReading reading, int count) =>
        reading.Skipped + reading.Notes.Count > 0 ? [DataSummary.Describe(reading, count)] : [];

    private static ResultInWords[] Describe(ModelsResult result)
    {
        static TextTable List(IEnumerable<ModelSummary> models) =>
            new([.. models.Select(model => (string[])[model.Model, model.Summary, model.Source])], TextColumns: 3);
        string advice =
            $"Run one with '{Wording.Program} run MODEL', or start a spec with '{Wording.Program} models MODEL > spec.toml'.";
        return
        [
            new("", "", List(result.Models)),
            new("Examples of models that are typed as equations:", "", List(result.Examples!)) { NextSteps = [advice] },
        ];
    }

    private static string Describe(MeasuredWeb web) =>
        $"{WebSummary.Heading(web)}: {string.Join("\n  ", WebSummary.Sentences(web))}";
}

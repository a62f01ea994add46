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

        var marked = new StringWriter { NewLine = output.NewLine };
        WriteMarked(result, marked);
        output.Write(Wording.Spell(marked.ToString(), spellSetting));
    }

    private static void WriteMarked(Result result, TextWriter output)
    {
        Action write = result switch
        {
            RunsResult runs => () => RunsText.Write(output, runs),
            ModelsResult models => () => WriteModels(output, models),
            AnalysisResult analysis => () => AnalysisText.Write(output, analysis),
            IOwnText own => () => own.WriteMarked(output),
            ReportResult report => () => output.WriteLine($"Report: {report.Report}"),
            PerRun<CommunityResult> all => () =>
                WriteEach(output, all, one => one.Folder, one => CommunityText.Write(output, one)),
            PerRun<ScanResult> all => () => WriteEach(output, all, one => one.Folder, one => ScanText.Write(output, one)),
            PerRun<EscapeResult> all => () => WriteEach(output, all, _ => null, one => WriteEscapes(output, one)),
            ForecastResult forecast => () => WriteForecasts(output, forecast),
            TreeResult trees => () => WriteTrees(output, trees),
            LandscapeResult pool => () => Show.Words(output, PoolSummary.Describe(pool)),
            MarkovResult chain => () => output.WriteLine(TheoryText.Describe(chain)),
            CountingResult count => () => output.WriteLine(TheoryText.Describe(count)),
            OptimumResult best => () => output.WriteLine(TheoryText.Describe(best)),
            WebResult webs => () => WriteWebs(output, webs.Webs),
            FitResult fit => () => FitText.Write(output, fit),
            SpectrumResult spectrum => () => SpectrumText.Write(output, spectrum),
            _ => throw new ArgumentException("This kind of result has no text.", nameof(result)),
        };
        write();
    }

    /// <summary>
    /// What the text of a result says about how a user's files were read. A script may never look at those fields of the JSON, so
    /// the command line gives these as notices.
    /// </summary>
    internal static IEnumerable<string> Caveats(Result result) =>
        result switch
        {
            WebResult webs => webs.Webs.Where(web => web.File is not null).Select(Describe),
            FitResult fit => Caveats(fit.Reading, fit.N),
            SpectrumResult series => Caveats(series.Reading, series.N - series.Bridged),
            _ => [],
        };

    private static string[] Caveats(ColumnReading reading, int count) =>
        reading.Skipped + reading.Notes.Count > 0 ? [ColumnText.Describe(reading, count)] : [];

    private static void WriteModels(TextWriter output, ModelsResult result)
    {
        if (result.Examples is null)
        {
            output.Write(result.Models[0].ToToml());
            return;
        }

        static string[] RowOf(ModelSummary model) => [model.Model, model.Summary, model.Source];
        Show.Table(output, 3, [.. result.Models.Select(RowOf)]);
        output.WriteLine("\nExamples of models that are typed as equations:");
        Show.Table(output, 3, [.. result.Examples.Select(RowOf)]);
        output.WriteLine(
            $"\nRun one with '{Wording.Program} run MODEL', or start a spec with '{Wording.Program} models MODEL > spec.toml'."
        );
    }

    private static void WriteEach<T>(TextWriter output, PerRun<T> all, Func<T, string?> headingOf, Action<T> write)
        where T : class
    {
        foreach (T one in all.Runs)
        {
            output.Write(headingOf(one) is { } heading ? $"\n{heading}\n" : "");
            write(one);
        }
    }

    private static void WriteEscapes(TextWriter output, EscapeResult result)
    {
        Show.Words(output, EscapeSummary.Describe(result));
        string folder = Wording.ShellWord(result.Folder);
        output.WriteLine($"Stored in {result.Folder}");
        output.WriteLine(
            result.Complete
                ? $"For each trial as CSV: {Wording.Program} export {folder} escapes"
                : $"To go on: {Wording.Program} resume {folder}"
        );
    }

    private static void WriteForecasts(TextWriter output, ForecastResult result)
    {
        foreach (SetForecast set in result.Groups)
        {
            Show.Words(output, ForecastSummary.Describe(set));
        }
    }

    private static void WriteTrees(TextWriter output, TreeResult result)
    {
        Show.Words(output, TreeSummary.Describe(result));
        output.Write(result.Written is null ? "" : $"Newick: {result.Written}\n");
    }

    private static void WriteWebs(TextWriter output, IReadOnlyList<MeasuredWeb> webs)
    {
        webs.ToList().ForEach(web => output.WriteLine(Describe(web)));
        Show.Tables(output, WebSummary.Tables(webs));
        foreach (ResultInWords ranking in DistanceSummary.Describe(webs))
        {
            output.WriteLine();
            Show.Words(output, ranking);
        }
    }

    private static string Describe(MeasuredWeb web) =>
        $"{WebSummary.Heading(web)}: {string.Join("\n  ", WebSummary.Sentences(web))}";
}

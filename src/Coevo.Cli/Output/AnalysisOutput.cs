using System.Text.Json.Nodes;
using static Coevo.Cli.JsonOutput;

namespace Coevo.Cli;

/// <summary>What analyze prints.</summary>
internal static class AnalysisOutput
{
    private const int Catalogued = 10;

    public static void WriteText(TextWriter output, GroupAnalysis[] groups, string folder)
    {
        foreach (GroupAnalysis group in groups)
        {
            Show.Account(
                output,
                Summary.Heading(group),
                string.Join(' ', Summary.Story(group)),
                [.. Summary.Tables(group), .. HistorySummary.Tables(group, Catalogued)]
            );
        }

        Show.Paragraph(
            output,
            $"For CSV: coevo export {Show.ShellWord(folder)} TABLE, with {Wording.Join([.. AnalysisTables.Names], "or")}."
        );
    }

    public static void WriteJson(TextWriter output, GroupAnalysis[] groups) => Write(output, "groups", groups.Select(Describe));

    public static string FieldOf(string quantity) => quantity == Quantities.QuietFraction ? quantity : $"mean_{quantity}";

    private static JsonObject Describe(GroupAnalysis group)
    {
        var result = new JsonObject
        {
            ["model"] = group.Spec.Model,
            ["parameters"] = SpecWriter.Parameters(group.Spec.Values),
            ["runs"] = group.Runs.Count,
            ["extinct"] = group.Runs.Count(run => run.Run.Status == RunStatus.Extinct),
            ["generations"] = group.Runs.Sum(run => run.Run.Generations),
            ["cutoff"] = group.Conventions.Cutoff,
        };
        foreach ((string name, Course course) in group.Courses)
        {
            JsonObject mean = Of(course.Mean);
            mean["change"] = Of(course.Trend);
            result[FieldOf(name)] = mean;
        }

        foreach ((string name, OctaveSlope? slope, Estimate? likeliest) in group.Exponents)
        {
            JsonObject exponent = Of(slope?.Exponent);
            (exponent["from"], exponent["to"], exponent["scatter"]) = (slope?.Range.From, slope?.Range.To, slope?.Scatter);
            exponent["likelihood"] = Of(likeliest);
            result[$"{name}_exponent"] = exponent;
        }

        result["spectrum_exponent"] = result["diversity_spectrum_exponent"]!.DeepClone();
        result["abundance_fit"] = new JsonObject
        {
            ["c"] = group.AbundanceFit?.Scale,
            ["mu"] = Of(group.AbundanceFit?.Mu),
            ["beta"] = Of(group.AbundanceFit?.Beta),
        };
        HistoryJson.Add(result, group);
        return result;
    }
}

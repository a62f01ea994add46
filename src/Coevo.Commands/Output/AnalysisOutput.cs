using System.Text.Json.Nodes;
using static Coevo.Commands.JsonOutput;

namespace Coevo.Commands;

/// <summary>What analyze prints.</summary>
internal static class AnalysisOutput
{
    private const int Catalogued = 10;

    /// <summary>With more sets than this, only their comparison is printed.</summary>
    private const int MostInDetail = 4;

    public static void WriteText(
        TextWriter output,
        IEnumerable<GroupAnalysis> groups,
        int count,
        Response[] responses,
        string folder
    )
    {
        // The statistics of a steady state would bury the answer of an experiment.
        bool inDetail = count <= (responses.Length > 0 ? 1 : MostInDetail);
        List<SweepPoint> points = [];
        foreach (GroupAnalysis group in groups)
        {
            points.Add(group.Point);
            if (inDetail)
            {
                Show.Account(
                    output,
                    Summary.Heading(group),
                    string.Join(' ', Summary.Story(group)),
                    [.. Summary.Tables(group), .. HistorySummary.Tables(group, Catalogued)]
                );
            }
        }

        if (count > 1)
        {
            Show.Account(output, SweepSummary.Title(points), SweepSummary.Story(points, inDetail), [SweepSummary.Table(points)]);
        }

        if (responses.Length > 0)
        {
            Account study = ResponseSummary.Describe(responses);
            Show.Account(output, study.Title, study.Story, study.Tables);
        }

        Show.Paragraph(
            output,
            $"For CSV: {Wording.Program} export {Wording.ShellWord(folder)} TABLE, "
                + $"with {Wording.Join([.. AnalysisTables.Names], "or")}."
        );
    }

    public static void WriteJson(TextWriter output, IEnumerable<GroupAnalysis> groups, Response[] responses)
    {
        var bySet = responses.ToDictionary(response => response.Set);
        Write(output, "groups", groups.Select(group => Describe(group, bySet.GetValueOrDefault(group.Group.Set))));
    }

    private static JsonObject Describe(Response response)
    {
        var result = new JsonObject
        {
            ["pairs"] = response.Pairs,
            ["knocked_out"] = Cell(response.KnockedOut),
            ["keystone_rank"] = response.KeystoneRank,
        };
        Array.ForEach(response.Measures, measure => result[measure.Name] = Of(measure.Value));
        Array.ForEach(Response.Followed, name =>
            result[$"{name}_recovered"] = response.Drops.GetValueOrDefault(name)?.HasRecovered
        );
        return result;
    }

    private static JsonObject Describe(GroupAnalysis group, Response? response)
    {
        var result = new JsonObject
        {
            ["model"] = group.Spec.Model,
            ["parameters"] = SpecWriter.Parameters(group.Spec.Values),
            ["generations"] = group.Runs.Sum(run => run.Run.Generations),
            ["cutoff"] = group.Conventions.Cutoff,
        };
        AddSet(result, group.Group.Set.Labels, group.Group.Outcomes);
        foreach ((string name, TimeCourse course) in group.Courses)
        {
            JsonObject mean = Of(course.Mean);
            mean["change"] = Of(course.Trend);
            result[Quantities.FieldOf(name)] = mean;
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
        result["species_area"] = ListOf(group.SpeciesArea, point => new JsonObject
        {
            ["patches"] = point.Patches,
            ["established"] = point.Established,
            ["richness"] = Of(point.Richness),
        });
        result["response"] = response is null ? null : Describe(response);
        return result;
    }
}

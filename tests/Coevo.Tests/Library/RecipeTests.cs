using System.Text.Json.Nodes;
using Coevo.Reports;

namespace Coevo.Tests.Library;

public class RecipeTests : Scratch
{
    [Fact]
    public void The_measure_of_the_manual_needs_only_its_file_and_a_place_in_the_list()
    {
        string folder = Simulate("mutualistic seed=1 warmup=0 generations=4096");
        double[] shares =
        [
            .. Rows(folder, "snapshots")
                .Where(row => row["generation"] > 0)
                .GroupBy(row => row["generation"], row => row["population"])
                .Select(populations => populations.Max() / populations.Sum()),
        ];
        OpenedSet runs = ParameterSet.In(folder, [])[0].Open(TestContext.Current.CancellationToken);
        var analysis = new GroupResult(runs, Conventions.ModelA, measures: [.. MeasureList.Create(), new Dominance()]);
        var result = new AnalysisResult(folder, [analysis], isInDetail: true, []);
        JsonNode group = JsonNode.Parse(result.ToJson())["groups"][0];
        var text = new StringWriter();
        TextReport.Write(result, text);

        Assert.Equal(shares.Average(), Results.Value(group["mean_dominance"]), 1e-12);
        Assert.Equal(shares.Max(), Results.Value(group["peak_dominance"]));
        Assert.Equal([shares.Max()], AnalysisTables.PartsOf("dominance", analysis).Single().Numbers("peak"));
        Assert.Equal(
            ["mean_dominance", "peak_dominance"],
            ((string[])AnalysisTables.PartsOf("summary", analysis).Single()["measure"]).Where(name => name.Contains("dominance"))
        );
        Assert.Contains("\ndominance ", text.ToString());
    }
}

namespace Coevo.Commands;

internal sealed class AnalyzeCommand : Command
{
    private readonly Argument<string> folder = Shared.Folder();
    private readonly AnalysisChoices choices = new();
    private readonly Option<bool> json = Shared.Json();

    public AnalyzeCommand(Terminal terminal)
        : base("analyze", "Print the papers' statistics with errors: means, trends, exponents, abundances and responses.")
    {
        Add(folder);
        this.AddAll([.. choices.Options, json]);
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            AnalysisOptions options = choices.Read(parsed);
            IReadOnlyList<ParameterSet> sets = ParameterSet.In(path, options.Where);
            IEnumerable<GroupAnalysis> groups = GroupAnalysis.AnalyzeEach(sets, options);
            Response[] responses = Response.MeasureAll(sets, options);
            if (parsed.GetValue(json))
            {
                AnalysisOutput.WriteJson(terminal.Output, groups, responses);
            }
            else
            {
                AnalysisOutput.WriteText(terminal.Output, groups, sets.Count, responses, path);
            }
        });
    }
}

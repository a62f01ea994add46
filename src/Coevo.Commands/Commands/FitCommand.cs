namespace Coevo.Commands;

internal sealed class FitCommand : Command
{
    private readonly DataChoices data = new();
    private readonly Option<bool> discrete = new("--discrete") { Description = "The values are counts" };
    private readonly Option<string> xmin = Shared.Value("--xmin", "X", "Where the law starts; found from the data when absent");
    private readonly Option<string> trials = Shared.Value(
        "--bootstrap",
        "N",
        "Test the fit on N synthetic sets; 1000 give its p-value to about 0.02"
    );
    private readonly Option<string> seed = Shared.Value("--seed", "S", "Of the bootstrap; 1 when absent");
    private readonly Option<bool> json = Shared.Json();

    public FitCommand(Terminal terminal)
        : base("fit", "Fit a power law to your own data, by the method of Clauset, Shalizi and Newman.")
    {
        Add(data.File);
        this.AddAll([discrete, xmin, trials, seed, .. data.Options, json]);
        SetAction(parsed =>
        {
            Setting? bootstrap = parsed.Setting(trials, "the number of sets");
            parsed.RefuseIdle(bootstrap is null ? [seed] : [], $"without {trials.Name}");
            var study = new FitStudy(
                data.Read(parsed),
                parsed.GetValue(discrete),
                parsed.Setting(xmin, "xmin"),
                bootstrap is null ? 0 : (int)Numbers.Count(bootstrap, 10, 100_000),
                parsed.Seed(seed)
            );
            data.Draw(parsed, () => DataFigures.Create(study), terminal);
            FitOutput.Write(terminal, study, parsed.GetValue(json));
        });
    }
}

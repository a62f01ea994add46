namespace Coevo.Commands;

internal sealed class LandscapeCommand : Command
{
    private const string UsualFolder = "landscape-report";

    private readonly Argument<string> source = new("MODEL|SPEC.toml|DIR")
    {
        Description = "A model's name, a spec file or the folder of a run",
    };
    private readonly Option<string> seed = Shared.Value(
        "--seed",
        "S",
        "Chooses the samples, and the landscape as in a run; 1 when absent"
    );
    private readonly Option<string> landscapeSeed = Shared.Value("--landscape-seed", "S", "Chooses the pool of species");
    private readonly Option<string[]> set = Shared.Set();
    private readonly Option<string> communities = Shared.Value(
        "--communities",
        "K",
        "How many random feasible communities to build; 100 when absent"
    );
    private readonly Option<string> species = Shared.Value(
        "--species",
        "N",
        "The random species that each starts from; 2 to 4 in mutualistic and else 200 when absent"
    );
    private readonly Option<string> target = Shared.Value(
        "--out",
        "DIR2",
        $"Where to write the page; the run's folder or {UsualFolder} when absent, and nowhere with --json"
    );
    private readonly Option<bool> noReport = Shared.NoReport();
    private readonly Option<bool> json = Shared.Json();

    public LandscapeCommand(Terminal terminal)
        : base("landscape", "Describe a pool of species: interactions, traits, correlations and random feasible communities.")
    {
        Add(source);
        this.AddAll([seed, landscapeSeed, set, communities, species, target, noReport, json]);
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(source);
            parsed.RefuseIdle(parsed.GetValue(noReport) ? [target] : [], $"with {noReport.Name}");
            Setting?[] seeds =
            [
                parsed.Setting(seed, SpecKeys.Seed.Name),
                parsed.Setting(landscapeSeed, SpecKeys.LandscapeSeed.Name),
            ];
            var pool = new PoolStudy(
                PoolStudy.SpecOf(path, [.. seeds.OfType<Setting>(), .. parsed.Settings(set)]),
                (int)(
                    parsed.Count(communities, "the number of communities", 0, PoolStudy.MostCommunities)
                    ?? PoolStudy.UsualCommunities
                ),
                (int?)parsed.Count(species, "the number of species", 1, MeanField.MostSpecies)
            );
            PoolOutput.Write(terminal.Output, pool, parsed.GetValue(json));
            string usual = PoolStudy.IsRun(path) ? path : UsualFolder;
            if ((parsed.GetValue(target) ?? (parsed.GetValue(noReport) || parsed.GetValue(json) ? null : usual)) is { } folder)
            {
                terminal.Output.Flush();
                terminal.Notice($"Page: {StudyPage.Write(pool, folder)}");
            }
        });
    }
}

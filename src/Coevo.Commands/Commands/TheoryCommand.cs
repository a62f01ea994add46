namespace Coevo.Commands;

internal sealed class TheoryCommand : Command
{
    private readonly Terminal terminal;

    public TheoryCommand(Terminal terminal)
        : base("theory", "The papers' results for one species, and for a whole pool.")
    {
        this.terminal = terminal;
        AddTopic("markov", "The exact Markov chain of a single species: its distribution and its lifetime.", (spec, _) =>
            TheoryOutput.Of(SolveChain(spec))
        );

        Option<string> chance = Shared.Value(
            "--pair-chance",
            "Q",
            "The chance that two species suit each other; 0.25 when absent"
        );
        AddTopic("counting", "How many stable communities the mutualistic pool holds.", (spec, parsed) =>
            {
                double q = parsed.Setting(chance, "the chance") is { } setting ? Numbers.Real(setting, 0, 0.99) : 0.25;
                return TheoryOutput.Of(new CommunityCount(MutualisticGenes(spec), q));
            })
            .Add(chance);

        AddTopic("optimum", "The community towards which the mutualistic model evolves.", (spec, _) =>
            MutualisticGenes(spec) is var genes && spec.Get(SpecKeys.Fecundity) > 1
                ? TheoryOutput.Of(
                    new MutualisticOptimum(genes, (int)spec.Get(SpecKeys.Fecundity)),
                    spec.Get(SpecKeys.CarryingCapacity)
                )
                : throw new BadInputException("with fecundity = 1 no community lasts, so there is no optimum")
        );
    }

    private static QuasiStationary SolveChain(RunSpec spec)
    {
        if (spec.StartingSpecies is not [Species only] || (spec.Definition.HasProducers && spec.NamedSpecies.Length == 0))
        {
            throw new BadInputException(
                "the chain needs one species: the model mutualistic, or a spec with one [[species]] block"
            );
        }

        try
        {
            return SingleSpeciesChain.Solve(spec.CreateMeanField(), only.Genome);
        }
        catch (LimitExceededException limit)
        {
            throw new BadInputException(limit.Message);
        }
    }

    private static int MutualisticGenes(RunSpec spec)
    {
        ModelDefinition model = spec.Definition;
        SpecKey[] fixedKeys = [SpecKeys.Landscape, SpecKeys.Connectance, SpecKeys.InteractionShape, SpecKeys.InteractionLimit];
        return model.Name == "mutualistic" && fixedKeys.All(key => model.Defaults[key].Equals(spec.Values.GetValueOrDefault(key)))
            ? spec.Landscape.GenomeLength
            : throw new BadInputException(
                "this result holds for the mutualistic model with its default interactions, uniform from -1 to 1"
            );
    }

    private Command AddTopic(string name, string description, Func<RunSpec, ParseResult, TheoryOutput> work)
    {
        var source = new Argument<string>("MODEL|SPEC.toml")
        {
            Description = "Where the parameters come from",
            DefaultValueFactory = _ => "mutualistic",
        };
        (Option<string[]> set, Option<bool> json) = (Shared.Set(), Shared.Json());
        var topic = new Command(name, description) { source, set, json };
        topic.SetAction(parsed =>
        {
            RunSpec spec = SpecChecker.Check(SpecDraft.Load(parsed.GetRequiredValue(source), parsed.Settings(set)));
            spec.Definition.RefuseIfMissing(parsed.GetRequiredValue(source));
            work(spec, parsed).Write(terminal.Output, parsed.GetValue(json));
        });
        Add(topic);
        return topic;
    }
}

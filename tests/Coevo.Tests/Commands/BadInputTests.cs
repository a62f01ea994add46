namespace Coevo.Tests.Commands;

/// <summary>Each mistake gives exit status 2 and one line that names it, before anything is written.</summary>
public class BadInputTests : Scratch
{
    private const string Pair = "model = 'predator-prey'\nmutation_rate = 0\n";
    private const string One = "\n[[species]]\npopulation = 1";

    [Theory]
    [InlineData("mutalistic", "did you mean mutualistic?")]
    [InlineData("missing.toml", "no such spec file")]
    [InlineData("mutualistic --generation 5", "did you mean --generations?")]
    [InlineData("mutualistic 100", "'100' is one argument too many")]
    [InlineData("mutualistic --generations 0", "--generations: generations must be a whole number from 1")]
    [InlineData("mutualistic --generations 1.5", "whole number")]
    [InlineData("mutualistic --generations 1.000", "ambiguous")]
    [InlineData("mutualistic --generations 2^999", "to 1e15")]
    [InlineData("mutualistic --warmup -1", "not '-1'")]
    [InlineData("mutualistic --warmup 1e-40", "whole number")]
    [InlineData("mutualistic --seed 2^63", "to 9223372036854775807")]
    [InlineData("mutualistic --seed 1 --set seed=2", "given twice")]
    [InlineData("mutualistic --set model=predator-prey", "given twice")]
    [InlineData("mutualistic --set fecundity", "KEY=VALUE")]
    [InlineData("mutualistic --set mutation_rat=0.1", "did you mean mutation_rate?")]
    [InlineData("mutualistic --set efficiency=1", "not used by mutualistic")]
    [InlineData("mutualistic --set resource=5", "has no producers")]
    [InlineData("mutualistic --set producer_fraction=0.1", "has no producers")]
    [InlineData("mutualistic --set genome_length=65", "from 1 to 64")]
    [InlineData("mutualistic --set genome_length=3 --set founders=9", "the 8 genomes")]
    [InlineData("mutualistic --set founders=10001", "to 10000")]
    [InlineData("mutualistic --set founders=2 --set founder_size=1e12", "above the limit")]
    [InlineData("mutualistic --set mutation_rate=NaN", "from 0 to 1")]
    [InlineData("mutualistic --set mutation_rate=0,001", "from 0 to 1")]
    [InlineData("mutualistic --set mutation=all", "per-gene or one-bit")]
    [InlineData("mutualistic --set carrying_capacity=0", "from 1 to inf")]
    [InlineData("mutualistic --set sample_every=0", "from 1")]
    [InlineData("mutualistic --set checkpoint_seconds=0", "from 0.001")]
    [InlineData("mutualistic --set matrix=[[0]]", "spec file")]
    [InlineData("predator-prey --set producer_fraction=0", "raise producer_fraction")]
    [InlineData("predator-prey --set resource=inf", "to 1e15")]
    [InlineData("functional-response --set carrying_capacity=100", "not used by functional-response")]
    [InlineData("adaptive-foraging --set interaction_limit=1.5", "at most 1")]
    public void Wrong_options(string arguments, string message) =>
        AssertRefused(["run", .. arguments.Split(' '), "--out", At("run")], message);

    [Theory]
    [InlineData("", "names no model")]
    [InlineData("modle = 'mutualistic'", "line 1: unknown key 'modle'; did you mean model?")]
    [InlineData(
        "My first spec\nmodel = 'mutualistic'",
        "line 1: cannot read 'My first spec'; write key = value, or start a comment with #"
    )]
    [InlineData("model = “mutualistic”", "straight quotes")]
    [InlineData(
        "model = 'mutualistic'\r\n\r\nmutation_rate = 0,001",
        "line 3: cannot read 'mutation_rate = 0,001'; write numbers without commas"
    )]
    [InlineData("model = 'mutualistic'\nfecundity = true", "line 2: fecundity must be a whole number")]
    [InlineData("model = 'mutualistic'\nfecundity = [1,\n2]", "line 2: fecundity must be a whole number")]
    [InlineData("model = 'mutualistic'\nseed = 1\nSeed = 2", "line 3: 'seed' is already set on line 2")]
    [InlineData("model = 'mutualistic'\n[run]\nseed = 1", "line 2: a spec has no section 'run'")]
    [InlineData("model = 'mutualistic'\0\0", "this is not text")]
    [InlineData("model = 'mutualistic'" + One, "line 2: this species needs a genome")]
    [InlineData("model = 'mutualistic'" + One + "\ngenome = 8192", "line 4: genome must be a whole number from 0 to 8191")]
    [InlineData("model = 'mutualistic'" + One + "\ngenome = 1" + One + "\ngenome = '1'", "line 7: genome 1 is listed twice")]
    [InlineData("model = 'mutualistic'" + One + "\ngenome = 1\nseed = 1", "line 5: seed stands inside a [[species]] block")]
    [InlineData("model = 'mutualistic'" + One + "\ngenom = 1", "did you mean genome?")]
    [InlineData("model = 'mutualistic'\nfounders = 3" + One + "\ngenome = 1", "line 2: founders is not used")]
    [InlineData("model = 'mutualistic'\n[[species]]\ngenome = 1", "needs a population")]
    [InlineData("model = 'mutualistic'\n[[species]]\ngenome = 1\npopulation = 0", "must add up to between 1")]
    [InlineData("model = 'predator-prey'" + One + "\ngenome = 1\ncoupling = 1", "line 5: coupling needs a matrix")]
    [InlineData("model = 'predator-prey'\nmatrix = [[0]]" + One, "line 2: a matrix needs mutation_rate = 0")]
    [InlineData(Pair + "matrix = [[0, 1],\n[0]]" + One + One, "line 4: the matrix must be square")]
    [InlineData(Pair + "matrix = [[0, 1], [1, 0]]" + One, "line 3: the matrix needs one [[species]] block for each row")]
    [InlineData(Pair + "matrix = []", "one [[species]] block for each row")]
    [InlineData(Pair + "matrix = [0]" + One, "each row of the matrix must be a list")]
    [InlineData(Pair + "matrix = [[nan]]" + One, "an element of the matrix must be a number")]
    [InlineData(Pair + "matrix = [[0]]\nconnectance = 1" + One, "line 4: connectance is not used in a spec with its own matrix")]
    [InlineData(Pair + "matrix = [[0]]" + One + "\ngenome = 0", "has no genome")]
    [InlineData(Pair + "matrix = [[0]]" + One + "\ncoupling = -1", "coupling must be a number from 0")]
    [InlineData(Pair + "matrix = [[0, 0], [0, 0]]" + One + "\nname = 'a'" + One + "\nname = 'a'", "a name of its own")]
    [InlineData("model = 'functional-response'\nmutation_rate = 0\nmatrix = [[2]]" + One, "to 1, not '2'")]
    [InlineData("model = 'functional-response'\nmutation_rate = 0\nmatrix = [[0]]" + One + "\ncost = 0.1", "cost is not used")]
    public void Wrong_specs(string toml, string message) =>
        AssertRefused(["run", Save("spec.toml", toml), "--out", At("run")], message);

    [Fact]
    public void Specs_past_their_limits()
    {
        AssertRefused(["run", Save("large.toml", new string('#', 9 << 20)), "--out", At("run")], "limit of 8 MB");
        AssertRefused(
            ["run", Save("deep.toml", "matrix = " + new string('[', 100_000)), "--out", At("run")],
            "nested too deeply"
        );
    }

    [Fact]
    public void Wrong_folders_and_commands()
    {
        string run = At("done");
        Command.Coevo(Specs.RunArguments("mutualistic generations=100", run)).Expect(0);
        Save("notes.txt", "mine");

        AssertRefused(["run", "mutualistic", "--out", run], "already holds a run");
        AssertRefused(["run", "mutualistic", "--out", Root], "not empty");
        AssertRefused(["run", "mutualistic", "--out", At("notes.txt/run")], "is a file");
        AssertRefused(["run", "mutualistic", "--out", ""], "empty");
        AssertRefused(["run", run], "coevo resume");
        AssertRefused(["run"], "run needs MODEL|SPEC.toml");
        AssertRefused(["resume", run, "--generations", "99"], "100 generations are already recorded");
        AssertRefused(["resume", At("nowhere")], "no such folder");
        AssertRefused(["resume", Path.Combine(run, "series")], "no run in this folder");
        AssertRefused(["status", At("notes.txt")], "this is a file");
        AssertRefused(["export", run, "serie"], "did you mean series?");
        AssertRefused(["models", "predator"], "did you mean predator-prey?");
        AssertRefused(["stats", run], "did you mean status?");
    }

    [Theory]
    [InlineData("community mutualistic", "names no species")]
    [InlineData("community nowhere", "no such spec file or run folder")]
    [InlineData("community SPEC --at 5", "only a run has snapshots")]
    [InlineData("community RUN --at 9999", "the run ends at generation 4196")]
    [InlineData("community RUN --at soon", "whole number")]
    [InlineData("community RUN --set connectance=0.5", "keeps its connectance")]
    [InlineData("community RUN --invader 8192", "from 0 to 8191")]
    [InlineData("community SPEC --invader wolf", "the name of a species")]
    [InlineData("community SPEC --invader hare", "a resident already")]
    [InlineData("community SPEC --mutation-rate 2", "from 0 to 1")]
    [InlineData("community SPEC --steps 5", "no effect without --scan")]
    [InlineData("community SPEC --scan resource=1..2 --invader hare", "no effect with --scan")]
    [InlineData("community SPEC --scan resource", "KEY=FROM..TO")]
    [InlineData("community SPEC --scan coupling.gras=0..1", "did you mean coupling.grass?")]
    [InlineData("community SPEC --scan efficiency=0..1", "cannot be scanned here")]
    [InlineData("community SPEC --scan cost.hare=-1..1", "cost.hare must be a number from 0")]
    [InlineData("community SPEC --scan fecundity=2..3", "whole number")]
    [InlineData("community SPEC --scan carrying_capacity=1..inf", "finite")]
    [InlineData("community SPEC --scan resource=1..2 --steps 1e9", "from 1 to 1000")]
    [InlineData("community SPEC --scan resource=1,2 --steps 3", "lists its values")]
    [InlineData("theory", "'coevo theory --help'")]
    [InlineData("theory count", "did you mean counting?")]
    [InlineData("theory counting --pair-chance 1", "from 0 to 0.99")]
    [InlineData("theory optimum predator-prey", "holds for the mutualistic model")]
    [InlineData("theory optimum --set connectance=0.5", "default interactions")]
    [InlineData("theory optimum --set fecundity=1", "no optimum")]
    [InlineData("theory markov SPEC", "needs one species")]
    [InlineData("theory markov --set carrying_capacity=1e9", "limit of the exact chain")]
    [InlineData("theory markov --set carrying_capacity=inf", "limit of the exact chain")]
    [Trait("Tier", "Slow")]
    public void Wrong_questions_to_the_theory(string arguments, string message)
    {
        string spec = Save("spec.toml", Specs.GrassCloverHare),
            run = Runner.Start(Specs.Of("mutualistic seed=1 generations=100"), At("run")).Folder;
        AssertRefused(
            [
                .. arguments
                    .Split(' ')
                    .Select(word =>
                        word switch
                        {
                            "SPEC" => spec,
                            "RUN" => run,
                            _ => word,
                        }
                    ),
            ],
            message
        );
    }

    [Fact]
    public void Wrong_communities()
    {
        AssertRefused(
            ["community", Save("ragged.toml", Pair + "matrix = [[0, 1],\n[0]]" + One + One)],
            "line 4: the matrix must be square"
        );
        AssertRefused(
            ["community", Save("short.toml", Pair + "matrix = [[0]]" + One + One)],
            "line 3: the matrix needs one [[species]] block"
        );
        AssertRefused(["community", Save("name.toml", Pair + One + "\ngenome = 1\nname = '2'")], "looks like another genome");
        AssertRefused(
            ["community", Save("large.toml", Pair + string.Concat(Enumerable.Range(0, 501).Select(i => $"{One}\ngenome = {i}")))],
            "limit of the theory is 500"
        );
    }

    private void AssertRefused(string[] arguments, string message)
    {
        string[] Everything() =>
            [.. Directory.GetFileSystemEntries(Root, "*", SearchOption.AllDirectories).Order(), .. Contents(Root)];
        string[] before = Everything();
        Outcome outcome = Command.Coevo(arguments).Expect(2);
        Assert.Contains(message, Assert.Single(outcome.Error.TrimEnd().Split('\n')));
        Assert.Empty(outcome.Output);
        Assert.Equal(before, Everything());
    }
}

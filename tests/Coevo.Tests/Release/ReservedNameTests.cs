namespace Coevo.Tests.Release;

/// <summary>
/// A model's own name goes first, so no later key can break a model. Only the keys that every run needs are refused.
/// </summary>
public class ReservedNameTests
{
    private static readonly string[] Reserved =
    [
        .. "generations warmup seed landscape_seed fecundity death_probability reproduction mutation_rate mutation".Split(' '),
        .. "landscape epistasis genome_length connectance producer_fraction interaction_shape interaction_limit".Split(' '),
        .. "founders founder_size grid migration_rate treatment".Split(' '),
        .. "sample_every snapshot_every abundance_threshold community_rows checkpoint_seconds".Split(' '),
        .. "model matrix species replicates sweep event user_model patch parent run group".Split(' '),
    ];

    [Fact]
    public void A_parameter_may_have_any_name_but_those_that_every_run_needs()
    {
        IEnumerable<string> keys = SpecKeys.All.Select(key => key.Name);
        string[] candidates = [.. Reserved.Union(keys).Union(["immigration_rate", "ancestry", "damping", "equations"])];

        Assert.Equal(Reserved, candidates.Where(IsRefused));
    }

    [Theory]
    [InlineData("gaia")]
    [InlineData("equations")]
    [InlineData("thermal-niches")]
    public void A_stored_model_keeps_a_name_that_a_later_release_has_taken(string name)
    {
        var spec = RunSpec.Parse(
            $"""
            model = "{name}"
            [[user_model]]
            name = "{name}"
            summary = "A model of a user"
            based_on = "mutualistic"
            class = "Own"
            program = "own"
            defaults.pull = 0.5
            """
        );

        Assert.Contains("\npull = 0.5 ", RunSpec.Parse(spec.ToToml()).ToToml());
    }

    private static bool IsRefused(string name)
    {
        string spec = $"""
            model = "own"
            [[user_model]]
            name = "own"
            summary = "A model of a user"
            based_on = "mutualistic"
            class = "Own"
            program = "own"
            defaults.{name} = 0.5
            """;
        try
        {
            string stored = RunSpec.Parse(spec).ToToml();
            Assert.Contains($"\n{name} = 0.5 ", RunSpec.Parse(stored).ToToml());
            return false;
        }
        catch (BadInputException error) when (error.Message.Contains($"cannot be called '{name}'"))
        {
            return true;
        }
    }
}

using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>
/// Solve the exact Markov chain of a single species, for its distribution and its lifetime. It takes up to 30,000 parents, and
/// for a food web needs a spec that lists the one species.
/// </summary>
/// <param name="Source">The model or the spec file that gives the parameters.</param>
public sealed record MarkovRequest([Path("MODEL|SPEC.toml")] string Source = MarkovRequest.UsualModel)
    : TheoryRequest<MarkovResult>(Source)
{
    private protected override MarkovResult Solve(RunSpec spec)
    {
        if (spec.StartingSpecies is not [Species only] || (spec.Pool.Traits.Length > 0 && spec.NamedSpecies.Length == 0))
        {
            throw new BadInputException(
                "the chain needs one species: the model mutualistic, or a spec with one [[species]] block"
            );
        }

        if (spec.Environment is not [] || spec.HasImmigrants)
        {
            throw new BadInputException("the chain holds for a species that is left alone, without an environment or immigrants");
        }

        try
        {
            return new(SingleSpeciesChain.Solve(spec.CreateMeanField(), only.Genome));
        }
        catch (LimitExceededException limit)
        {
            throw new BadInputException(limit.Message);
        }
    }
}

/// <summary>The population of a single species while it lasts.</summary>
public sealed record MarkovResult : Result
{
    private readonly QuasiStationary chain;

    internal MarkovResult(QuasiStationary chain) => this.chain = chain;

    /// <summary>The mean population while the species lasts.</summary>
    public double Mean => chain.Mean;

    /// <summary>Its variance.</summary>
    public double Variance => chain.Variance;

    /// <summary>The mean number of generations until it dies out. It is null above 10^100.</summary>
    public double? MeanLifetime => chain.MeanLifetime;

    /// <summary>The populations that it can have.</summary>
    public IReadOnlyList<long> Populations => [.. chain.Distribution.Select(state => (long)state.Population)];

    /// <summary>The probability of each.</summary>
    public IReadOnlyList<double> Probabilities => [.. chain.Distribution.Select(state => state.Probability)];
}

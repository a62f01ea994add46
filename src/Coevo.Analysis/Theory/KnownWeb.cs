namespace Coevo.Analysis;

/// <summary>
/// A community that is one of the <see cref="SimpleWebs"/>, with its populations in the order of the residents.
/// </summary>
internal sealed record KnownWeb(string Kind, IReadOnlyList<double> Populations, double? LongChainFactor = null)
{
    public static KnownWeb? Recognize(MeanField field, IReadOnlyList<Species> residents)
    {
        FunctionalResponseModel? model =
            field.Model as FunctionalResponseModel ?? (field.Model as AdaptiveForagingModel)?.Response;
        if (model is null || field.Fecundity == 1)
        {
            return null;
        }

        var webs = new SimpleWebs(model.Resource, model.Efficiency, (int)field.Fecundity);
        var community = new Community(field.Landscape, [.. residents.Select(Resident.Founder)]);
        double[] couplings = community.Couplings[..community.Count];
        FeedingLinks links = community.Links;
        int[] producers = MeanField.Present(couplings);
        if (links.Count == 0 && producers.Length == couplings.Length)
        {
            return webs.CompetingProducers(couplings) is { } winner
                ? new(producers.Length == 1 ? "lone producer" : "competing producers", winner)
                : null;
        }

        bool areTwoLinkedProducers = (couplings.Length, producers.Length, links.Count) == (2, 2, 1);
        if (
            field.Model == model
            && areTwoLinkedProducers
            && links.Pairs[0] is (ushort predator, ushort prey)
            && predator != prey
        )
        {
            (double eaten, double eater) = webs.IntraguildPredation(couplings[prey], couplings[predator], links.Strengths[0]);
            return new("intraguild predation", prey == 0 ? [eaten, eater] : [eater, eaten]);
        }

        return producers is [int producer] && links.Count == couplings.Length - 1
            ? Chain(webs, links, producer, couplings[producer])
            : null;
    }

    private static KnownWeb? Chain(SimpleWebs webs, FeedingLinks links, int producer, double coupling)
    {
        List<int> levels = [producer];
        List<double> strengths = [];
        while (strengths.Count < links.Count)
        {
            int k = Array.FindIndex(links.Pairs, 0, links.Count, link =>
                link.Prey == levels[^1] && !levels.Contains(link.Predator)
            );
            if (k < 0)
            {
                return null;
            }

            levels.Add(links.Pairs[k].Predator);
            strengths.Add(links.Strengths[k]);
        }

        return webs.FoodChain(coupling, strengths) is { } populations
            ? new(
                "food chain",
                [.. Enumerable.Range(0, levels.Count).Select(species => populations[levels.IndexOf(species)])],
                strengths.Distinct().Count() == 1 ? webs.LongChainFactor(strengths[0]) : null
            )
            : null;
    }
}

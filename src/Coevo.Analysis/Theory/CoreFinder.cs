namespace Coevo.Analysis;

/// <summary>
/// Reduces lasting species to a feasible core. A run meets the same few sets of species again and again, so their fixed points
/// are remembered. An instance serves one thread.
/// </summary>
internal sealed class CoreFinder(MeanField field)
{
    private const int MostRemembered = 1 << 14;

    /// <summary>Fewer species are as quickly solved afresh, and are often remembered.</summary>
    private const int FewestToShrink = 24;

    private readonly Dictionary<ulong[], Feasibility> known = new(new GenomeListComparer());

    /// <summary>Whether each set of species is solved afresh, which gives the same core more slowly.</summary>
    public bool TakesNoShortcut { get; init; }

    /// <summary>The core, in the given order, and in a logistic model its fixed point, in the order of the genomes.</summary>
    public (IReadOnlyList<Species> Core, LogisticSolution? Solution) Reduce(IReadOnlyList<Species> lasting)
    {
        List<Species> core = [.. lasting];
        while (field.Model is LogisticModel model && core.Count > 0)
        {
            if (core.Count >= FewestToShrink && !TakesNoShortcut)
            {
                ShrinkingWeb.RemoveInfeasible(field, model, core);
            }

            Feasibility verdict = Judge(model, core);
            if (verdict.Infeasible.Length == 0)
            {
                return (core, verdict.Solution);
            }

            core.Remove(core.Where(one => verdict.Infeasible.Contains(one.Genome)).Reverse().MinBy(one => one.Population));
        }

        return (core, null);
    }

    private Feasibility Judge(LogisticModel model, List<Species> core)
    {
        ulong[] genomes = [.. core.Select(one => one.Genome)];
        Array.Sort(genomes);
        if (!known.TryGetValue(genomes, out Feasibility? verdict))
        {
            if (known.Count == MostRemembered)
            {
                known.Clear();
            }

            // Species that cannot be told apart have a continuum of fixed points.
            var solution = LogisticSolution.Solve(field, model, genomes, countDigits: false);
            ulong[] infeasible =
                solution.Populations is { } populations ? [.. genomes.Where((_, i) => populations[i] <= 0)]
                : field.Solve(core).IsFeasible ? []
                : genomes;
            known[genomes] = verdict = new Feasibility(solution, infeasible);
        }

        return verdict;
    }

    private sealed record Feasibility(LogisticSolution Solution, ulong[] Infeasible);
}

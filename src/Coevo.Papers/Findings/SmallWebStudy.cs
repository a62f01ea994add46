using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Papers;

/// <summary>The fixed points of intraguild predation and of food chains in Rikvold (2009b), found numerically.</summary>
internal sealed class SmallWebStudy
{
    private const int Steps = 50;
    private const int Halvings = 22;

    private readonly RunSpec pair = ShippedSpecs.Read("intraguild-predation");
    private readonly RunSpec foragingPair = ShippedSpecs.Read("intraguild-predation", (SpecKeys.Model, "adaptive-foraging"));
    private readonly RunSpec chain = ShippedSpecs.Read("food-chain");

    /// <summary>The populations of each chain from two levels up to those of the spec.</summary>
    public IEnumerable<IReadOnlyList<double>> Chains =>
        ShorterChains.Select(species => chain.CreateMeanField().Solve(species).Populations!);

    /// <summary>The factor by which each level of an endless chain is smaller than the one below.</summary>
    public double LongChainFactor => KnownWeb.Recognize(chain.CreateMeanField(), chain.StartingSpecies)!.LongChainFactor!.Value;

    public IEnumerable<Finding> Findings
    {
        get
        {
            static bool Coexist(Attractor state) => state.Fate.Populations?.All(population => population > 0) ?? false;
            double[] weaker = [.. Couplings.SkipLast(1)];
            return
            [
                Finding.Exact(
                    "FR-intraguild.fixed-points",
                    Couplings.Max(coupling => Discrepancy(Pair(pair, 1, coupling), pair.StartingSpecies))
                ),
                new("FR-intraguild.threshold", Boundary(coupling => PreyInvades(pair, 1, coupling))),
                Finding.Exact("FR-chain", ShorterChains.Max(species => Discrepancy(chain.CreateMeanField(), species))),
                Finding.Exact(
                    "AF-coexistence.strong-prey",
                    weaker.Intersect(Attractors(foraging: true, 1).Where(Coexist).Select(state => state.Value)).Count()
                        / (double)weaker.Length
                ),
                new("AF-coexistence.bistable-from", Boundary(coupling => PreyInvades(foragingPair, 0.5, coupling))),
                new("AF-coexistence.bistable-to", EndOfCoexistence(0.5)),
            ];
        }
    }

    private static double[] Couplings => [.. Enumerable.Range(0, Steps + 1).Select(step => (double)step / Steps)];

    private IEnumerable<Species[]> ShorterChains =>
        Enumerable.Range(2, chain.StartingSpecies.Count - 1).Select(levels => chain.StartingSpecies.Take(levels).ToArray());

    /// <summary>
    /// Gives the attractors along η2, the coupling of the predator, as <c>coevo community --scan</c> finds them.
    /// </summary>
    public IReadOnlyList<Attractor> Attractors(bool foraging, double preyCoupling) =>
        Bifurcation.Scan(
            coupling => Pair(foraging ? foragingPair : pair, preyCoupling, coupling),
            Couplings,
            pair.StartingSpecies
        );

    private static MeanField Pair(RunSpec spec, double preyCoupling, double predatorCoupling) =>
        spec.CreateMeanField(new MatrixLandscape(spec.Matrix!, [preyCoupling, predatorCoupling], [0, 0]));

    /// <summary>The largest difference between the closed form and the numerical fixed point, as a share of the total.</summary>
    private static double Discrepancy(MeanField field, IReadOnlyList<Species> species)
    {
        IReadOnlyList<double> closed = KnownWeb.Recognize(field, species)!.Populations;
        return closed.Zip(field.Solve(species).Populations!, (one, other) => Math.Abs(one - other)).Max() / closed.Sum();
    }

    private static bool PreyInvades(RunSpec spec, double preyCoupling, double predatorCoupling) =>
        Pair(spec, preyCoupling, predatorCoupling)
            .Solve([spec.StartingSpecies[1]])
            .MultiplicationRate(spec.StartingSpecies[0].Genome) > 1;

    /// <summary>The η2 up to which something holds, by bisection.</summary>
    private static Estimate Boundary(Predicate<double> holds)
    {
        double low = 0;
        double high = 1;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (low + high) / 2;
            (low, high) = holds(middle) ? (middle, high) : (low, middle);
        }

        return Estimate.Exact((low + high) / 2);
    }

    /// <summary>Each trial starts from the last state of coexistence, whose basin shrinks towards the end.</summary>
    private Estimate EndOfCoexistence(double preyCoupling)
    {
        IReadOnlyList<Species> start = foragingPair.StartingSpecies;
        return Boundary(coupling =>
        {
            Equilibrium point = Pair(foragingPair, preyCoupling, coupling).Solve(start);
            start = point.IsFeasible ? point.InWholeNumbers()! : start;
            return point.IsFeasible;
        });
    }
}

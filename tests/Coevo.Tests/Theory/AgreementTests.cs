using MathNet.Numerics.Statistics;

namespace Coevo.Tests.Theory;

/// <summary>
/// Theory against the engine. Populations are in the millions, so that the theory's own error, of order 1/n, lies far below
/// the standard errors, which come from independent batches.
/// </summary>
[Trait("Tier", "Slow")]
public class AgreementTests
{
    private const int Batches = 200;
    private const int BatchLength = 1000;

    public static MatrixTheoryData<string, int> Communities => new(Specs.Models.Select(row => row.Data), [1, 2]);

    [Theory]
    [MemberData(nameof(Communities))]
    public void Simulated_means_and_covariances_are_the_predicted_ones(string model, int seed)
    {
        (RunSpec spec, Equilibrium point) = RandomStableCommunity(model, seed);
        Simulation simulation = spec.CreateSimulation();
        double[] fast = PValues(point, Batches, () =>
        {
            simulation.Advance(1);
            return simulation.GetSpecies();
        });
        Assert.All(fast, Statistics.Accept);

        var wrong = new LiteralEngine(spec, new Random(seed), Fault.PoissonBirths);
        IReadOnlyList<Species> species = spec.StartingSpecies;
        Statistics.Reject(
            PValues(point, Batches / 4, () =>
                    species = [
                        .. species.Zip(LiteralModels.Probabilities(spec, species), (one, p) =>
                            one with
                            {
                                Population = spec.Get(SpecKeys.Fecundity) * wrong.Parents(one.Population, p),
                            }
                        ),
                    ]
                )
                .Min()
        );
    }

    [Theory]
    [MemberData(nameof(Communities))]
    public void Invaders_grow_at_their_multiplication_rate(string model, int seed)
    {
        const int Arrivals = 1000,
            Repeats = 2000;
        (RunSpec spec, Equilibrium point) = RandomStableCommunity(model, seed);
        MeanField field = spec.CreateMeanField();
        var reproduction = new Reproduction((int)field.Fecundity, 0, MutationScheme.OneBit);
        ulong[] strangers =
        [
            .. Enumerable
                .Range(1000, 200)
                .Select(genome => (ulong)genome)
                .Where(genome =>
                    point.MultiplicationRate(genome) > 0.2 && point.MultiplicationRate(genome) < 0.9 * field.Fecundity
                )
                .Take(6),
        ];
        Assert.Equal(6, strangers.Length);
        Assert.All(strangers, genome =>
        {
            var simulation = new Simulation(
                field.Model,
                field.Landscape,
                reproduction,
                [.. spec.StartingSpecies, new Species(genome, Arrivals)],
                genome
            );
            Resident[] start = simulation.State.Residents;
            double[] growth =
            [
                .. Enumerable
                    .Range(0, Repeats)
                    .Select(_ =>
                    {
                        simulation.State = simulation.State with { Residents = start };
                        simulation.Advance(1);
                        return (double)simulation.GetSpecies().Single(one => one.Genome == genome).Population / Arrivals;
                    }),
            ];
            Statistics.Accept(MeanIs(point.MultiplicationRate(genome).Value, growth));
            Statistics.Reject(MeanIs(1.02 * point.MultiplicationRate(genome).Value, growth));
        });
    }

    [Theory]
    [InlineData("mutualistic carrying_capacity=2e7")]
    [InlineData("predator-prey resource=2e7 connectance=0.5 producer_fraction=0.3")]
    [InlineData("functional-response resource=2e7 connectance=1 producer_fraction=0.8")]
    [InlineData("adaptive-foraging resource=2e7 connectance=1 producer_fraction=0.8")]
    public void Mutation_shifts_the_means_as_predicted(string line)
    {
        const double Rate = 5e-5;
        (RunSpec spec, Equilibrium point) = Enumerable
            .Range(1, 20_000)
            .Select(seed => Specs.Of($"{line} genome_length=3 mutation_rate={Rate} landscape_seed={seed} seed=1", [0, 1]))
            .Select(one => (Spec: one, Point: one.CreateMeanField().Solve(one.StartingSpecies)))
            .First(one =>
                one.Point is { IsFeasible: true, SpectralRadius: < 0.9 }
                && Enumerable.Range(2, 6).All(genome => one.Point.MultiplicationRate((ulong)genome) < 0.95)
            );
        MutationShift shift = point.ShiftByMutation(Rate);

        Simulation simulation = spec.CreateSimulation();
        simulation.Advance(2000);
        double[][] batches =
        [
            .. Enumerable
                .Range(0, 100)
                .Select(_ =>
                {
                    double[] sums = new double[3];
                    for (int generation = 0; generation < 2000; generation++)
                    {
                        simulation.Advance(1);
                        Array.ForEach([.. simulation.GetSpecies()], one =>
                            sums[Math.Min(one.Genome, 2)] += one.Population / 2000.0
                        );
                    }

                    return sums;
                }),
        ];

        double Check(int column, double expected) => MeanIs(expected, [.. batches.Select(batch => batch[column])]);
        Assert.All([0, 1], i => Statistics.Accept(Check(i, point.Populations[i] + shift.Residents[i])));
        Statistics.Reject(Math.Min(Check(0, point.Populations[0]), Check(1, point.Populations[1])));

        // Terms of order μ² are larger than the mutants' tiny standard error.
        Assert.Equal(1, batches.Average(batch => batch[2]) / shift.Mutants, 0.01);
    }

    [Fact]
    public void A_lone_species_has_the_distribution_and_the_lifetime_of_its_chain()
    {
        RunSpec spec = Specs.Of("mutualistic seed=1 carrying_capacity=14 mutation_rate=0 founder_size=16");
        QuasiStationary chain = SingleSpeciesChain.Solve(spec.CreateMeanField(), 0);
        Assert.All(PValues(Fault.None), Statistics.Accept);
        Assert.All(PValues(Fault.PoissonBirths), Statistics.Reject);

        // Twenty generations forget the start.
        double[] PValues(Fault fault)
        {
            List<double> lifetimes = [];
            List<long> populations = [];
            for (int seed = 0; seed < 6000; seed++)
            {
                Simulation fast = spec.With(SpecKeys.Seed, (long)seed).CreateSimulation();
                var wrong = new LiteralEngine(spec, new Random(seed), fault);
                List<long> history = [];
                do
                {
                    (fault == Fault.None ? () => fast.Advance(1) : (Action)wrong.Step)();
                    history.Add(fault == Fault.None ? fast.Population : wrong.Species.Sum(one => one.Population));
                } while (history[^1] > 0);

                if (history.Count > 20)
                {
                    populations.Add(history[19]);
                    lifetimes.Add(history.Count - 20);
                }
            }

            var cells = chain.Distribution.Select(state =>
                ((double)populations.Count(n => n == state.Population), populations.Count * state.Probability)
            );
            return [Statistics.ChiSquare(cells, populations.Count), MeanIs(chain.MeanLifetime.Value, [.. lifetimes])];
        }
    }

    private static double MeanIs(double expected, double[] sample) =>
        Statistics.TwoSided((sample.Mean() - expected) / Math.Sqrt(sample.Variance() / sample.Length));

    /// <summary>One p-value for each mean and each covariance.</summary>
    private static double[] PValues(Equilibrium point, int batches, Func<IReadOnlyList<Species>> step)
    {
        int[] all = [.. Enumerable.Range(0, point.Residents.Count)];
        (int I, int J)[] pairs = [.. all.SelectMany(i => all.Take(i + 1).Select(j => (i, j)))];
        double[][] moments =
        [
            .. Enumerable
                .Range(0, batches + 1)
                .Select(_ =>
                {
                    double[][] deviations =
                    [
                        .. Enumerable
                            .Range(0, BatchLength)
                            .Select(_ => step().Select((one, i) => one.Population - point.Populations[i]).ToArray()),
                    ];
                    return all.Select(i => deviations.Average(d => d[i]))
                        .Concat(
                            pairs.Select(pair =>
                                deviations.Average(d => d[pair.I] * d[pair.J]) - point.Covariance[pair.I][pair.J]
                            )
                        )
                        .ToArray();
                }),
        ];
        return [.. moments[0].Select((_, k) => MeanIs(0, [.. moments.Skip(1).Select(batch => batch[k])]))];
    }

    /// <summary>
    /// The first three or four genomes that are stable together in a series of landscapes, at their fixed point.
    /// </summary>
    private static (RunSpec, Equilibrium) RandomStableCommunity(string model, int seed)
    {
        string line =
            model == "mutualistic"
                ? "mutualistic carrying_capacity=2e8"
                : $"{model} resource=2e8 connectance=0.7 producer_fraction=0.5";
        ulong[] genomes = [.. Enumerable.Range(0, 2 + seed).Select(genome => (ulong)genome)];
        return Enumerable
            .Range(100_000 * seed, 100_000)
            .Select(landscape => Specs.Of($"{line} mutation_rate=0 seed={landscape}", genomes))
            .Select(spec => (Spec: spec, Point: spec.CreateMeanField().Solve(spec.StartingSpecies)))
            .Where(one => one.Point is { IsFeasible: true, SpectralRadius: < 0.96 } && one.Point.Populations.Min() > 1e7)
            .Select(one =>
                (
                    new RunSpec(
                        one.Spec.Definition,
                        one.Spec.Values,
                        [
                            .. one.Spec.NamedSpecies.Select(
                                (named, i) => named with { Population = (long)one.Point.Populations[i] }
                            ),
                        ],
                        null
                    ),
                    one.Point
                )
            )
            .First();
    }
}

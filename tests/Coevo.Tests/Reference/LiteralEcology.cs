using MathNet.Numerics.Distributions;

namespace Coevo.Tests;

/// <summary>Two genes, and the whole numbers k of two traits: x = 0.2 + 0.05 k from -0.3 to 0.5, and y = k from 0 to 3.</summary>
internal readonly record struct Individual(int Genes, int X, int Y)
{
    public double Value => 0.2 + 0.05 * X;
}

/// <summary>
/// One model of the ecologists' life cycle, as a spec and as a list of individuals for each of which everything is drawn. The two
/// share no code.
/// </summary>
internal sealed record LiteralEcology(int Founders, double MutationRate, string Mutation)
{
    public RunSpec Spec =>
        RunSpec.Parse(
            $$"""
            genome_length = 2
            mutation = "{{Mutation}}"
            mutation_rate = {{MutationRate}}
            equations = '''
            crowding[i] = sum(j, exp(-(x[i] - x[j])^2) * n[j]) / K
            offspring[i] = 0.6 * exp(1 - crowding[i] - x[i]^2 + 0.1 * gene[i,2])
            survival[i] = 0.3 + 0.1 * y[i]
            '''
            parameters.K = {{2 * Founders}}
            [inherited]
            x = { start = 0.2, deviation = 0.15, step = 0.05, range = [-0.3, 0.5] }
            y = { start = 0, deviation = 1, step = 1, range = [0, 3], rate = {{MutationRate / 2}} }
            [[species]]
            genome = 1
            population = {{Founders}}
            [[species]]
            genome = 2
            x = -0.1
            y = 2
            population = {{Founders}}
            """
        );

    /// <summary>The individuals that the engine has after that many generations.</summary>
    public static Individual[] Simulate(RunSpec spec, int seed, int generations)
    {
        Simulation simulation = spec.CreateSimulation((ulong)seed);
        simulation.Advance(generations);
        Func<ulong, double[]> traitsOf = spec.OwnTraits();
        Individual Of(ulong genome) =>
            new((int)(genome & 3), (int)Math.Round((traitsOf(genome)[0] - 0.2) / 0.05), (int)traitsOf(genome)[1]);
        return [.. simulation.GetSpecies().SelectMany(one => Enumerable.Repeat(Of(one.Genome), (int)one.Population))];
    }

    public Individual[] Simulate(Random random, int generations, Fault fault)
    {
        Individual[] all =
        [
            .. Enumerable.Repeat(new Individual(1, 0, 0), Founders),
            .. Enumerable.Repeat(new Individual(2, -6, 2), Founders),
        ];
        for (int generation = 0; generation < generations; generation++)
        {
            all = [.. Next(all, random, fault)];
        }

        return all;
    }

    private IEnumerable<Individual> Next(Individual[] adults, Random random, Fault fault)
    {
        var crowding = adults
            .DistinctBy(one => one.X)
            .ToDictionary(
                one => one.X,
                one => adults.Sum(other => Math.Exp(-Math.Pow(one.Value - other.Value, 2))) / (2 * Founders)
            );
        foreach (Individual adult in adults)
        {
            double mean = 0.6 * Math.Exp(1 - crowding[adult.X] - adult.Value * adult.Value + 0.1 * (adult.Genes >> 1));
            double litter =
                fault == Fault.NormalOffspring
                    ? Math.Round(Normal.Sample(random, mean, Math.Sqrt(mean)))
                    : Poisson.Sample(random, mean);
            for (int child = 0; child < litter; child++)
            {
                yield return Mutated(adult, random, fault);
            }

            if (random.NextDouble() < 0.3 + 0.1 * adult.Y)
            {
                yield return fault == Fault.AdultsMutate ? Mutated(adult, random, fault) : adult;
            }
        }
    }

    private Individual Mutated(Individual parent, Random random, Fault fault)
    {
        int Flip(double chance, int bit) => random.NextDouble() < chance ? bit : 0;
        int Step(int level, double chance, double spread, int lowest, int highest)
        {
            spread *= fault == Fault.StepTenPercentWide ? 1.1 : 1;
            int moved = level + (random.NextDouble() < chance ? (int)Math.Round(Normal.Sample(random, 0, spread)) : 0);
            return moved < lowest || moved > highest ? level : moved;
        }

        int flips =
            Mutation == "per-gene"
                ? Flip(MutationRate / 2, 1) | Flip(MutationRate / 2, 2)
                : Flip(MutationRate, 1 << random.Next(2));
        return new(parent.Genes ^ flips, Step(parent.X, MutationRate, 3, -10, 6), Step(parent.Y, MutationRate / 2, 1, 0, 3));
    }
}

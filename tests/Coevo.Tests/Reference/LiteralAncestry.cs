namespace Coevo.Tests;

/// <summary>A row of the table lineages. A root has the parent 0.</summary>
internal sealed record LiteralLineage(long Id, long Parent, ulong Genome, long Arrival, long Lifetime, bool Censored, long Peak);

/// <summary>
/// Every lineage of a run, without pruning. It breeds each generation again, individual by individual and with the run's random
/// numbers, to see who bore which mutant. That holds as long as the engine does not mutate in bulk.
/// </summary>
internal static class LiteralAncestry
{
    public static List<LiteralLineage> Record(RunSpec spec)
    {
        Simulation simulation = spec.CreateSimulation();
        int patches = spec.Patches;
        int stripLength = spec.Geography?.Network.StripLength ?? 1;
        Nursery[] strips =
        [
            .. Enumerable
                .Range(0, patches)
                .Chunk(stripLength)
                .Select(strip => new Nursery(spec, Network.SeedOf(strip[0], (ulong)spec.Seed))),
        ];
        List<LiteralLineage> all = [];
        Dictionary<ulong, long> living = [];
        Dictionary<ulong, ulong> firstParents = [];
        while (true)
        {
            IReadOnlyList<Species> species = simulation.GetSpecies();
            Dictionary<ulong, long> known = new(living);
            Species[] newcomers = [.. species.Where(one => known.TryAdd(one.Genome, all.Count + known.Count - living.Count + 1))];
            long ParentOf(ulong genome) =>
                !firstParents.TryGetValue(genome, out ulong parent) ? 0
                : known.TryGetValue(parent, out long id) ? id
                : ParentOf(parent);
            all.AddRange(
                newcomers.Select(one => new LiteralLineage(
                    known[one.Genome],
                    ParentOf(one.Genome),
                    one.Genome,
                    simulation.Generation,
                    0,
                    false,
                    0
                ))
            );
            living = species.ToDictionary(one => one.Genome, one => known[one.Genome]);
            bool isLast = simulation.Generation == spec.End || simulation.HasEnded;
            foreach (Species one in species)
            {
                int row = (int)living[one.Genome] - 1;
                all[row] = all[row] with
                {
                    Lifetime = all[row].Lifetime + 1,
                    Censored = isLast,
                    Peak = Math.Max(all[row].Peak, one.Population),
                };
            }

            if (isLast)
            {
                return all;
            }

            firstParents.Clear();
            foreach (int patch in Enumerable.Range(0, patches).Where(patch => simulation.GetSpecies(patch).Count > 0))
            {
                strips[patch / stripLength].Breed(simulation.GetSpecies(patch), simulation.GetProbabilities(patch), firstParents);
            }

            simulation.Advance(1);
        }
    }

    /// <summary>The living, those that became abundant, and the ancestors of both.</summary>
    public static LiteralLineage[] Pruned(List<LiteralLineage> all, long abundant)
    {
        HashSet<long> kept = [];
        foreach (LiteralLineage one in all.Where(one => one.Censored || one.Peak >= abundant))
        {
            for (long id = one.Id; id != 0 && kept.Add(id);)
            {
                id = all[(int)id - 1].Parent;
            }
        }

        return [.. all.Where(one => kept.Contains(one.Id))];
    }

    private sealed class Nursery(RunSpec spec, ulong seed)
    {
        private readonly CopyMutator mutator = new(
            spec.Landscape.Layout,
            new(seed, SeedUse.MutationGaps),
            new(seed, SeedUse.MutationTargets)
        );
        private readonly BinomialSampler broods = new(seed, SeedUse.Births);
        private readonly LogisticStream births = new(seed, SeedUse.Births);
        private readonly RandomStream deaths = new(seed, SeedUse.Deaths);
        private readonly RandomStream choices = new(seed, SeedUse.Parents);

        public void Breed(IReadOnlyList<Species> species, double[] probabilities, Dictionary<ulong, ulong> firstParents)
        {
            mutator.Adopt(spec.Reproduction);
            mutator.Begin();
            ulong Copy(ulong parent)
            {
                ulong child = mutator.Copy(parent);
                _ = child != parent && firstParents.TryAdd(child, parent);
                return child;
            }

            if (spec.Reproduction.DeathProbability is { } death)
            {
                TakeSteps([.. species.SelectMany(one => Enumerable.Repeat(one.Genome, (int)one.Population))], death, Copy);
                return;
            }

            double[] populations = [.. species.Select(one => (double)one.Population), .. new double[32]];
            double[] parents = new double[populations.Length];
            broods.Draw(
                populations,
                populations.Sum(),
                new KnownChances((double[])[.. probabilities, .. new double[32]]),
                parents,
                species.Count
            );
            foreach ((Species one, double count) in species.Zip(parents))
            {
                for (int child = 0; child < count * spec.Reproduction.Fecundity; child++)
                {
                    Copy(one.Genome);
                }
            }
        }

        private void TakeSteps(List<ulong> line, double death, Func<ulong, ulong> copy)
        {
            var model = (LogisticModel)spec.CreateModel();
            for (decimal steps = Math.Ceiling(line.Count / (decimal)death); steps > 0 && line.Count > 0; steps--)
            {
                (double fate, double choice, double variate) = (deaths.Next(), choices.Next(), births.Next());
                if (fate < death)
                {
                    line[(int)(fate / death * line.Count)] = line[^1];
                    line.RemoveAt(line.Count - 1);
                }

                int parent = (int)(choice * line.Count);
                double Gain() =>
                    line.CountBy(genome => genome)
                        .Sum(other => other.Value * spec.Landscape.Interaction(line[parent], other.Key));
                if (line.Count > 0 && variate < model.Strength * Gain() / line.Count - line.Count * model.Crowding)
                {
                    line.Add(copy(line[parent]));
                    line[parent] = spec.Reproduction.Fecundity == 2 ? copy(line[parent]) : line[parent];
                }
            }
        }
    }
}

using System.Diagnostics;
using Coevo.Runs;

namespace Coevo.Live;

/// <summary>Chooses whom to introduce if the user names no species.</summary>
internal static class Newcomers
{
    private const int MostTries = 1000;
    private const int MostFounders = 20;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    /// <summary>
    /// Gives a species at random. Most would starve in an empty world, so there each is first tried on a copy, which goes on with
    /// the same random numbers. If none lasts alone, the founders may last together.
    /// </summary>
    public static ulong[] For(Simulation simulation, RunSpec spec, long population)
    {
        if (!simulation.IsExtinct)
        {
            return [AtRandom(spec)];
        }

        long start = Stopwatch.GetTimestamp();
        IEnumerable<Species> founders = spec.CreateSimulation((ulong)spec.Seed, []).GetSpecies();
        return Enumerable
                .Range(0, MostTries)
                .TakeWhile(_ => Stopwatch.GetElapsedTime(start) < Patience)
                .Select(_ => (ulong[])[AtRandom(spec)])
                .Append([.. founders.OrderByDescending(one => one.Population).Take(MostFounders).Select(one => one.Genome)])
                .FirstOrDefault(genomes => Survive(genomes, population, simulation.Copy()))
            ?? throw new BadInputException(
                "no species that was tried can live in this world; introduce more individuals, change a parameter, or go back"
            );
    }

    private static ulong AtRandom(RunSpec spec)
    {
        ulong bits = (ulong)Random.Shared.NextInt64(long.MinValue, long.MaxValue);
        return spec.Landscape.Layout.WithRandomTraits((ulong)(bits % ((UInt128)spec.LargestGenome + 1)), ref bits);
    }

    private static bool Survive(ulong[] genomes, long population, Simulation trial)
    {
        try
        {
            Array.ForEach(genomes, genome => trial.Introduce(genome, population));
            trial.Advance(Spell.UsualLasting);
            return !trial.IsExtinct;
        }
        catch (Exception error) when (error is ModelException or LimitExceededException)
        {
            return false;
        }
    }
}

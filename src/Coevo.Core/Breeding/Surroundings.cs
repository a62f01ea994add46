using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// What reaches a patch from outside in each generation: its next environment, and immigrants. Their random numbers follow from
/// the seed, the generation and the patch, so they leave the other streams alone and need no place in a checkpoint.
/// </summary>
internal sealed class Surroundings(ulong seed)
{
    private Seeds noise = new(seed, SeedUse.Noise);
    private Seeds immigrants = new(seed, SeedUse.Immigrants);
    private EquationModel? equations;
    private double immigrationRate;

    /// <summary>Whether there is nothing to do.</summary>
    public bool IsIdle { get; private set; }

    public void Adopt(Rules rules)
    {
        bool looksAhead = rules.Model is EquationModel { Equations.LooksAhead: true };
        equations = looksAhead ? (EquationModel)rules.Model : null;
        immigrationRate = rules.ImmigrationRate;
        IsIdle = !looksAhead && immigrationRate == 0;
    }

    public void Reseed(ulong other)
    {
        noise = new(other, SeedUse.Noise);
        immigrants = new(other, SeedUse.Immigrants);
    }

    /// <summary>It is called before the parents breed, and returns their mutation rate if the model defines one.</summary>
    [MethodImpl(AggressiveInlining)]
    public double? LookAhead(Brood brood, long generation)
    {
        (double? mutation, double? immigration) = equations?.LookAhead(
            brood.Community,
            WordOf(noise, brood, generation),
            brood.NextEnvironment
        )
            ?? default;
        brood.ImmigrationRate = immigration ?? immigrationRate;
        return mutation;
    }

    /// <summary>Adds a Poisson number of individuals, by counting the exponential gaps that fit into the mean.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void AddImmigrants(Brood brood, long generation)
    {
        if (brood.ImmigrationRate == 0)
        {
            return;
        }

        ulong word = WordOf(immigrants, brood, generation);
        Landscape landscape = brood.Community.Landscape;
        ulong largest = landscape.LargestGenome;
        for (double left = brood.ImmigrationRate - Variates.Exponential(word); left > 0; left -= Variates.Exponential(word))
        {
            word = Seeds.Next(word);
            ulong genes = largest == ulong.MaxValue ? word : Math.BigMul(word, largest + 1, out _);
            brood.Add(landscape.Layout.WithRandomTraits(genes, ref word), 1);
            word = Seeds.Next(word);
        }
    }

    private static ulong WordOf(Seeds table, Brood brood, long generation) =>
        Seeds.Within(table.Draw((ulong)generation), (ulong)brood.Patch);
}

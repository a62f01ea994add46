using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>What a seed is put to. The numbers enter every trajectory and landscape, so they never change.</summary>
internal enum SeedUse : ulong
{
    Landscape = 1,
    Founders = 2,
    Births = 3,
    MutationGaps = 4,
    MutationTargets = 5,
    SpeciesKeys = 6,
    InvaderSample = 7,
    Bootstrap = 8,
    NicheModel = 9,
    PoolSample = 10,
    XorTableX = 11,
    XorTableY = 12,
    VisitedSketch = 13,
    EscapeTrials = 14,
    PoolSurvey = 15,
    Deaths = 16,
    Parents = 17,
    Components = 18,
    Calibration = 19,
    Culls = 20,
    Patches = 21,
    MigrationGaps = 22,
    Migrants = 23,
    Reseeding = 24,
    NamedVariates = 25,
    Noise = 26,
    Immigrants = 27,
    Victims = 28,
    ParameterSets = 29,
    Scrambling = 30,
    Samples = 31,
    Trials = 32,
}

/// <summary>A keyed bijection of 64-bit words: an endless table of random numbers that can be read anywhere.</summary>
internal readonly struct Seeds
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    private readonly ulong inner;
    private readonly ulong outer;

    public Seeds(ulong seed, SeedUse use)
    {
        inner = Mix(Mix(seed + GoldenGamma) + (ulong)use * GoldenGamma);
        outer = Next(inner);
    }

    /// <summary>
    /// Entry 1 is 0 for every seed. Stored landscapes rely on that; a random choice must use <see cref="Draw"/>.
    /// </summary>
    public ulong this[ulong index]
    {
        [MethodImpl(AggressiveInlining)]
        get => Mix(Mix(inner + index * GoldenGamma) ^ outer);
    }

    /// <summary>Random words by their number, of which every one depends on the seed.</summary>
    public ulong Draw(ulong number) => this[number == 1 ? ulong.MaxValue : number];

    /// <summary>The entry of the table for each lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<ulong> At(Vector<ulong> indices) =>
        Mix(Mix(new Vector<ulong>(inner) + indices * GoldenGamma) ^ new Vector<ulong>(outer));

    [MethodImpl(AggressiveInlining)]
    public static Vector<ulong> Next(Vector<ulong> words) => Mix(words + new Vector<ulong>(GoldenGamma));

    /// <summary>A further random word that follows from <paramref name="word"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong Next(ulong word) => Mix(word + GoldenGamma);

    /// <summary>The word at a place in the sequence of SplitMix64 that starts from a random <paramref name="key"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong Within(ulong key, ulong place) => Mix(key + place * GoldenGamma);

    [MethodImpl(AggressiveInlining)]
    public static Vector<ulong> Within(Vector<ulong> keys, Vector<ulong> places) => Mix(keys + places * GoldenGamma);

    /// <summary>The finaliser of SplitMix64 (Steele, Lea and Flood 2014), with Stafford's constants.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<ulong> Mix(Vector<ulong> z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}

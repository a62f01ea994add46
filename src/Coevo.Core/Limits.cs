namespace Coevo;

/// <summary>The largest ecosystems that the engine simulates.</summary>
internal static class Limits
{
    /// <summary>A double holds every whole number of up to this many bits. R and JavaScript have no other numbers.</summary>
    public const int ExactBits = 53;

    /// <summary>The most species that may be resident at once.</summary>
    public const int Richness = 10_000;

    /// <summary>The most individuals, over all species.</summary>
    public const long Population = 1_000_000_000_000;

    /// <summary>The most offspring of one parent. With <see cref="Population"/> it keeps all counts exact in doubles.</summary>
    public static int Fecundity => 1000;

    /// <summary>The largest size of an interaction, coupling or cost.</summary>
    public static double Magnitude => 1e6;

    /// <summary>The largest resource.</summary>
    public static double Resource => 1e15;

    /// <summary>The most patches. With <see cref="Population"/> in each, their sum is exact in doubles.</summary>
    public static int Patches => 4096;

    /// <summary>The most routes between all patches.</summary>
    public static int Routes => 2_000_000;

    /// <summary>The most species of a network, each counted once for every patch that it lives in.</summary>
    public static int LocalPopulations => 2_000_000;

    /// <summary>The most species whose whole matrix is stored, as it is where generations overlap.</summary>
    public static int PairedRichness => 4096;

    /// <summary>The most species of equations with a sum over triples of species.</summary>
    public static int CubicRichness => 512;

    /// <summary>The largest mean number of immigrants in one generation and patch.</summary>
    public static double Immigration => 10_000;

    /// <summary>The most individuals where generations overlap, as each is then stored, and visited.</summary>
    public static long OverlappingPopulation => 10_000_000;
}

/// <summary>The next generation would pass one of the <see cref="Limits"/>. The simulation keeps its last generation.</summary>
/// <param name="message">Which limit, and when.</param>
public sealed class LimitExceededException(string message) : Exception(message);

namespace Coevo.Benchmarks;

/// <summary>Generations done, the time that they took, and their mean richness, which the cost follows.</summary>
internal readonly record struct Timing(long Generations, double Seconds, double Richness)
{
    public double Rate => Generations / Seconds;

    public static Timing operator +(Timing one, Timing other) =>
        new(
            one.Generations + other.Generations,
            one.Seconds + other.Seconds,
            (one.Richness * one.Generations + other.Richness * other.Generations)
                / Math.Max(1, one.Generations + other.Generations)
        );
}

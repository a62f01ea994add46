namespace Coevo;

/// <summary>What a species brings to any community.</summary>
/// <param name="Coupling">η, its ability to use the resource; 0 for a consumer.</param>
/// <param name="Cost">b, its cost of reproduction.</param>
/// <param name="SelfInteraction">M_II, its effect on itself.</param>
public readonly record struct Traits(double Coupling, double Cost, double SelfInteraction)
{
    /// <summary>Whether the species lives on the resource.</summary>
    public bool IsProducer => Coupling > 0;
}

namespace Coevo;

/// <summary>How far the mutations of an inherited trait reach.</summary>
internal static class MutationSteps
{
    /// <summary>The chance that a mutation takes more than that many steps, in either direction.</summary>
    public static double ChanceBeyond(this InheritedTrait trait, double steps) =>
        steps < 0 ? 1 : 1 - Arithmetic<Lanes>.Erf((steps + 0.5) / (trait.Spread * Math.Sqrt(2))).First;
}

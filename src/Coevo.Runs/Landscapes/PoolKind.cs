using Coevo.Analysis;

namespace Coevo.Runs;

/// <summary>A number that each species has, drawn with the landscape.</summary>
/// <param name="Name">The name that it has in specs and tables.</param>
/// <param name="ValueIn">Picks it from the traits of a species.</param>
/// <param name="Range">Where a drawn value lies.</param>
internal sealed record TraitKind(string Name, Func<Traits, double> ValueIn, Interval Range)
{
    public static TraitKind Coupling { get; } = new("coupling", traits => traits.Coupling, new(0, 1));

    public static TraitKind Cost { get; } = new("cost", traits => traits.Cost, new(0, 1));

    public static TraitKind SelfInteraction { get; } = new("self_interaction", traits => traits.SelfInteraction, new(-1, 0));
}

/// <summary>What the species of a model are, whichever landscape draws them.</summary>
internal sealed record PoolKind
{
    public const string AllSpecies = "all";
    public const string Producer = "producer";
    public const string Consumer = "consumer";

    /// <summary>Species have no traits, and affect each other with either sign.</summary>
    public static PoolKind Interacting { get; } =
        new()
        {
            Traits = [],
            Classes = [AllSpecies],
            BytesPerSample = 10,
            BytesPerSnapshot = 20,
        };

    /// <summary>The same with the unbounded couplings of the Gaia model.</summary>
    public static PoolKind Unbounded { get; } = Interacting with { IsUnbounded = true };

    /// <summary>Producers live on the resource, and what a predator gains its prey loses.</summary>
    public static PoolKind Feeding { get; } =
        new()
        {
            Traits = [TraitKind.Coupling],
            Classes = [AllSpecies, Producer, Consumer],
            FormsFoodWebs = true,
            BytesPerSample = 25,
            BytesPerSnapshot = 60,
        };

    /// <summary>Feeding species that also pay a cost and compete with their own kind.</summary>
    public static PoolKind SelfLimiting { get; } =
        Feeding with
        {
            Traits = [TraitKind.Coupling, TraitKind.Cost, TraitKind.SelfInteraction],
        };

    public required TraitKind[] Traits { get; init; }

    /// <summary>The classes of species that are counted apart.</summary>
    public required string[] Classes { get; init; }

    /// <summary>This is at the low end of what the models take at their defaults, as is the next.</summary>
    public required int BytesPerSample { get; init; }

    public required int BytesPerSnapshot { get; init; }

    public bool IsUnbounded { get; private init; }

    /// <summary>Whether the chances of a species depend on the matrix M.</summary>
    public bool HasMatrix { get; private init; } = true;

    /// <summary>Whether a positive element of that matrix says who eats whom.</summary>
    public bool FormsFoodWebs { get; private init; }

    public bool HasProducers => Has(TraitKind.Coupling);

    /// <summary>The pool without the parts that a model leaves unused.</summary>
    public PoolKind AsUsed(bool matrix, bool coupling, bool cost) =>
        this with
        {
            Traits = [.. Traits.Where(trait => trait == TraitKind.Coupling ? coupling : trait == TraitKind.Cost ? cost : matrix)],
            Classes = coupling ? Classes : [AllSpecies],
            HasMatrix = matrix,
            FormsFoodWebs = FormsFoodWebs && matrix,
        };

    public bool Has(TraitKind trait) => Array.IndexOf(Traits, trait) >= 0;
}

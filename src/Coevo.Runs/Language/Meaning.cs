namespace Coevo.Runs;

/// <summary>What a name in a formula stands for.</summary>
/// <param name="Kind">What it is, in words, with an article.</param>
/// <param name="Shape">For each of its indices, the highest number that this takes, or else <see cref="Species"/>.</param>
internal sealed record Meaning(string Kind, params int[] Shape)
{
    /// <summary>It stands in a shape for an index that runs over the species.</summary>
    public const int Species = 0;

    public const string Parameter = "a parameter";
    public const string Variable = "an environment variable";
    public const string Trait = "a trait";
    public const string Inherited = "an inherited trait";
    public const string Matrix = "a matrix";
    public const string Index = "an index";
    public const string Constant = "a number";

    public static Meaning Gene { get; } = new("a gene", Species, 64);

    public Definition? Definition { get; init; }

    /// <summary>The line of the spec that declares it, if one does.</summary>
    public Setting? Declared { get; init; }

    public int SpeciesIndices => Shape.Count(size => size == Species);

    /// <summary>The shape without the species.</summary>
    public int[] Lists => [.. Shape.Where(size => size != Species)];

    /// <summary>Shows how it is written, as in u[i,r].</summary>
    public string Example(string name)
    {
        Queue<char> species = new("ij");
        Queue<char> numbered = new("rsuvw");
        return Shape is []
            ? name
            : $"{name}[{string.Join(',', Shape.Select(size => (size == Species ? species : numbered).Dequeue()))}]";
    }
}

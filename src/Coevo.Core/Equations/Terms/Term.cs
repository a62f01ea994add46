namespace Coevo;

/// <summary>What a term can read.</summary>
internal enum SourceKind
{
    /// <summary>An array of a running program, or one of its cells if the term has no index.</summary>
    Stored,
    Population,
    Coupling,
    Cost,
    Ones,
    Gene,
    Trait,
    Inherited,
    Interaction,
    Hamming,

    /// <summary>1 for a species with itself, and otherwise 0.</summary>
    Identity,
    Matrix,

    /// <summary>The trait of the genome i xor j.</summary>
    TraitOfDifference,

    /// <summary>The positive element of a feeding link.</summary>
    Strength,

    /// <summary>The sum of Body times Weight.</summary>
    Sum,
}

/// <param name="Number">
/// Which gene, trait, matrix or array. Of a sum it is the index that is summed over, and the lower ones are those of the result.
/// </param>
internal sealed record Source(SourceKind Kind, int Number = 0)
{
    public int Cell { get; init; }

    /// <summary>Whether it can change while a table that uses it is kept.</summary>
    public bool Changes { get; init; }

    /// <summary>The factors of a sum that tie species together.</summary>
    public Term? Body { get; init; }

    /// <summary>The factors of a sum that belong to the summed species alone.</summary>
    public Term? Weight { get; init; }

    public bool IsSymmetric =>
        Kind is SourceKind.Hamming or SourceKind.Identity or SourceKind.TraitOfDifference or SourceKind.Strength;
}

/// <summary>What makes two terms the same. Indices are numbers, and -1 stands for none.</summary>
internal sealed record Shape(Operation Operation, Term? A = null, Term? B = null, Term? C = null)
{
    public long Bits { get; init; }

    public Source? Source { get; init; }

    public int First { get; init; } = -1;

    public int Second { get; init; } = -1;
}

/// <summary>A node of the graph that equations are translated into. An <see cref="Algebra"/> makes each only once.</summary>
internal sealed class Term
{
    private readonly Shape shape;

    public Term(Shape shape)
    {
        this.shape = shape;
        Arguments = [.. ((Term?[])[shape.A, shape.B, shape.C]).OfType<Term>()];
        Indices = (First < 0 ? 0 : 1UL << First) | (Second < 0 ? 0 : 1UL << Second);
        Changes = Source?.Changes ?? false;
        IsCostly = Operation >= Operation.Sqrt || (Source?.Kind >= SourceKind.Ones && !IsSelfInteraction);
        foreach (Term argument in Arguments)
        {
            Indices |= argument.Indices;
            Changes |= argument.Changes;
            IsCostly |= argument.IsCostly;
            Depth = Math.Max(Depth, argument.Depth + 1);
        }
    }

    public Operation Operation => shape.Operation;

    public Term[] Arguments { get; }

    /// <summary>It is null unless it is a constant.</summary>
    public double? Value => Operation == Operation.Constant ? BitConverter.Int64BitsToDouble(shape.Bits) : null;

    /// <summary>It is null unless it reads something, at the indices <see cref="First"/> and <see cref="Second"/>.</summary>
    public Source? Source => shape.Source;

    public int First => shape.First;

    public int Second => shape.Second;

    /// <summary>One bit for each index that it depends on.</summary>
    public ulong Indices { get; }

    public int Rank => (int)ulong.PopCount(Indices);

    /// <summary>False if it follows from the genomes and the parameters alone.</summary>
    public bool Changes { get; }

    /// <summary>Whether working it out takes longer than keeping it.</summary>
    public bool IsCostly { get; }

    public int Depth { get; }

    public bool IsSelfInteraction => Source?.Kind == SourceKind.Interaction && First == Second;

    public bool Uses(int index) => (Indices >> index & 1) != 0;
}

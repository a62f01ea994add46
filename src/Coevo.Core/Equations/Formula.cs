namespace Coevo;

/// <summary>A part of an equation as it was typed. Its position counts characters from the start of the text.</summary>
internal abstract record Formula(int Position);

internal sealed record Number(int Position, double Value) : Formula(Position);

/// <summary>A name with its indices, such as N, n[i] or M[i,j].</summary>
internal sealed record Mention(int Position, string Name, Subscript[] Indices) : Formula(Position);

/// <summary>An operator or a function, with its arguments.</summary>
internal sealed record FunctionCall(int Position, Operation Operation, params Formula[] Arguments) : Formula(Position);

internal sealed record SumOver(int Position, string Index, Formula Body) : Formula(Position);

/// <summary>A standard normal variate. Each place where it stands has its own.</summary>
internal sealed record Noise(int Position, int Number = 0) : Formula(Position);

/// <summary>One gene of the species of an index, which is 0 or 1. Genes are numbered from 1.</summary>
internal sealed record Gene(int Position, string Species, int Number) : Formula(Position);

/// <summary>An index, or a number in its place, or two indices that are joined as in i xor j.</summary>
internal sealed record Subscript(int Position, string Index, string? Other = null)
{
    public int? Number => char.IsAsciiDigit(Index[0]) ? int.Parse(Index, null) : null;
}

/// <summary>One equation. That of an environment variable gives its next value.</summary>
internal sealed record Definition(int Position, string Name, Subscript[] Indices, Formula Body, bool IsNext = false)
{
    /// <summary>The name in the text, which is demand for each of demand_1, demand_2 and so on.</summary>
    public string TypedName { get; init; } = Name;
}

/// <summary>An inherited trait as it was typed. Its numbers can use parameters.</summary>
internal sealed record InheritedDeclaration(string Name, Formula Start, Formula Deviation, Formula Lowest, Formula Highest)
{
    public Formula? Step { get; init; }

    public Formula? Resolution { get; init; }

    public Formula? Rate { get; init; }

    /// <summary>All but the rate, which alone can change during a run.</summary>
    public IEnumerable<Formula> Fixed => ((Formula?[])[Start, Deviation, Lowest, Highest, Step, Resolution]).OfType<Formula>();
}

/// <summary>Equations are wrong, or pass a limit, at this position in their text.</summary>
internal sealed class EquationException(int position, string message) : Exception(message)
{
    public int Position => position;
}

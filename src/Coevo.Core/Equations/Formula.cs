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
internal sealed record Noise(int Position) : Formula(Position);

/// <summary>An index, or two that are joined as in i xor j.</summary>
internal sealed record Subscript(int Position, string Index, string? Other = null);

/// <summary>One equation. That of an environment variable gives its next value.</summary>
internal sealed record Definition(int Position, string Name, Subscript[] Indices, Formula Body, bool IsNext = false);

/// <summary>Equations are wrong, or pass a limit, at this position in their text.</summary>
internal sealed class EquationException(int position, string message) : Exception(message)
{
    public int Position => position;
}

namespace Coevo;

/// <summary>The places of the numbers without an index, in the first array of a running program.</summary>
internal static class Cells
{
    public const int Total = 0;
    public const int GenomeLength = 1;

    /// <summary>Where generations overlap, 1 after a birth and -1 after a death.</summary>
    public const int Change = 2;

    /// <summary>Where generations overlap, the score that no species is expected to reach.</summary>
    public const int Ceiling = 3;

    public const int FirstParameter = 4;

    public static int FirstOfEnvironment(EquationSet equations) => FirstParameter + equations.Parameters.Length;

    public static int FirstNoise(EquationSet equations) => FirstOfEnvironment(equations) + equations.Environment.Length;

    public static int Count(EquationSet equations) => FirstNoise(equations) + equations.Noises;

    public static Source At(int cell, bool changes) => new(SourceKind.Stored) { Cell = cell, Changes = changes };
}

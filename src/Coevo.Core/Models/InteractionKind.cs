namespace Coevo;

/// <summary>Which of three things the analyses of a model show as the effect of species j on species i.</summary>
/// <param name="Name">The word for it in JSON and in tables.</param>
/// <param name="Words">The same for a sentence.</param>
internal sealed record InteractionKind(string Name, string Words)
{
    private static readonly InteractionKind Matrix = new("matrix", "the elements M[i,j] of the matrix");

    private static readonly InteractionKind Derivative = new(
        "derivative",
        "the effects of one more j on the growth of i, ∂ ln(growth of i) / ∂ n_j"
    );

    /// <summary>The other kinds can depend on the populations and the environment.</summary>
    public bool IsMatrix => this == Matrix;

    public bool IsDerivative => this == Derivative;

    public static InteractionKind Of(Model? model) => Of((model as EquationModel)?.Equations);

    /// <summary>A model without equations has the matrix.</summary>
    public static InteractionKind Of(EquationSet? equations) =>
        equations?.Interactions is { } name ? new("definition", $"the values of the definition {name}[i,j]")
        : equations?.RatesUse("M") == false ? Derivative
        : Matrix;
}

namespace Coevo;

/// <summary>A score, taken apart into the form of a <see cref="LinearScore"/> with a = b = 1.</summary>
/// <param name="Shared">c0, c1 and c2.</param>
/// <param name="Tables">A and B, as the effects of index 1 on index 0.</param>
internal sealed record LinearParts(Term[] Shared, Term[] Tables)
{
    /// <summary>Gives null if the score has another form.</summary>
    public static LinearParts? Of(Term score, Algebra algebra)
    {
        if (new Expansion(algebra, part => !part.Changes).Of(score) is not { } terms)
        {
            return null;
        }

        var parts = new LinearParts([algebra.Zero, algebra.Zero, algebra.Zero], [algebra.Zero, algebra.Zero]);
        foreach (((Term? factor, int power), Term coefficient) in terms)
        {
            // What belongs to one species alone is a sum over all individuals, divided by N.
            (Term[] places, int place, Term? body) = factor?.Source switch
            {
                null when coefficient.Rank == 0 => (parts.Shared, power, algebra.One),
                null => (parts.Tables, power, algebra.One),
                var source => (parts.Tables, power + 1, BodyOf(source, algebra)),
            };
            if (body is null || place < 0 || place >= places.Length)
            {
                return null;
            }

            places[place] = algebra.Apply(Operation.Add, places[place], algebra.Apply(Operation.Multiply, coefficient, body));
        }

        return parts;
    }

    /// <summary>The elements by which a sum weighs the populations, or null if it is not linear in them.</summary>
    private static Term? BodyOf(Source source, Algebra algebra) =>
        source switch
        {
            { Kind: SourceKind.Population } => algebra.Read(new(SourceKind.Identity), 0, 1),
            { Body: { Changes: false } body, Weight.Source.Kind: SourceKind.Population } => source.Number == 1
                ? body
                : algebra.Transpose(body),
            _ => null,
        };
}

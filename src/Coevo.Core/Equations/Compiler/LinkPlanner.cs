namespace Coevo;

/// <summary>
/// Plans the sums of a food web to which only linked species add, so that they cost as much as there are links. On a link, index
/// 0 is the predator and index 1 its prey.
/// </summary>
/// <param name="lower">Gives the term that works out a value of one species, or of none, from arrays.</param>
internal sealed class LinkPlanner(Algebra algebra, ArrayPlanner arrayPlanner, StepList steps, Func<Term, Term> lower)
{
    private readonly Dictionary<Term, Term> ofLinks = [];

    /// <summary>The term that reads the sums; null if species without a link add to them too.</summary>
    public Term? TryPlan(Source sum)
    {
        Term body = sum.Body!;
        if (WithElement(body, algebra.Zero).Value != 0 || ReadsSumOfPairs(body))
        {
            return null;
        }

        Term strength = algebra.Read(new(SourceKind.Strength), 0, 1);
        Term asPredator = WithElement(body, strength);
        Term asPrey = algebra.Transpose(WithElement(body, algebra.Apply(Operation.Negate, strength)));
        Term weights = steps.Store(OfOne(sum.Weight!));
        Term sums = arrayPlanner.NewArray(ArrayKind.OfSpecies);
        steps.Assign(sums, algebra.Apply(Operation.Multiply, OfOne(body), weights));
        AddOver(asPredator, weights, toPredators: true, sums);
        AddOver(asPrey, weights, toPredators: false, sums);
        return sums;
    }

    private static int NumberOf(Term array) => array.Source!.Number;

    private bool ReadsSumOfPairs(Term term) =>
        algebra.Rewrite(term, part => part is { Source.Kind: SourceKind.Sum, Rank: 2 } ? algebra.One : null) != term;

    /// <summary>Rewrites a term with this element for M[0,1], and its negative for M[1,0].</summary>
    private Term WithElement(Term term, Term element) =>
        algebra.Rewrite(term, part =>
            part is { Source.Kind: SourceKind.Interaction, Rank: 2 }
                ? (part.First == 0 ? element : algebra.Apply(Operation.Negate, element))
                : null
        );

    /// <summary>Rewrites a term with one species for every index.</summary>
    private Term OfOne(Term term) => lower(algebra.Rename(term, _ => 0));

    private void AddOver(Term factor, Term weights, bool toPredators, Term sums)
    {
        if (factor.Value != 0)
        {
            steps.Add(new AddOverLinks(NumberOf(Store(factor)), NumberOf(weights), toPredators, NumberOf(sums)));
        }
    }

    /// <summary>The term that reads a value of each link.</summary>
    private Term Store(Term term)
    {
        if (term.Source?.Kind == SourceKind.Strength)
        {
            return arrayPlanner.TheArray(ArrayKind.Strengths);
        }

        if (!ofLinks.TryGetValue(term, out Term? array))
        {
            ofLinks[term] = array = arrayPlanner.NewArray(ArrayKind.OfLinks);
            steps.Add(StepOf(term, array));
        }

        return array;
    }

    private Step StepOf(Term term, Term array)
    {
        if (term.Rank == 1)
        {
            return new CopyToLinks(NumberOf(steps.Store(OfOne(term))), term.Uses(0), NumberOf(array));
        }

        if (term is { Rank: 2, Source: { } source })
        {
            return new DescribeLinks(source, term.First == 0, NumberOf(array));
        }

        Term value = algebra.Rewrite(term, part => part switch
            {
                { Rank: 0 } => lower(part),
                { Rank: 1 } or { Source: not null } => Store(part),
                _ => null,
            });
        return new Loop(Domain.Links) { Assignments = { new(array, value) } };
    }
}

namespace Coevo;

/// <summary>Plans the arrays, and all that is worked out only once for each species or pair and then kept in them.</summary>
internal sealed class ArrayPlanner
{
    /// <summary>With the most species, each takes 134 MB.</summary>
    public const int MostTables = 16;

    private readonly Algebra algebra;
    private readonly bool overlaps;
    private readonly List<PlannedArray> arrays = [new(ArrayKind.Cells)];
    private readonly StepList newcomers;
    private readonly List<Step> lookups = [];
    private readonly Loop meeting = new(Domain.Slots);
    private readonly Dictionary<Source, Term> ofSpecies = [];
    private readonly Dictionary<Source, Term[]> ofPairs = [];
    private readonly Dictionary<Term, Source> tables = [];

    public ArrayPlanner(Algebra algebra, bool overlaps)
    {
        this.algebra = algebra;
        this.overlaps = overlaps;
        newcomers = new StepList(algebra, () => NewArray(ArrayKind.Kept));
    }

    public PlannedArray[] Arrays => [.. arrays];

    public Step[] ForNewcomers => newcomers.Steps;

    public Step[] ForMeeting => meeting.Assignments is [] ? [] : [.. lookups, meeting];

    public int Tables { get; private set; }

    /// <summary>The term that reads a new array at index 0.</summary>
    public Term NewArray(ArrayKind kind, int table = 0)
    {
        arrays.Add(new(kind, table));
        return At(arrays.Count - 1, 0);
    }

    /// <summary>The same for an array of which there is only one.</summary>
    public Term TheArray(ArrayKind kind, int table = 0) =>
        arrays.IndexOf(new(kind, table)) is >= 0 and int number ? At(number, 0) : NewArray(kind, table);

    public Source NewTable() =>
        Tables < MostTables
            ? NewArray(ArrayKind.Table, Tables++).Source!
            : throw new EquationException(
                algebra.Position,
                FormattableString.Invariant($"the equations need more than {MostTables} tables of pairs, which is the limit")
            );

    /// <summary>The sums of a table over the populations, which single events keep up to date.</summary>
    public Term SumsOf(Source table) => TheArray(ArrayKind.Sums, arrays[table.Number].Table);

    /// <summary>What reads a term of one species, at index 0, that never changes.</summary>
    public Term Keep(Term term) => term.IsCostly ? newcomers.Store(Looked(term)) : Looked(term);

    /// <summary>The table of a term that never changes. Index 1 chooses the row.</summary>
    public Source TableOf(Term term)
    {
        if (!tables.TryGetValue(term, out Source? table))
        {
            tables[term] = table = NewTableOf(term);
        }

        return table;
    }

    /// <summary>The same as a further table, even if the term has one.</summary>
    public Source NewTableOf(Term term)
    {
        Source table = NewTable();
        Term column = NewArray(ArrayKind.Column, arrays[table.Number].Table);
        meeting.Assignments.Add(new(algebra.Read(table, 0, 1), Met(term)));
        meeting.Assignments.Add(new(column, Met(algebra.Transpose(term))));
        return table;
    }

    private Term At(int array, int index) => algebra.Read(new(SourceKind.Stored, array) { Changes = true }, index);

    /// <summary>Rewrites a term with arrays in place of what is looked up for a species.</summary>
    private Term Looked(Term term) => algebra.Rewrite(term, part => part.Source?.Kind switch
            {
                null or SourceKind.Stored => null,
                SourceKind.Coupling when !overlaps => TheArray(ArrayKind.Couplings),
                SourceKind.Cost when !overlaps => TheArray(ArrayKind.Costs),
                SourceKind.Interaction when !overlaps => TheArray(ArrayKind.SelfInteractions),
                _ => LookUp(part.Source),
            });

    private Term LookUp(Source source)
    {
        if (!ofSpecies.TryGetValue(source, out Term? array))
        {
            ofSpecies[source] = array = NewArray(ArrayKind.Kept);
            newcomers.Add(new DescribeSpecies(source, array.Source!.Number));
        }

        return array;
    }

    /// <summary>
    /// Rewrites a term with arrays in place of what is looked up for a newcomer, at index 1, and each other species.
    /// </summary>
    private Term Met(Term term) => algebra.Rewrite(term, part => part switch
            {
                { Rank: 0 } => part,
                { Rank: 1 } => algebra.Rename(Keep(algebra.Rename(part, _ => 0)), _ => part.Uses(0) ? 0 : 1),
                { Source: { } source } => LookUpPairs(source)[part.First],
                _ => null,
            });

    private Term[] LookUpPairs(Source source)
    {
        if (!ofPairs.TryGetValue(source, out Term[]? lines))
        {
            ofPairs[source] = lines = [NewArray(ArrayKind.OfSpecies), NewArray(ArrayKind.OfSpecies)];
            lookups.Add(new DescribePairs(source, lines[0].Source!.Number, lines[1].Source!.Number));
        }

        return lines;
    }
}

namespace Coevo;

/// <summary>
/// Orders the work of some terms into steps. To lower a term is to plan all the sums in it, and so to make it one that reads
/// nothing but arrays.
/// </summary>
internal sealed class Planner
{
    private readonly Algebra algebra;
    private readonly ArrayPlanner arrayPlanner;
    private readonly StepList steps;
    private readonly LinkPlanner? links;
    private readonly DelicateSums? delicate;
    private readonly Loop firstLoop;
    private readonly Dictionary<Source, Term> sums = [];
    private readonly List<int> results = [];
    private bool isCubic;

    /// <param name="usesLinks">Whether the pool is a food web.</param>
    /// <param name="delicate">
    /// The sums that differences must not update. They are given only where the steps follow each single event.
    /// </param>
    public Planner(Algebra algebra, bool usesLinks, DelicateSums? delicate)
    {
        this.algebra = algebra;
        this.delicate = delicate;
        arrayPlanner = new ArrayPlanner(algebra, Overlaps);
        steps = new StepList(algebra, () => arrayPlanner.NewArray(ArrayKind.OfSpecies));
        links = usesLinks ? new LinkPlanner(algebra, arrayPlanner, steps, Lower) : null;
        firstLoop = steps.OpenLoop;
    }

    /// <summary>Whether slots can hold species without an individual, which then add to no sum.</summary>
    public bool HasAbsent
    {
        get => field || Overlaps;
        init;
    }

    /// <summary>Whether the landscape has a kernel for Σ_J M_IJ n_J that is quicker than a table.</summary>
    public bool HasKernel { get; init; }

    private bool Overlaps => delicate is not null;

    /// <summary>Adds a result with a value for each species, or with one alone.</summary>
    public void AddResult(Term term, bool ofSpecies)
    {
        Term value = Lower(term);
        Term array = ofSpecies ? steps.Store(value) : arrayPlanner.NewArray(ArrayKind.OfSpecies);
        if (!ofSpecies)
        {
            steps.Add(Domain.Once, new(array, value));
        }

        results.Add(array.Source!.Number);
    }

    /// <summary>Adds a result with a value for each pair of species.</summary>
    public void AddResultOfPairs(Term term)
    {
        Term value = LowerPairs(term);
        Source table = arrayPlanner.NewTable();
        steps.Add(Domain.Pairs, new(algebra.Read(table, 0, 1), value));
        results.Add(table.Number);
    }

    /// <summary>Adds the next table, of a term of pairs that never changes. Index 0 chooses the row.</summary>
    public void AddTable(Term term) => arrayPlanner.NewTableOf(algebra.Transpose(term));

    /// <summary>Makes the last step report whether this is negative for some species.</summary>
    public void SetAlarm(Term term) => steps.SetAlarm(Lower(term));

    public Plan Finish() =>
        new()
        {
            Arrays = arrayPlanner.Arrays,
            ForNewcomers = arrayPlanner.ForNewcomers,
            ForMeeting = arrayPlanner.ForMeeting,
            Steps = steps.Steps,
            Results = [.. results],
            MostSpecies =
                isCubic ? Limits.CubicRichness
                : arrayPlanner.Tables > 0 ? Limits.PairedRichness
                : Limits.Richness,
        };

    /// <summary>The term must have no index but 0.</summary>
    private Term Lower(Term term) => algebra.Rewrite(term, part => part switch
            {
                { Changes: false } => part.Rank == 0 ? part : arrayPlanner.Keep(part),
                { Source.Kind: SourceKind.Population } => arrayPlanner.TheArray(ArrayKind.Populations),
                { Source.Kind: SourceKind.Sum } => PlanOnce(part.Source),
                _ => null,
            });

    /// <summary>
    /// Of a term with any indices. Each part of one species is stored first, and each fixed part of two is kept.
    /// </summary>
    private Term LowerPairs(Term term) => algebra.Rewrite(term, part =>
        {
            int low = (int)ulong.TrailingZeroCount(part.Indices);
            int high = (int)ulong.Log2(part.Indices);
            return part switch
            {
                { Rank: 0 } => Lower(part),
                { Rank: 1 } => algebra.Read(steps.Store(Lower(algebra.Rename(part, _ => 0))).Source!, low),
                { Rank: 2, Changes: false } => algebra.Read(
                    arrayPlanner.TableOf(algebra.Rename(part, i => i == low ? 0 : 1)),
                    low,
                    high
                ),
                { Source: { } sum } => algebra.Read(PlanOnce(part.First == low ? sum : Transposed(sum)).Source!, low, high),
                _ => null,
            };
        });

    private Source Transposed(Source sum) => sum with { Body = algebra.Transpose(sum.Body!) };

    private Term PlanOnce(Source sum)
    {
        if (!sums.TryGetValue(sum, out Term? result))
        {
            sums[sum] = result = TryShortcuts(sum) ?? PlanInFull(sum);
        }

        return result;
    }

    private Term? TryShortcuts(Source sum)
    {
        bool isLinear = sum.Weight!.Source?.Kind == SourceKind.Population && !sum.Body!.Changes;
        if (Overlaps)
        {
            // Sums without an index can be many, one for each resource, and must leave tables for the others.
            bool hasRoom = sum.Number == 1 || (sum.Number == 0 && arrayPlanner.Tables < ArrayPlanner.MostTables / 2);
            return isLinear && hasRoom && !delicate!.Contains(sum) ? PlanByDifferences(sum) : null;
        }

        if (HasKernel && sum.Number == 1 && isLinear && sum.Body is { Source.Kind: SourceKind.Interaction, First: 0 })
        {
            Term array = arrayPlanner.NewArray(ArrayKind.OfSpecies);
            steps.Add(new SumInteractions(array.Source!.Number));
            return array;
        }

        return sum.Number == 1 ? links?.TryPlan(sum) : null;
    }

    /// <summary>Each event adds the row of its species. A sum without an index has a table too, with all columns alike.</summary>
    private Term PlanByDifferences(Source sum)
    {
        Source table = arrayPlanner.TableOf(sum.Number == 1 ? sum.Body! : algebra.Transpose(sum.Body!));
        Term array = arrayPlanner.SumsOf(table);
        if (!firstLoop.Assignments.Exists(one => one.Target == array))
        {
            Term change = algebra.Read(Cells.At(Cells.Change, changes: true));
            Term updated = algebra.Apply(Operation.MultiplyAdd, algebra.Read(table, 0, 1), change, array);
            firstLoop.Assignments.Insert(0, new(array, updated));
        }

        if (sum.Number == 1)
        {
            return array;
        }

        steps.CloseLoop();
        return algebra.Read(array.Source!);
    }

    private Term PlanInFull(Source sum)
    {
        Term body = algebra.Apply(Operation.Multiply, sum.Body!, sum.Weight!);
        if (HasAbsent)
        {
            body = algebra.Apply(Operation.If, algebra.Read(SumBuilder.Population, sum.Number), body, algebra.Zero);
        }

        if (sum.Number == 0)
        {
            Source values = steps.Store(Lower(body)).Source!;
            Source total = arrayPlanner.NewArray(ArrayKind.OfSpecies).Source!;
            steps.Add(new AddUp(values.Number, total.Number));
            return algebra.Read(total);
        }

        Term value = LowerPairs(body);
        Term target = sum.Number == 1 ? arrayPlanner.NewArray(ArrayKind.OfSpecies) : algebra.Read(arrayPlanner.NewTable(), 0, 1);
        steps.Add(sum.Number == 1 ? Domain.Slots : Domain.Pairs, new(target, value, SumIndex: sum.Number));
        isCubic |= sum.Number == 2;
        return target;
    }
}

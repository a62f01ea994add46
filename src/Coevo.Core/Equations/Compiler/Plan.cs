namespace Coevo;

/// <summary>What an array of a plan is.</summary>
internal enum ArrayKind
{
    /// <summary>It has one number for each species, which is worked out anew each time.</summary>
    OfSpecies,

    /// <summary>The same, but the numbers stay with their species.</summary>
    Kept,
    OfLinks,
    Table,
    Column,
    Sums,
    Cells,
    Populations,
    Couplings,
    Costs,
    SelfInteractions,
    Strengths,
}

/// <param name="Table">For a table, its column or its sums, the number of that table.</param>
internal sealed record PlannedArray(ArrayKind Kind, int Table = 0);

/// <summary>The steps that work out some results of equations, and the arrays that they need. Threads can share it.</summary>
internal sealed class Plan
{
    /// <summary>The cells come first.</summary>
    public required PlannedArray[] Arrays { get; init; }

    /// <summary>They fill the kept arrays for new species.</summary>
    public required Step[] ForNewcomers { get; init; }

    /// <summary>They fill the rows and columns of the tables for one new species.</summary>
    public required Step[] ForMeeting { get; init; }

    /// <summary>They work out all that changes.</summary>
    public required Step[] Steps { get; init; }

    /// <summary>The array of each result. One without an index is its first element.</summary>
    public required int[] Results { get; init; }

    public required int MostSpecies { get; init; }

    public int Tables => Arrays.Count(array => array.Kind == ArrayKind.Table);
}

/// <summary>One pass of a plan.</summary>
internal abstract class Step
{
    public abstract void Run(PlanMemory memory);
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The arrays on which one plan runs, for the species of a community or of a generation of single events.</summary>
internal sealed class PlanMemory(Plan plan, PairTables tables, int cells)
{
    private int linkCapacity = -1;

    public Plan Plan => plan;

    public PairTables Tables => tables;

    public ArrayTail[] Arrays { get; } = [.. plan.Arrays.Select(_ => new ArrayTail([]))];

    public double[] Cells { get; } = new double[cells];

    public ModelVariates Variates { get; set; } = null!;

    /// <summary>It gives the landscape and the links.</summary>
    public Community Community { get; set; } = null!;

    public CancellationToken Stop { get; set; }

    public ulong[] Genomes { get; private set; } = [];

    public ulong[] Keys { get; private set; } = [];

    /// <summary>The slots that the next steps run over.</summary>
    public int First { get; private set; }

    public int End { get; private set; }

    public int Held { get; private set; }

    /// <summary>What the last loop returned.</summary>
    public ulong Alarm { get; set; }

    public RawSpan<double> Result(int number) => Arrays.At(plan.Results.At(number)).Span;

    /// <summary>Follows the species to larger arrays, and the tables to their new place.</summary>
    public void Fit(ulong[] genomes, ulong[] keys, double[] populations)
    {
        Genomes = genomes;
        Keys = keys;
        for (int i = 0; i < Arrays.Length; i++)
        {
            PlannedArray array = plan.Arrays[i];
            Arrays[i] = array.Kind switch
            {
                ArrayKind.OfSpecies or ArrayKind.Kept => new(Arrays[i].Values.Resized(genomes.Length)),
                ArrayKind.Table => tables.Row(array.Table, 0),
                ArrayKind.Column => tables.Column(array.Table),
                ArrayKind.Sums => tables.Sums(array.Table),
                ArrayKind.Cells => new(Cells),
                ArrayKind.Populations => new(populations),
                ArrayKind.Couplings => new(Community.Couplings),
                ArrayKind.Costs => new(Community.Costs),
                ArrayKind.SelfInteractions => new(Community.SelfInteractions),
                _ => Arrays[i],
            };
        }
    }

    /// <summary>The links of the community, with room for them in every array that has one number for each.</summary>
    [MethodImpl(AggressiveInlining)]
    public FeedingLinks FitLinks()
    {
        FeedingLinks links = Community.Links;
        if (links.Strengths.Length != linkCapacity)
        {
            GrowLinks(links.Strengths);
        }

        return links;
    }

    /// <summary>Works out what never changes for the species in some slots.</summary>
    public void Describe(int first, int end) => Run(plan.ForNewcomers, first, end, 0);

    /// <summary>Fills the row of a newcomer, and the line that holds its column, for that many slots.</summary>
    public void Meet(int newcomer, int slots) => Run(plan.ForMeeting, 0, slots, newcomer);

    /// <summary>Works out the results for that many slots. Where generations overlap, one has just changed.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Evaluate(int slots, int changed = 0) => Run(plan.Steps, 0, slots, changed);

    [MethodImpl(AggressiveInlining)]
    private void Run(Step[] steps, int first, int end, int held)
    {
        First = first;
        End = end;
        Held = held;
        foreach (Step step in steps)
        {
            step.Run(this);
        }
    }

    private void GrowLinks(double[] strengths)
    {
        linkCapacity = strengths.Length;
        for (int i = 0; i < Arrays.Length; i++)
        {
            Arrays[i] = plan.Arrays[i].Kind switch
            {
                ArrayKind.OfLinks => new(new double[linkCapacity]),
                ArrayKind.Strengths => new(strengths),
                _ => Arrays[i],
            };
        }
    }
}

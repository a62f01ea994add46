using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>What a community needs only while it is being worked on, and so can share with the others of its strip.</summary>
internal sealed class Workspace(Landscape landscape)
{
    private const int CellsPerSlot = 8;

    /// <summary>The terms of a sum over species, for whoever needs them for a moment.</summary>
    public double[] Terms { get; private set; } = [];

    /// <summary>A sum for each species, on the same terms.</summary>
    public double[] Sums { get; private set; } = [];

    /// <summary>How far each of those sums can be trusted.</summary>
    public double[] Doubts { get; private set; } = [];

    /// <summary>One species' row of a matrix, on the same terms.</summary>
    public double[] Row { get; private set; } = [];

    /// <summary>The uniform variates that decide which pairs of that row are linked.</summary>
    public double[] LinkVariates { get; private set; } = [];

    /// <summary>What the functional response works out for each species on its way to the probabilities.</summary>
    public ForagingBuffers Foraging { get; private set; } = new(0);

    /// <summary>The traits of every species, in a landscape that has none.</summary>
    public double[] Zeros { get; private set; } = [];

    /// <summary>Where each species moves to in a turnover.</summary>
    public long[] NewSlots { get; private set; } = [];

    /// <summary>For each newcomer of a brood, the slot of the species from which its first individual has mutated.</summary>
    public long[] ParentSlots { get; private set; } = [];

    /// <summary>Where the individuals of each species end, if those of a brood stand in one line.</summary>
    public long[] Ends { get; private set; } = [];

    /// <summary>A brood's hash table of one probe. A cell holds <see cref="FirstMark"/> + slot.</summary>
    public long[] Cells { get; private set; } = [];

    public int HashShift { get; private set; }

    public long FirstMark { get; private set; }

    /// <summary>Breeding looks at it in every loop that can take long.</summary>
    public CancellationToken Stop { get; set; }

    public ExtinctionLog Extinctions { get; } = new();

    public ElementMemo Elements
    {
        [MethodImpl(AggressiveInlining)]
        get => field ??= new ElementMemo(landscape);
    }

    /// <summary>Raising the mark empties all cells at once.</summary>
    [MethodImpl(AggressiveInlining)]
    public void EmptyCells() => FirstMark += Ends.Length;

    public long[] ReserveParentSlots(int count) =>
        ParentSlots = ParentSlots.Length < count ? ParentSlots.Resized(2 * count) : ParentSlots;

    /// <summary>Makes room for a community with arrays of this length, which may empty the cells.</summary>
    public void Reserve(int capacity)
    {
        if (capacity <= Ends.Length)
        {
            return;
        }

        Zeros = new double[capacity];
        NewSlots = new long[capacity];
        Ends = Ends.Resized(capacity);
        ReserveParentSlots(capacity);
        Cells = new long[BitOperations.RoundUpToPowerOf2((uint)(CellsPerSlot * capacity))];
        HashShift = 64 - BitOperations.Log2((uint)Cells.Length);
        FirstMark = 1;
        Terms = new double[capacity];
        Sums = new double[capacity];
        Doubts = new double[capacity];
        Row = new double[capacity];
        LinkVariates = new double[capacity];
        Foraging = new ForagingBuffers(capacity);
    }
}

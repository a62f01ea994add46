using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The species during single births and deaths, with some whole matrices among them. A species that dies out keeps its slot
/// until a mutant needs it.
/// </summary>
internal abstract class Roster(int tables)
{
    public int MostSpecies { get; set; }

    /// <summary>That of the last <see cref="Begin"/>.</summary>
    public Community Community { get; private set; } = null!;

    /// <summary>The slots in use, empty ones included.</summary>
    public int Count { get; protected set; }

    public PairTables Tables { get; } = new(tables);

    public ulong[] Genomes { get; private set; } = [];

    public ulong[] Keys { get; private set; } = [];

    /// <summary>Followed by zeros.</summary>
    public double[] Populations { get; private set; } = [];

    /// <summary>Takes the populations of a community, and lines its individuals up by species.</summary>
    /// <param name="community">The parents of a generation.</param>
    /// <param name="line">It gets the slot of each individual.</param>
    [MethodImpl(AggressiveOptimization)]
    public void Begin(Community community, Span<ushort> line)
    {
        Community = community;
        if (Genomes.Length == 0)
        {
            Grow();
        }

        Span<long> slots = community.Workspace.NewSlots.AsSpan(0, community.Count);
        Take(community, slots);
        for (int i = 0, place = 0; i < slots.Length; place += (int)community.Populations[i++])
        {
            line.Slice(place, (int)community.Populations[i]).Fill((ushort)slots[i]);
        }
    }

    /// <summary>The slot of a genome, which is admitted if it has none; -1 if there are too many species for that.</summary>
    public abstract int SlotOf(ulong genome);

    /// <summary>Adds individuals to a species, or takes them away.</summary>
    public abstract void Change(int slot, int by);

    /// <summary>Takes at most that many steps, and returns their number.</summary>
    public abstract int TakeSteps(Lineup lineup, int most);

    /// <summary>
    /// Makes those that are present the brood. Newcomers come in the order of their genomes, whatever their slots.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void End(Brood brood)
    {
        brood.Begin(Community.Populations, 0);
        for (int slot = 0; slot < Count; slot++)
        {
            if (Populations[slot] > 0)
            {
                brood.Add(Genomes[slot], (long)Populations[slot]);
            }
        }

        brood.SortNewcomers();
        brood.End();
    }

    /// <summary>Prepares the plan of some equations to run on these species.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Prepare(PlanMemory memory, EquationModel model)
    {
        memory.Community = Community;
        memory.Stop = Community.Workspace.Stop;
        if (memory.Genomes != Genomes)
        {
            memory.Fit(Genomes, Keys, Populations);
        }

        model.Prepare(memory, Community);
    }

    /// <summary>The error for a rate that the equations must not give to the species in a slot.</summary>
    public ModelException OutOfRange(EquationModel model, string rate, nint slot)
    {
        IEnumerable<Species> present = Enumerable
            .Range(0, Count)
            .Select(other => new Species(Genomes[other], (long)Populations[other]))
            .Where(one => one.Population > 0);
        var now = new Community(Community.Landscape, [.. present.OrderBy(one => one.Genome).Select(Resident.Founder)])
        {
            Environment = Community.Environment,
        };
        return model.OutOfRange(rate, now, Array.IndexOf(now.Genomes, Genomes[slot]));
    }

    /// <summary>Gives each resident its population and a slot, and all other species none.</summary>
    protected abstract void Take(Community community, Span<long> slots);

    /// <summary>Fills the row of a newcomer in each table, and the line that holds its column.</summary>
    protected abstract void Meet(int slot);

    /// <summary>Puts a genome into an empty slot, or into the next one, and fills its row and column in each table.</summary>
    [MethodImpl(AggressiveOptimization)]
    protected void Admit(int slot, ulong genome)
    {
        if (slot + Simd.Padding >= Genomes.Length)
        {
            Grow();
        }

        Genomes[slot] = genome;
        Community.Landscape.TraitsOf(genome, out Keys[slot]);
        Count = Math.Max(Count, slot + 1);
        Meet(slot);
        for (int table = 0; table < Tables.Count; table++)
        {
            Tables.StoreColumn(table, slot, Count);
        }
    }

    /// <summary>Makes every array as long as the lines of the tables, which grow.</summary>
    protected virtual void Grow()
    {
        Tables.Reserve(Count + 1);
        Genomes = Genomes.Resized(Tables.Width);
        Keys = Keys.Resized(Tables.Width);
        Populations = Populations.Resized(Tables.Width);
    }
}

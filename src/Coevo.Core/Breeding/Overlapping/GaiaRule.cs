using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>z &lt; H_I of the Gaia model, whose roster has the tables M and K.</summary>
/// <remarks>H moves too much with each event for a ceiling to pay, so every trial is visited.</remarks>
internal readonly struct GaiaRule(GaiaModel model, Roster roster) : IBirthRule
{
    private readonly double strength = model.Strength;
    private readonly double habitatStrength = model.HabitatStrength;
    private readonly double crowding = model.Crowding;
    private readonly double damping = model.Damping;
    private readonly ulong[] habitatKeys = new ulong[Limits.PairedRichness];

    public bool SetsDeaths => false;

    [MethodImpl(AggressiveOptimization)]
    public void Meet(int slot)
    {
        roster.MeetInLandscape(slot);
        model.Habitat.TraitsOf(roster.Genomes[slot], out habitatKeys[slot]);
        var meeting = new Meeting(roster.Genomes, habitatKeys, roster.Count, slot, roster.Community.Workspace);
        model.Habitat.Meet(meeting, roster.Tables.Row(1, slot).Span, roster.Tables.Column(1).Span);
    }

    public double Ceiling(double total) => double.MaxValue;

    [MethodImpl(AggressiveInlining)]
    public bool Change<T>(in RosterView view, nint slot, double by, double total, double ceiling)
        where T : struct, ILanes<T>
    {
        RawSpan<double> direct = view.Sums,
            habitat = view.Sums.From(view.Width),
            directRow = view.Rows.From(2 * slot * view.Width),
            habitatRow = directRow.From(view.Width);
        T change = by;
        for (nint i = 0; i < view.Count; i += T.Count)
        {
            T.MultiplyAdd(T.Load(directRow, i), change, T.Load(direct, i)).Store(direct, i);
            T.MultiplyAdd(T.Load(habitatRow, i), change, T.Load(habitat, i)).Store(habitat, i);
        }

        return false;
    }

    /// <summary>Both sides are multiplied by N.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Refuses(in RosterView view, int isBirth, nint slot, double total, double variate)
    {
        double against = variate + total * (crowding + damping * total) + habitatStrength * view.Sums[view.Width + slot];
        return (isBirth & Simd.OneIf(view.Sums[slot] * strength <= total * against)) != 0;
    }

    public bool Spares(nint slot, double variate) => false;
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>z &lt; W Σ_J M_IJ n_J / N - N / N0, multiplied by N.</summary>
internal readonly struct LogisticRule(LogisticModel model, Roster roster) : IBirthRule
{
    /// <summary>It decides only the speed.</summary>
    private const double Headroom = 0.15;

    private readonly double strength = model.Strength;
    private readonly double crowding = model.Crowding;

    public bool SetsDeaths => false;

    public void Meet(int slot) => roster.MeetInLandscape(slot);

    [MethodImpl(AggressiveInlining)]
    public double Ceiling(double total) =>
        strength * Roster.Highest(roster.Tables.Sums(0).Span, roster.Count) / total - total * crowding + Headroom;

    [MethodImpl(AggressiveInlining)]
    public bool Change<T>(in RosterView view, nint slot, double by, double total, double ceiling)
        where T : struct, ILanes<T>
    {
        T highest = Roster.Add<T>(view.Sums, view.Rows.From(slot * view.Width), view.Count, by);
        return (highest * strength > Threshold(total, ceiling)).Flags != 0;
    }

    [MethodImpl(AggressiveInlining)]
    public bool Refuses(in RosterView view, int isBirth, nint slot, double total, double variate) =>
        (isBirth & Simd.OneIf(view.Sums[slot] * strength <= Threshold(total, variate))) != 0;

    public bool Spares(nint slot, double variate) => false;

    [MethodImpl(AggressiveInlining)]
    private double Threshold(double total, double variate) => total * (variate + total * crowding);
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Decides whether a chosen individual reproduces. As a struct, it is compiled into the loop of steps.</summary>
internal interface IBirthRule
{
    /// <summary>Whether species have their own chances to die.</summary>
    bool SetsDeaths { get; }

    /// <summary>Fills the row of a newcomer in each table of the roster, and the line that holds its column.</summary>
    void Meet(int slot);

    /// <summary>Begins some steps. It returns a variate from which no birth follows now, nor probably in the next few.</summary>
    double Ceiling(double total);

    /// <summary>Follows a birth or a death, and says whether some species could now breed even at the ceiling.</summary>
    bool Change<T>(in RosterView view, nint slot, double by, double total, double ceiling)
        where T : struct, ILanes<T>;

    /// <param name="view">The sums of the roster.</param>
    /// <param name="isBirth">1, or 0 for a death, which is never refused.</param>
    /// <param name="slot">The slot of its species in the <see cref="Roster"/>.</param>
    /// <param name="total">N.</param>
    /// <param name="variate">Logistic if the probability is the logistic function of a score, and else uniform.</param>
    bool Refuses(in RosterView view, int isBirth, nint slot, double total, double variate);

    /// <summary>Where species have their own chances to die, whether a uniform variate lets a chosen individual live.</summary>
    bool Spares(nint slot, double variate);
}

/// <summary>The tables of a roster, in a form that a loop can keep in registers.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly ref struct RosterView(Roster roster)
{
    /// <summary>Those of the first table. Each further table lies one <see cref="Width"/> on.</summary>
    public RawSpan<double> Sums { get; } = roster.Tables.Sums(0).Span;

    public RawSpan<double> Rows { get; } = roster.Tables.Row(0, 0).Span;

    public nint Width { get; } = roster.Tables.Width;

    public nint Count { get; } = roster.Count;
}
